package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;

/** Merges with vector networks, in place. */
@SortsmithSource.Generated
public interface MergeKernel<K> {
    /** Merges two sorted runs that follow each other. Its time does not depend on how they overlap. */
    void merge(K keys, int from, int middle, int to);
}
