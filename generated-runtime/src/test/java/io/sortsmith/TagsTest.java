package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.internal.dispatch.Gates;
import io.sortsmith.kernels.internal.backend.Backend;
import io.sortsmith.kernels.internal.backend.Staging;
import io.sortsmith.kernels.internal.dispatch.SortGate;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Short ranges whose keys tie in the leading bits that a tag holds. */
class TagsTest extends OnEachBackend {
    @Test
    void nestedClustersAndExtremesKeepTheirValues() {
        Random random = new Random(1);
        for (int length = 2; length < 5000; length += 1 + length / 14) {
            for (long offset : new long[] {0, Long.MAX_VALUE - 2, 1L << 62}) {
                int levels = 1 + random.nextInt(4);
                long[] original = LongStream.generate(() -> offset
                                + IntStream.range(0, levels)
                                        .mapToLong(level -> (long) random.nextInt(4) << (20 * level + level / 3 * 2))
                                        .sum())
                        .limit(length)
                        .toArray();
                long[] keys = original.clone();
                int[] places = IntStream.range(0, length).toArray();
                VectorSort.sortByKey(keys, places);
                assertThat(keys)
                        .isSorted()
                        .isEqualTo(IntStream.of(places)
                                .mapToLong(place -> original[place])
                                .toArray());
                assertThat(places).doesNotHaveDuplicates();
            }
        }
    }

    /** Leaves that are too long for a network of their own are sorted by tags, and that is stable. */
    @ParameterizedTest
    @MethodSource("wide")
    void equalKeysKeepTheirOrder(Kind kind) throws ReflectiveOperationException {
        String name = kind.name().charAt(0) + kind.type.getName().substring(1);
        assertStable(kind, (SortGate<?, ?>)
                Gates.class.getMethod("of" + name + "Int").invoke(null));
    }

    @SuppressWarnings("unchecked")
    private static <K, V> void assertStable(Kind kind, SortGate<K, V> gate) {
        // This takes the gate to the back end of the run.
        gate.isWarm();
        Backend<K, V> backend = gate.pool().route().backend;
        Staging<K, V> staging = new Staging<>(backend.type);
        staging.grow();
        SplittableRandom random = new SplittableRandom(2);
        long[] specials = kind.specials();
        List<LongSupplier> sources = List.of(
                () -> specials[random.nextInt(specials.length)],
                () -> specials[random.nextInt(specials.length)] + random.nextInt(-3, 3),
                () -> random.nextInt(50) == 0
                        ? specials[random.nextInt(specials.length)]
                        : kind.of(random.nextInt(-9, 9)),
                () -> kind.near(Math.scalb((double) random.nextInt(-3, 4), -random.nextInt(40))),
                () -> 1L << random.nextInt(64) | random.nextInt(2),
                () -> specials[specials.length - 1 - random.nextInt(6)]);
        for (int length = backend.leaves.longest; length > backend.leaves.inPlaceSize; length -= 1 + length / 4) {
            for (LongSupplier source : sources) {
                K keys =
                        (K) kind.array(LongStream.generate(source).limit(length).toArray());
                long[] original = Kind.bits(keys);
                int[] places = IntStream.range(0, length).toArray();
                int[] expected = IntStream.of(places)
                        .boxed()
                        .sorted((a, b) -> kind.compare(original[a], original[b]))
                        .mapToInt(place -> place)
                        .toArray();
                backend.leaves.sort(keys, (V) places, 0, length, staging);
                assertThat(places).isEqualTo(expected);
                assertThat(Kind.bits(keys))
                        .isEqualTo(IntStream.of(expected)
                                .mapToLong(place -> original[place])
                                .toArray());
            }
        }
    }
}
