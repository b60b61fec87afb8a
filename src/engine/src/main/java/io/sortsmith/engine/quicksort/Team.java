package io.sortsmith.engine.quicksort;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.scratch.Call;

/** Threads that can share a quicksort. */
@SortsmithSource.Generated
public interface Team<K, V> {
    int threads();

    /** Sorts a range as {@link Quicksort} does, on all threads if it is long enough. */
    void sort(Call<K, V> call, int from, int to);
}
