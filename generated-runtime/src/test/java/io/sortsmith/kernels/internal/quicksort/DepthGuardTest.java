package io.sortsmith.kernels.internal.quicksort;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.VectorSort;
import io.sortsmith.kernels.internal.backend.Watched;
import io.sortsmith.kernels.internal.elements.None;
import io.sortsmith.kernels.internal.scratch.Call;
import io.sortsmith.kernels.internal.scratch.Pool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Builds inputs against the samples, in the manner of McIlroy's "A Killer Adversary for Quicksort". */
class DepthGuardTest {
    private static final int LENGTH = 100_000;

    /** Keys from here on are not decided yet: each is this plus its place in the input. */
    private static final int UNDECIDED = 1 << 30;

    @Test
    void heapsortTakesOverFromPivotsOnASmallStack() throws InterruptedException {
        int[] input = killer(Integer.MAX_VALUE);
        Watched watched = sortOnASmallStack(input, Integer.MAX_VALUE);
        assertThat(watched.swapped)
                .as("swaps, which only heapsort makes so many of")
                .isBetween(10L * LENGTH, 20L * LENGTH);
        assertThat(watched.partitioned).isLessThan(20L * LENGTH);

        int[] selected = input.clone();
        VectorSort.select(selected, LENGTH - 9);
        assertThat(selected[LENGTH - 9]).isEqualTo(IntStream.of(input).sorted().toArray()[LENGTH - 9]);
    }

    @Test
    void poorManyWayPassesUseUpTheSameCredit() throws InterruptedException {
        Watched watched = sortOnASmallStack(killer(0), 0);
        assertThat(watched.dealt).as("the sample was defeated").isGreaterThan(4L * LENGTH);
        assertThat(watched.partitioned).as("pivots were tried in between").isGreaterThan(4L * LENGTH);
        assertThat(watched.dealt + watched.counted + watched.partitioned).isLessThan(20L * LENGTH);
        assertThat(watched.swapped).isLessThan(20L * LENGTH);
    }

    /** Makes every key that is sampled the next smallest. */
    private static int[] killer(int twoWayUpTo) {
        int[] input = IntStream.range(UNDECIDED, UNDECIDED + LENGTH).toArray();
        Watched adversary = new Watched() {
            private int decided;

            @Override
            protected void look(int[] keys, int index) {
                // Placing blocks reads single keys too. Once heapsort swaps, the work is done.
                if (keys[index] >= UNDECIDED && swapped == 0 && isSampling()) {
                    input[keys[index] - UNDECIDED] = decided;
                    keys[index] = decided++;
                }
            }
        };
        sort(adversary, input.clone(), twoWayUpTo);
        return input;
    }

    private static boolean isSampling() {
        return StackWalker.getInstance()
                .walk(frames ->
                        frames.limit(6).anyMatch(frame -> frame.getClassName().matches(".*(Pivots|PartPlan)")));
    }

    private static Watched sortOnASmallStack(int[] input, int twoWayUpTo) throws InterruptedException {
        Watched watched = new Watched();
        int[] keys = input.clone();
        Thread small = new Thread(null, () -> sort(watched, keys, twoWayUpTo), "small", 256 << 10);
        small.start();
        small.join();
        assertThat(keys).isEqualTo(IntStream.of(input).sorted().toArray());
        return watched;
    }

    private static void sort(Watched backend, int[] keys, int twoWayUpTo) {
        Pool<int[], None> calls = new Pool<>(backend.route(twoWayUpTo, false));
        try (Call<int[], None> call = calls.open(keys, None.VALUES)) {
            Quicksort.sort(call, 0, keys.length);
        }
    }
}
