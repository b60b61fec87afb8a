package io.sortsmith;

import org.jspecify.annotations.Nullable;

/**
 * The hybrid quicksort of Bramas's paper, for every type and back end: partition until a range fits a leaf. It skips
 * the ranges that hold no wanted index, so it is quickselect too.
 *
 * <p>Each range knows bounds for its keys from the pivots above it. Equal bounds end it, which makes equal keys cheap,
 * and where keys have proved to be spread evenly between the bounds, a pivot needs no sample.
 */
final class Quicksort {
    /** A split is bad if one side is below 1/8. Stricter bounds the depth better, and gives up on innocent input. */
    private static final int BAD_SPLIT_SHIFT = 3;

    private Quicksort() {}

    /** Puts the elements that belong in {@code [wantFrom, wantTo)} there, in order, and the others on their side. */
    static <K, V> void sort(Backend<K, V> backend, K keys, V values, int from, int to, int wantFrom, int wantTo) {
        ScalarBackend<K, V> type = backend.scalar();
        sort(
                backend,
                keys,
                values,
                from,
                to,
                from,
                to,
                wantFrom,
                wantTo,
                type.least,
                type.greatest,
                false,
                credit(to - from),
                null);
    }

    /** How many bad splits a path may take before heapsort takes over. This bounds both time and stack. */
    static int credit(int length) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(length);
    }

    /**
     * The recursion. Its state is all in parameters, so that a sort allocates nothing.
     *
     * @param min with {@code max}, the range that leaves may touch
     * @param low with {@code high}, inclusive bounds of the keys
     * @param even whether the last split fell where evenly spread keys would put it
     * @param pieces takes over the shorter ranges, if given
     */
    static <K, V> void sort(
            Backend<K, V> backend,
            K keys,
            V values,
            int from,
            int to,
            int min,
            int max,
            int wantFrom,
            int wantTo,
            long low,
            long high,
            boolean even,
            int credit,
            @Nullable Pieces<K, V> pieces) {
        ScalarBackend<K, V> type = backend.scalar();
        while (to - from > 1 && low < high && from < wantTo && to > wantFrom) {
            int length = to - from;
            if (pieces != null && pieces.sortIfShort(from, to)) {
                return;
            }
            if (length <= backend.leafSize) {
                backend.sortLeaf(keys, values, from, to, min, max);
                return;
            }
            if (credit == 0) {
                Heapsort.sort(type, keys, values, from, to);
                return;
            }
            long pivot;
            if (even) {
                pivot = Pivots.interpolate(low, high, length, backend.leafAim);
            } else {
                pivot = Pivots.sample(type, keys, from, length);
                if (type.key(keys, from) == pivot && backend.skipWithin(keys, from, to, pivot, pivot) == to) {
                    return;
                }
                // If the pivot is the upper bound, split off the keys that equal it: they are done.
                pivot = Math.min(pivot, high - 1);
            }
            int middle = backend.partition(keys, values, from, to, pivot);
            boolean bad = Math.min(middle - from, to - middle) < length >> BAD_SPLIT_SHIFT;
            credit -= bad ? 1 : 0;
            even = !bad && Pivots.predicts(low, high, pivot, middle - from, length);
            if (pieces == null || !pieces.forkIfParallel(from, middle, low, pivot, credit)) {
                sort(backend, keys, values, from, middle, min, max, wantFrom, wantTo, low, pivot, even, credit, pieces);
            }
            from = middle;
            low = pivot + 1;
        }
    }
}
