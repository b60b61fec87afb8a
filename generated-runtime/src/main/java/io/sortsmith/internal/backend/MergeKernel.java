package io.sortsmith.internal.backend;

/** Merges with vector networks, in place. */
public interface MergeKernel<K> {
    /** Merges two sorted runs that follow each other. Its time does not depend on how they overlap. */
    void merge(K keys, int from, int middle, int to);
}
