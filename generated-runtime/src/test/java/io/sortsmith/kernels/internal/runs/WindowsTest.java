package io.sortsmith.kernels.internal.runs;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.kernels.internal.backend.Watched;
import io.sortsmith.kernels.internal.elements.None;
import io.sortsmith.kernels.internal.scratch.Pool;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Which ranges are finished by windows, counted in keys and not in time. */
class WindowsTest {
    private static final int LENGTH = 30_000;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Watched watched = new Watched();

    @Test
    void evenKeysAreCountedOnceAndFillTheirWindows() {
        sort(LENGTH, i -> random.nextInt());
        assertThat(watched.counted).isEqualTo(LENGTH);
        assertThat(watched.partitioned).isZero();
        assertThat(watched.networked.get()).isBetween((long) LENGTH, LENGTH * 5L / 4);
    }

    @Test
    void chanceHardlyEverDeniesEvenKeysTheirWindows() {
        int length = 5000;
        int denied = 0;
        for (int round = 0; round < 100; round++) {
            watched.partitioned = 0;
            sort(length, i -> (int) (1e6 * random.nextGaussian()));
            denied += watched.partitioned > 0 ? 1 : 0;
        }
        assertThat(denied).isLessThan(20);
    }

    @Test
    void skewedKeysOfFewPossibleValuesAreCountedOnce() {
        sort(LENGTH, i -> (int) Math.min(LENGTH, Math.exp(3 + 2 * random.nextGaussian())));
        assertThat(watched.counted).isEqualTo(LENGTH);
        assertThat(watched.partitioned + watched.networked.get()).isZero();
    }

    @Test
    void keysThatCrowdAtOneEndAreNotCountedAsAWhole() {
        sort(8000, i -> random.nextInt(5) < 3 ? random.nextInt(100) : random.nextInt(10_000_000));
        assertThat(watched.counted).isLessThan(8000);
    }

    @Test
    void aLongerRangeIsSplitUntilItsPartsFit() {
        sort(10 * LENGTH, i -> random.nextInt());
        assertThat(watched.counted).isBetween(9L * LENGTH, 10L * LENGTH);
        assertThat(watched.partitioned).isLessThan(40L * LENGTH);
    }

    @Test
    void overfullBucketsAreSortedOnTheirOwn() {
        // Both ends and the middle have one, of a leaf's length or beyond.
        sort(LENGTH, i -> switch (i % 100) {
            case 0 -> Integer.MIN_VALUE + random.nextInt(1000);
            case 1, 2, 3, 4 -> random.nextInt(1000);
            case 5, 6, 7 -> Integer.MAX_VALUE - random.nextInt(1000);
            default -> random.nextInt();
        });
        assertThat(watched.counted).isEqualTo(LENGTH);
        assertThat(watched.partitioned).isBetween(1L, LENGTH / 2L);
    }

    @Test
    void keysInFewBucketsTakePivotsAndAreNotCountedAtEachLevel() {
        sort(LENGTH, i -> (random.nextInt(16) << 28) + random.nextInt(100_000));
        assertThat(watched.partitioned).isGreaterThan(4L * LENGTH);
        assertThat(watched.counted).isEqualTo(LENGTH);
    }

    @Test
    void smallKeysAreNotTakenForEvenOnes() {
        sort(1000, i -> random.nextInt(1_000_000));
        assertThat(watched.partitioned).as("one split, and one of a half").isLessThan(1800);
    }

    private void sort(int length, IntUnaryOperator key) {
        sort(watched, length, key);
    }

    /** Sorts on the route with windows, and checks the result. */
    static void sort(Watched watched, int length, IntUnaryOperator key) {
        int[] keys = IntStream.range(0, length).map(key).toArray();
        int[] expected = keys.clone();
        Arrays.sort(expected);
        Pool<int[], None> calls = new Pool<>(watched.routeWithWindows());
        Sorter.sort(calls, calls.route(), keys, None.VALUES, 0, length);
        assertThat(keys).isEqualTo(expected);
    }
}
