package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;

/** Vector code that finds the order of a leaf's keys, as far as their {@link Tags} tell it. */
@SortsmithSource.Generated
public interface TagKernel<K> {
    /** So many keys fill any vector, and fewer are sorted sooner by scalar code. */
    int SHORTEST = 16;

    /** Leaves the sorted tags in the staging's ints, from {@link Staging#FIRST_TAG} on. Returns whether only equal keys tie. */
    boolean order(K keys, int from, int length, boolean descending, Staging<?, ?> staging);

    /** Sorts any number of the staging's ints. */
    void sortTags(int start, int stop, Staging<?, ?> staging);

    /** As {@link Leaves#exercise}. */
    void exercise(int offset);
}
