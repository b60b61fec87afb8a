package io.sortsmith.internal.quicksort;

import io.sortsmith.internal.scratch.Call;
import io.sortsmith.internal.scratch.PartSink;
import io.sortsmith.internal.scratch.Pool;
import io.sortsmith.internal.scratch.Workspace;
import io.sortsmith.internal.split.Stripes;
import java.util.concurrent.CountedCompleter;
import org.jspecify.annotations.Nullable;

/** The parallel driver. A task sorts a short range, or splits a long one once and forks a task for each part. */
@SuppressWarnings("serial")
public final class Pieces<K, V> extends CountedCompleter<@Nullable Void> implements PartSink {
    private static final int PER_THREAD = 32;

    private record Job<K, V>(Pool<K, V> pool, K keys, V values, int pieceSize, int threads) {}

    private final Job<K, V> job;
    private final int from;
    private final int to;
    private final long low;
    private final long high;
    private final int credit;

    private Pieces(@Nullable Pieces<K, V> parent, Job<K, V> job, int from, int to, long low, long high, int credit) {
        super(parent);
        this.job = job;
        this.from = from;
        this.to = to;
        this.low = low;
        this.high = high;
        this.credit = credit;
    }

    /** Tasks go to the caller's pool if it is in one, else to the common pool. */
    public static <K, V> void sort(Call<K, V> call, int from, int to, Team<K, V> team) {
        int pieceSize = Math.max(Team.SHORTEST_PIECE, (to - from) / team.threads() / PER_THREAD);
        Job<K, V> job = new Job<>(team.pool(), call.keys, call.values, pieceSize, team.threads());
        new Pieces<>(null, job, from, to, call.type.least, call.type.greatest, Quicksort.credit(to - from)).invoke();
    }

    @Override
    public void compute() {
        try (Call<K, V> call = job.pool().open(job.keys(), job.values())) {
            call.sink = to - from > job.pieceSize() ? this : null;
            if (getCompleter() != null || !splitInStripes(call)) {
                Quicksort.sort(call, from, to, low, high, credit);
            }
        }
        tryComplete();
    }

    @Override
    public void take(int partFrom, int partTo, long partLow, long partHigh, int partCredit) {
        addToPendingCount(1);
        new Pieces<>(this, job, partFrom, partTo, partLow, partHigh, partCredit).fork();
    }

    private boolean splitInStripes(Call<K, V> call) {
        Workspace<K, V> work = Quicksort.splitsManyWays(call, from, to) ? call.workspace() : null;
        if (work == null || !Stripes.split(job.pool(), call, work, from, to, job.threads())) {
            return false;
        }
        call.min = from;
        call.max = to;
        Quicksort.sortParts(call, work.parts, 0, to - from, credit);
        return true;
    }
}
