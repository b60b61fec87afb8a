package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SortTest extends OnEachBackend {
    @ParameterizedTest
    @MethodSource("wide")
    void sortsEveryLength(Kind kind) {
        for (Input input : EnumSet.range(Input.RANDOM, Input.TWO_VALUES)) {
            for (int length = 0; length <= 1100; length++) {
                Rows rows = new Rows(kind, null, input, length, length);
                rows.callOnRange("sort");
                rows.assertSorted(false);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void sortsEveryInput(Kind kind) {
        Stream.concat(rows(kind, null), Stream.of(new Rows(kind, null, Input.RANDOM, 70_000, 1)))
                .forEach(rows -> {
                    rows.callOnRange("sort");
                    rows.assertSorted(false);
                });
    }

    /** The keys lie at each end of their type, around zero, and where the lower half of a long wraps around. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 31, 32, 33, 250})
    void sortsIntegersThatLieCloseTogether(int possible) {
        SplittableRandom random = new SplittableRandom(possible);
        for (long edge : new long[] {0, 1L << 31, 1L << 32, Long.MIN_VALUE}) {
            for (long low : new long[] {edge - possible, edge - possible / 2, edge}) {
                long[] longs = random.longs(random.nextInt(4010, 4020), 0, possible)
                        .map(offset -> low + offset)
                        .toArray();
                int[] ints = Arrays.stream(longs).mapToInt(key -> (int) key).toArray();
                long[] sortedLongs = longs.clone();
                int[] sortedInts = ints.clone();
                Arrays.sort(sortedLongs, 3, longs.length - 2);
                Arrays.sort(sortedInts, 3, ints.length - 2);
                VectorSort.sort(longs, 3, longs.length - 2);
                VectorSort.sort(ints, 3, ints.length - 2);
                assertThat(longs).isEqualTo(sortedLongs);
                assertThat(ints).isEqualTo(sortedInts);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("wide")
    void sortsDescending(Kind kind) {
        rows(kind, null).forEach(rows -> {
            rows.callOnRange("sortDescending");
            rows.assertSorted(true);
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"INT", "LONG"})
    void sortsUnsigned(Kind kind) {
        rows(kind, null).forEach(rows -> {
            rows.callOnRange("sortUnsigned");
            assertThat(Arrays.stream(rows.assertRearranged(), rows.from, rows.to)
                            .boxed()
                            .toList())
                    .isSortedAccordingTo(Long::compareUnsigned);
        });
    }

    @ParameterizedTest
    @MethodSource("wide")
    void partitionsEveryLengthAroundEverySpecialPivot(Kind kind) {
        long[] pivots = kind.specials();
        for (int length = 0; length <= 2400; length += length < 1200 ? 1 : 13) {
            Rows rows = new Rows(kind, null, length % 2 == 0 ? Input.RANDOM : Input.SPECIALS, length, length);
            long pivot = pivots[length % pivots.length];
            rows.assertPartitioned((Integer) rows.callOnRange("partition", kind.box(pivot)), pivot);
        }
    }

    @ParameterizedTest
    @MethodSource("wide")
    void selectsAndSortsPartially(Kind kind) {
        SplittableRandom random = new SplittableRandom(1);
        rows(kind, null).filter(rows -> rows.to > rows.from).forEach(rows -> {
            int k = random.nextInt(rows.from, rows.to);
            rows.callOnRange("select", k);
            rows.assertSettled(k, k + 1);
        });
        rows(kind, null).forEach(rows -> {
            int end = random.nextInt(rows.from, rows.to + 1);
            rows.callOnRange("partialSort", end);
            rows.assertSettled(rows.from, end);
        });
    }

    @ParameterizedTest
    @EnumSource
    void sortsInParallel(Input input) {
        Kind kind = Kind.WIDE.get(input.name().length() % Kind.WIDE.size());
        Rows keys = new Rows(kind, null, input, 150_000, 1);
        keys.callOnRange("parallelSort");
        keys.assertSorted(false);
        Rows pairs = new Rows(kind, Kind.INT, input, 80_000, 2);
        pairs.callOnRange("parallelSortByKey");
        pairs.assertSorted(false);
    }

    @Test
    void forksIntoTheCallersPool() throws Exception {
        ForkJoinPool pool = new ForkJoinPool(3);
        Rows rows = new Rows(Kind.INT, null, Input.RANDOM, 400_000, 1);
        CompletableFuture.runAsync(() -> rows.callOnRange("parallelSort"), pool).get();
        assertThat(pool.getPoolSize()).isGreaterThan(1);
        pool.shutdown();
        rows.assertSorted(false);
    }

    @Test
    void sortsWholeArrays() {
        double[] a = {0.0, Double.NaN, -0.0, 2, Double.NEGATIVE_INFINITY};
        VectorSort.sort(a);
        assertThat(Arrays.toString(a)).isEqualTo("[-Infinity, -0.0, 0.0, 2.0, NaN]");
    }
}
