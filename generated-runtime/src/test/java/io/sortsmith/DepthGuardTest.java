package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Builds an input against the pivot rule, in the manner of McIlroy's "A Killer Adversary for Quicksort". */
class DepthGuardTest extends OnEachBackend {
    private static final int LENGTH = 100_000;

    /** Keys from here on are not decided yet: each is this plus its place in the input. */
    private static final int UNDECIDED = 1 << 30;

    /** Watches the quicksort and, if it has an input to fill in, makes every key that is sampled the next smallest. */
    private static final class Adversary extends ScalarBackend<int[], None> {
        private final ScalarBackend<int[], None> real = IntScalar.GATE.scalar;
        private final int[] input;
        private int decided;
        private long swaps;
        private long partitioned;

        Adversary(int[] input) {
            super("int", false, Integer.MIN_VALUE, Integer.MAX_VALUE);
            this.input = input;
        }

        @Override
        long medianKey(int[] keys, int i, int j, int k) {
            for (int index : new int[] {i, j, k}) {
                if (input != null && keys[index] >= UNDECIDED) {
                    input[keys[index] - UNDECIDED] = decided;
                    keys[index] = decided++;
                }
            }
            return real.medianKey(keys, i, j, k);
        }

        @Override
        int partition(int[] keys, None values, int from, int to, long pivot) {
            partitioned += to - from;
            return IntScalar.GATE.enter(0).partition(keys, values, from, to, pivot);
        }

        @Override
        void swap(int[] keys, None values, int i, int j) {
            swaps++;
            real.swap(keys, values, i, j);
        }

        @Override
        long key(int[] keys, int index) {
            return keys[index];
        }

        @Override
        int skipWithin(int[] keys, int from, int to, long low, long high) {
            return real.skipWithin(keys, from, to, low, high);
        }

        @Override
        void setKey(int[] keys, int index, long key) {
            throw new UnsupportedOperationException();
        }

        @Override
        boolean zigzags(int[] keys, int from) {
            return true;
        }

        @Override
        void readKeys(int[] keys, int from, long[] into) {
            throw new UnsupportedOperationException();
        }

        @Override
        int[] newKeys(int length) {
            throw new UnsupportedOperationException();
        }

        @Override
        None newValues(int length) {
            throw new UnsupportedOperationException();
        }

        @Override
        void sortWithJdk(int[] keys, int from, int to) {
            throw new UnsupportedOperationException();
        }

        @Override
        VectorBackend<int[], None> newVectorBackend() {
            throw new UnsupportedOperationException();
        }

        @Override
        int runEnd(int[] keys, int from, int to, boolean falling) {
            throw new UnsupportedOperationException();
        }

        @Override
        void reverse(int[] keys, None values, int from, int to) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void heapsortTakesOverOnASmallStack() throws InterruptedException {
        int[] input = IntStream.range(UNDECIDED, UNDECIDED + LENGTH).toArray();
        Quicksort.sort(new Adversary(input), input.clone(), None.VALUES, 0, LENGTH, 0, LENGTH);
        int[] expected = IntStream.of(input).sorted().toArray();

        Adversary watcher = new Adversary(null);
        int[] keys = input.clone();
        Thread small = new Thread(
                null, () -> Quicksort.sort(watcher, keys, None.VALUES, 0, LENGTH, 0, LENGTH), "small", 256 << 10);
        small.start();
        small.join();
        assertThat(keys).isEqualTo(expected);
        assertThat(watcher.swaps)
                .as("swaps, which only heapsort makes so many of")
                .isBetween(10L * LENGTH, 20L * LENGTH);
        assertThat(watcher.partitioned).isLessThan(20L * LENGTH);

        int[] selected = input.clone();
        VectorSort.select(selected, LENGTH - 9);
        assertThat(selected[LENGTH - 9]).isEqualTo(expected[LENGTH - 9]);
    }
}
