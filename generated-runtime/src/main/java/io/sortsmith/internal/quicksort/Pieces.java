package io.sortsmith.internal.quicksort;

import io.sortsmith.internal.scratch.Call;
import io.sortsmith.internal.scratch.Crew;
import io.sortsmith.internal.scratch.PartSink;
import io.sortsmith.internal.scratch.Pool;
import io.sortsmith.internal.scratch.Workspace;
import io.sortsmith.internal.split.Stripes;

/** The parallel driver. A job sorts a short range, or splits a long one once and adds a job for each part. */
public final class Pieces<K, V> implements PartSink {
    private static final int PER_THREAD = 32;

    private final Pool<K, V> pool;
    private final K keys;
    private final V values;
    private final int pieceSize;
    private final Crew crew;

    private Pieces(Call<K, V> call, int length, Team<K, V> team) {
        pool = team.pool();
        keys = call.keys;
        values = call.values;
        pieceSize = Math.max(Team.SHORTEST_PIECE, length / team.threads() / PER_THREAD);
        crew = new Crew(team.threads());
    }

    public static <K, V> void sort(Call<K, V> call, int from, int to, Team<K, V> team) {
        Pieces<K, V> pieces = new Pieces<>(call, to - from, team);
        pieces.crew.run(() -> pieces.splitAll(from, to, team.threads()));
    }

    @Override
    public void take(int from, int to, long low, long high, int credit) {
        crew.add(() -> {
            try (Call<K, V> call = pool.open(keys, values)) {
                call.sink = to - from > pieceSize ? this : null;
                Quicksort.sort(call, from, to, low, high, credit);
            }
        });
    }

    /** The first split is shared among the threads too, if it goes many ways. */
    private void splitAll(int from, int to, int threads) {
        try (Call<K, V> call = pool.open(keys, values)) {
            call.sink = this;
            Workspace<K, V> work = Quicksort.splitsManyWays(call, from, to) ? call.workspace() : null;
            if (work != null && Stripes.split(pool, call, work, from, to, threads)) {
                call.min = from;
                call.max = to;
                Quicksort.sortParts(call, work.parts, 0, to - from, Quicksort.credit(to - from));
            } else {
                Quicksort.sort(call, from, to);
            }
        }
    }
}
