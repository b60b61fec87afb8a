package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.kernels.internal.elements.Bits;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgsortTest extends OnEachBackend {
    @ParameterizedTest
    @MethodSource("wide")
    void ordersStablyAndLeavesTheKeys(Kind kind) {
        rows(kind, null).forEach(rows -> {
            check(rows, "argsort", "indexesOfSmallest", false);
            check(rows, "argsortDescending", "indexesOfLargest", true);
            rows.assertUntouched();
        });
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 1L << 40})
    void tellsFewDistinctKeysApart(long gap) {
        long[] choices = {Long.MIN_VALUE, 0, 1 + gap, 1 + 2 * gap, Long.MAX_VALUE};
        long[] keys = new Random(1)
                .ints(70_000, 0, choices.length)
                .mapToLong(i -> choices[i])
                .toArray();
        int[] expected = LongStream.of(choices)
                .boxed()
                .flatMapToInt(key -> IntStream.range(0, keys.length).filter(i -> keys[i] == key))
                .toArray();
        assertThat(VectorSort.argsort(keys)).isEqualTo(expected);
    }

    @Test
    void findsTheTopWhereTheSampleMisleads() {
        int length = 4096;
        int[] sampled = IntStream.range(0, length / 16)
                .map(i -> 16 * i + Bits.scatter(i, 16))
                .toArray();
        for (int sign : new int[] {1, -1}) {
            int[] keys = new int[length];
            IntStream.of(sampled).forEach(i -> keys[i] = sign * (i + 1));
            assertThat(VectorSort.indexesOfLargest(keys, 100))
                    .isEqualTo(Arrays.copyOf(VectorSort.argsortDescending(keys), 100));
        }
    }

    private static void check(Rows rows, String all, String first, boolean descending) {
        int[] order = rows.stableOrder(descending);
        assertThat((int[]) rows.callOnRange(all)).as("%s of %s", all, rows).isEqualTo(order);
        for (int count : new int[] {0, Math.min(1, order.length), order.length / 20, order.length / 3, order.length}) {
            assertThat((int[]) rows.callOnRange(first, count))
                    .as("%s %d of %s", first, count, rows)
                    .isEqualTo(Arrays.copyOf(order, count));
        }
    }
}
