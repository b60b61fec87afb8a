package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sortsmith.internal.dispatch.Inside;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The engine's stable order, on keys whose tags tie in every way, and on both sides of the longest leaf. */
class StableOrderTest extends OnEachBackend {
    @ParameterizedTest
    @MethodSource("wide")
    void fillsTheCallersArray(Kind kind) {
        // The first call makes the type's vector code, so that it can be counted.
        new Rows(kind, null, Input.RANDOM, 100, 0).callOnRange("argsort");
        Inside.countVectorLeaves(new AtomicLong());
        Inside.VECTOR_ORDERS.set(0);
        inputs(kind, null).forEach(rows -> {
            rows.assertArgsorts(VectorSort.class, "argsort", false);
            rows.assertArgsorts(VectorSort.class, "argsortDescending", true);
        });
        assertThat(Inside.VECTOR_ORDERS.get() > 0).isEqualTo(VectorSort.status().isVectorized());
    }

    @ParameterizedTest
    @MethodSource("wide")
    void movesPairsIntoIt(Kind kind) {
        inputs(kind, Kind.WIDE.get((Kind.WIDE.indexOf(kind) + 1) % 4)).forEach(rows -> {
            rows.callOnRange("stableSortByKey");
            rows.assertStablySorted(false);
        });
    }

    @Test
    void refusesIndexesThatAreTooFewOrTheKeys() {
        int[] keys = {3, 2, 1};
        int[] indexes = {7, 7};
        assertThatThrownBy(() -> VectorSort.argsort(keys, 0, 3, indexes))
                .isInstanceOf(ArrayIndexOutOfBoundsException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> VectorSort.argsortDescending(keys, 0, 2, keys));
        assertThat(keys).containsExactly(3, 2, 1);
        assertThat(indexes).containsExactly(7, 7);
        VectorSort.argsort(keys, 1, 3, indexes);
        assertThat(indexes).containsExactly(2, 1);
    }

    private static Stream<Rows> inputs(Kind keys, Kind values) {
        Stream<Source> tied = Stream.of(
                Input.CLUSTERS,
                Input.DESCENDING,
                Shape.TAGGED,
                Shape.TIGHT_CLUSTERS,
                Shape.ONE_OUTLIER,
                Shape.EVERY_MAGNITUDE,
                Shape.HALF_SPECIALS,
                Shape.AROUND_ZERO,
                Shape.HUNDRED_VALUES,
                StableOrderTest::nestedClusters,
                StableOrderTest::withMissingNumbers);
        return tied.flatMap(source -> IntStream.of(3, 15, 16, 33, 256, 257, 1050, 4096, 4097)
                .mapToObj(length -> new Rows(keys, values, source, length, length)));
    }

    /** Most keys differ only in their last bits, and a few in each higher bit, so each level of tags leaves a large tie. */
    private static Object nestedClusters(Kind kind, int length, long seed) {
        return kind.array(IntStream.range(0, length + 2 * Input.MARGIN)
                .mapToLong(i -> i % 3 == 0 ? 1L << (i / 3 % 64) : (i * seed * i) % 7)
                .toArray());
    }

    /** Ordinary numbers, among which are NaNs of both signs but no infinities. */
    private static Object withMissingNumbers(Kind kind, int length, long seed) {
        long[] specials = kind.specials();
        return kind.array(IntStream.range(0, length + 2 * Input.MARGIN)
                .mapToLong(
                        i -> i % 10 == 0 ? specials[specials.length - 1 - i / 10 % 4] : kind.near(Math.sin(i + length)))
                .toArray());
    }
}
