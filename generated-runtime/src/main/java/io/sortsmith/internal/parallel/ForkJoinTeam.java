package io.sortsmith.internal.parallel;

import io.sortsmith.kernels.internal.quicksort.Quicksort;
import io.sortsmith.kernels.internal.quicksort.Team;
import io.sortsmith.kernels.internal.scratch.Call;
import io.sortsmith.kernels.internal.scratch.Pool;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

/** The threads that share one sort, and the pool from which each borrows its memory. */
public record ForkJoinTeam<K, V>(Pool<K, V> pool, int threads) implements Team<K, V> {
    /** A shorter range is sorted by one thread. */
    private static final int SHORTEST_SHARED = 2 * Pieces.SHORTEST;

    /** How many threads should sort so many keys. The caller works too, beside the threads of the common pool. */
    public static int threadsFor(int length) {
        if (length < SHORTEST_SHARED) {
            return 1;
        }
        ForkJoinPool own = ForkJoinTask.getPool();
        return own != null
                ? own.getParallelism()
                : Math.min(Runtime.getRuntime().availableProcessors(), ForkJoinPool.getCommonPoolParallelism() + 1);
    }

    @Override
    public void sort(Call<K, V> call, int from, int to) {
        if (to - from < SHORTEST_SHARED) {
            Quicksort.sort(call, from, to);
        } else {
            Pieces.sort(call, from, to, pool, threads);
        }
    }
}
