package io.sortsmith;

import java.util.concurrent.CountedCompleter;
import org.jspecify.annotations.Nullable;

/**
 * Runs the top levels of a {@link Quicksort}, and sorts each piece below them as a call of its own. Pieces can then
 * run in parallel, and each asks the gate anew, so a long sort that began on scalar code switches over on the way.
 */
@SuppressWarnings("serial")
final class Pieces<K, V> extends CountedCompleter<@Nullable Void> {
    /** Shorter pieces share the work more evenly, and cost more in handing over than they gain. */
    static final int SHORTEST = 1 << 15;

    private static final int PER_THREAD = 32;

    /** Shorter pieces notice the switch sooner, and leave more levels to the scalar partition. */
    private static final int WHILE_COLD = 1 << 20;

    private final Gate<K, V> gate;
    private final K keys;
    private final V values;
    private final int pieceSize;
    private final boolean parallel;
    private final Range range;

    private record Range(int from, int to, long low, long high, int credit) {}

    private Pieces(
            @Nullable Pieces<K, V> parent,
            Gate<K, V> gate,
            K keys,
            V values,
            int pieceSize,
            boolean parallel,
            Range range) {
        super(parent);
        this.gate = gate;
        this.keys = keys;
        this.values = values;
        this.pieceSize = pieceSize;
        this.parallel = parallel;
        this.range = range;
    }

    /** With more than one thread, tasks go to the caller's pool if it is in one, else to the common pool. */
    static <K, V> void sort(Gate<K, V> gate, K keys, V values, int from, int to, int threads) {
        if (!Runs.sort(gate.current(), keys, values, from, to, !gate.scalar.hasValues)) {
            int pieceSize = threads > 1 ? Math.max(SHORTEST, (to - from) / threads / PER_THREAD) : WHILE_COLD;
            Range all = new Range(from, to, gate.scalar.least, gate.scalar.greatest, Quicksort.credit(to - from));
            new Pieces<>(null, gate, keys, values, pieceSize, threads > 1, all).invoke();
        }
    }

    @Override
    public void compute() {
        int from = range.from();
        int to = range.to();
        Quicksort.sort(
                gate.current(),
                keys,
                values,
                from,
                to,
                from,
                to,
                from,
                to,
                range.low(),
                range.high(),
                false,
                range.credit(),
                this);
        tryComplete();
    }

    boolean sortIfShort(int from, int to) {
        if (to - from > pieceSize && (parallel || gate.isWarming())) {
            return false;
        }
        Sorts.sortOn(gate.current(), keys, values, from, to);
        return true;
    }

    boolean forkIfParallel(int from, int to, long low, long high, int credit) {
        if (parallel) {
            addToPendingCount(1);
            new Pieces<>(this, gate, keys, values, pieceSize, true, new Range(from, to, low, high, credit)).fork();
        }
        return parallel;
    }
}
