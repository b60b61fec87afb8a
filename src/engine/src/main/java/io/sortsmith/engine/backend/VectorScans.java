package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.elements.Bounds;

/** Scans by whole vectors, and leaves the last few keys to scalar code. A subclass for each type holds the loops. */
@SortsmithSource.Generated
abstract class VectorScans<K, V> implements Scans<K, V> {
    private static final int MOST_LANES = 16;

    private final Scans<K, V> scalar;
    private final long greatest;
    private final long greatestLane;

    VectorScans(Backend<K, V> scalar, long greatestLane) {
        this.scalar = scalar.scans;
        this.greatestLane = greatestLane;
        greatest = scalar.type.greatest;
    }

    /** These two stop at the vector that holds the answer, or earlier where they cannot tell. */
    abstract int skipVectorsWithin(K keys, int from, int to, long low, long high);

    abstract int skipOrderedVectors(K keys, int from, int to, int falling);

    /** Takes a range that fills a vector. */
    abstract void boundVectors(K keys, int from, int to, Bounds bounds);

    /** Returns how many elements it has moved from each end. */
    abstract int reverseVectors(K keys, V values, int from, int to);

    @Override
    public final int skipWithin(K keys, int from, int to, long low, long high) {
        // In vectors, each NaN has a key of its own.
        long top = high == greatest ? greatestLane : high;
        return scalar.skipWithin(keys, skipVectorsWithin(keys, from, to, low, top), to, low, high);
    }

    @Override
    public final int runEnd(K keys, int from, int to, boolean falling) {
        return scalar.runEnd(keys, skipOrderedVectors(keys, from, to, falling ? 1 : 0), to, falling);
    }

    @Override
    public final void findBounds(K keys, int from, int to, Bounds bounds) {
        if (to - from < MOST_LANES) {
            scalar.findBounds(keys, from, to, bounds);
            return;
        }
        boundVectors(keys, from, to, bounds);
        bounds.low = Bits.min(bounds.low, greatest);
        bounds.high = Bits.min(bounds.high, greatest);
    }

    @Override
    public final void reverse(K keys, V values, int from, int to) {
        int moved = reverseVectors(keys, values, from, to);
        scalar.reverse(keys, values, from + moved, to - moved);
    }
}
