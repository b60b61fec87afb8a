package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;

/** The two-way split. */
@SortsmithSource.Generated
public interface Partition<K, V> {
    /** Moves the keys that are at most {@code pivot}, which is below the greatest key, first. Returns their end. */
    int partition(K keys, V values, int from, int to, long pivot, Staging<K, V> staging);

    /** Changes to a smaller and slower loop, which the JIT compiles more surely. Returns false if there is none. */
    default boolean stopUnrolling() {
        return false;
    }
}
