package io.sortsmith.internal.backend;

/** A vector kernel that sorts a fixed number of elements which first rise and then fall. */
public interface MergeKernel<K, V> {
    int mergeSize();

    void merge(K keys, V values, int offset);
}
