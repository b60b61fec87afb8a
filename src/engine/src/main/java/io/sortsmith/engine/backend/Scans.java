package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;

/** Passes over a range that look for order, or turn it round. */
@SortsmithSource.Generated
public interface Scans<K, V> {
    /** Returns the index of the first key outside {@code [low, high]}, or {@code to}. */
    int skipWithin(K keys, int from, int to, long low, long high);

    /** Returns where the keys from {@code from}, at least one, stop rising or falling. Equal keys continue a run. */
    int runEnd(K keys, int from, int to, boolean falling);

    void reverse(K keys, V values, int from, int to);
}
