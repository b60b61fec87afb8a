package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Bounds;

/** Passes over a range that look for order or bounds, or turn it round. */
@SortsmithSource.Generated
public interface Scans<K, V> {
    /** Returns the index of the first key outside {@code [low, high]}, or {@code to}. */
    int skipWithin(K keys, int from, int to, long low, long high);

    /** Returns where the keys from {@code from}, at least one, stop rising or falling. Equal keys continue a run. */
    int runEnd(K keys, int from, int to, boolean falling);

    /** Finds bounds of some keys. They are tight, except around zeros of floating point and where there is a NaN. */
    void findBounds(K keys, int from, int to, Bounds bounds);

    void reverse(K keys, V values, int from, int to);
}
