package io.sortsmith.internal.parallel;

import io.sortsmith.kernels.internal.quicksort.Quicksort;
import io.sortsmith.kernels.internal.scratch.Call;
import io.sortsmith.kernels.internal.scratch.PartSink;
import io.sortsmith.kernels.internal.scratch.Pool;
import io.sortsmith.kernels.internal.scratch.Workspace;

/** The parallel driver. A job sorts a short range, or splits a long one once and adds a job for each part. */
final class Pieces<K, V> implements PartSink {
    /** Shorter pieces share parallel work more evenly, and cost more in handing over than they gain. */
    static final int SHORTEST = 1 << 15;

    private static final int PER_THREAD = 32;

    private final Pool<K, V> pool;
    private final K keys;
    private final V values;
    private final int pieceSize;
    private final Crew crew;

    private Pieces(Call<K, V> call, int length, Pool<K, V> pool, int threads) {
        this.pool = pool;
        keys = call.keys();
        values = call.values();
        pieceSize = Math.max(SHORTEST, length / threads / PER_THREAD);
        crew = new Crew(threads);
    }

    static <K, V> void sort(Call<K, V> call, int from, int to, Pool<K, V> pool, int threads) {
        Pieces<K, V> pieces = new Pieces<>(call, to - from, pool, threads);
        pieces.crew.run(() -> pieces.splitAll(from, to, threads));
    }

    @Override
    public void take(int from, int to, long low, long high, int credit) {
        crew.add(() -> {
            try (Call<K, V> call = pool.open(keys, values)) {
                call.handPartsTo(to - from > pieceSize ? this : null);
                Quicksort.sort(call, from, to, low, high, credit);
            }
        });
    }

    /** The first split is shared among the threads too, if it goes many ways. */
    private void splitAll(int from, int to, int threads) {
        try (Call<K, V> call = pool.open(keys, values)) {
            call.handPartsTo(this);
            Workspace<K, V> work = Quicksort.splitsManyWays(call, from, to) ? call.workspace() : null;
            if (work != null && Stripes.split(pool, call, work, from, to, threads)) {
                call.begin(from, to);
                Quicksort.sortParts(call, work.parts, 0, to - from, Quicksort.credit(to - from));
            } else {
                Quicksort.sort(call, from, to);
            }
        }
    }
}
