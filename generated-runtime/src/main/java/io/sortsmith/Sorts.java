package io.sortsmith;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

/** The in-place operations of {@link VectorSort}, once for all types. Arguments have been checked. */
final class Sorts {
    /** Shorter ranges are not searched for runs: the search would cost random input more than it saves on the rest. */
    private static final int SHORTEST_SEARCHED = 96;

    /** From here on, scalar code would still be sorting when the kernels are ready. Vectorized JDKs finish sooner. */
    static final int OUTLASTS_WARM_UP = Runtime.version().feature() < 22 ? 1 << 24 : 1 << 28;

    private Sorts() {}

    static <K, V> void sort(Gate<K, V> gate, K keys, V values, int from, int to) {
        Backend<K, V> backend = gate.enter(to - from);
        if (to - from >= OUTLASTS_WARM_UP && gate.isWarming()) {
            Pieces.sort(gate, keys, values, from, to, 1);
        } else {
            sortOn(backend, keys, values, from, to);
        }
    }

    static <K, V> void sortOn(Backend<K, V> backend, K keys, V values, int from, int to) {
        ScalarBackend<K, V> type = backend.scalar();
        if (backend.losesToJdk(to - from)) {
            type.sortWithJdk(keys, from, to);
        } else {
            sortRange(backend, keys, values, from, to, !type.hasValues);
        }
    }

    /** Takes no buffer unless {@code mayMerge}. */
    static <K, V> void sortRange(Backend<K, V> backend, K keys, V values, int from, int to, boolean mayMerge) {
        if (to - from >= SHORTEST_SEARCHED
                && !backend.scalar().zigzags(keys, from)
                && Runs.sort(backend, keys, values, from, to, mayMerge)) {
            return;
        }
        if (to - from <= backend.leafSize) {
            backend.sortLeaf(keys, values, from, to, from, to);
        } else {
            Quicksort.sort(backend, keys, values, from, to, from, to);
        }
    }

    static <K, V> void sortDescending(Gate<K, V> gate, K keys, V values, int from, int to) {
        sort(gate, keys, values, from, to);
        gate.current().reverse(keys, values, from, to);
    }

    static <K, V> void parallelSort(Gate<K, V> gate, K keys, V values, int from, int to) {
        int threads = to - from < 2 * Pieces.SHORTEST ? 1 : threads();
        if (threads == 1) {
            sort(gate, keys, values, from, to);
        } else {
            gate.enter(to - from);
            Pieces.sort(gate, keys, values, from, to, threads);
        }
    }

    static <K, V> int partition(Gate<K, V> gate, K keys, V values, int from, int to, long pivot) {
        Backend<K, V> backend = gate.enter(to - from);
        return pivot == gate.scalar.greatest ? to : backend.partition(keys, values, from, to, pivot);
    }

    static <K, V> void select(Gate<K, V> gate, K keys, V values, int from, int to, int k) {
        Checks.within("k", k, from, to - 1);
        Quicksort.sort(gate.enter(to - from), keys, values, from, to, k, k + 1);
    }

    static <K, V> void partialSort(Gate<K, V> gate, K keys, V values, int from, int to, int end) {
        Checks.within("end", end, from, to);
        Backend<K, V> backend = gate.enter(to - from);
        if (end > from && !Runs.sort(backend, keys, values, from, to, false)) {
            Quicksort.sort(backend, keys, values, from, to, from, end);
        }
    }

    /** The caller works too, beside the threads of the common pool. */
    private static int threads() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        return pool != null
                ? pool.getParallelism()
                : Math.min(Runtime.getRuntime().availableProcessors(), ForkJoinPool.getCommonPoolParallelism() + 1);
    }
}
