package io.sortsmith.engine.deal;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Holder;

/** The loops of the many-way splits, which deal elements to {@link Buckets} or to {@link Blocks}. */
@SortsmithSource.Generated
public interface DealLoops<K, V> {
    /** The keys that {@link #sampleCells} reads. */
    int SAMPLES = 32;

    /** The bits of its scale that lie behind the point. */
    int SCALE_BITS = 15;

    /** The number that has a key. */
    double number(long key);

    /** For floating-point keys, a long in the order of the sum of a key's number and a bias. Others stay as they are. */
    long biased(long key, double bias);

    /** Reads a key in each stride, and sets a bit for its cell, which is its bucket times the scale. The bits wrap around. */
    long sampleCells(K keys, int from, int stride, Buckets buckets, int scale);

    /**
     * Counts the keys of each bucket. Here and in the next loops, the counts start at index 0: adding an offset to each
     * index doubles the time on JDK 17.
     */
    void count(K keys, int length, Buckets buckets);

    /** Counts the buckets' low bits in the first {@code 2^lowBits} counts, and their other bits behind those. */
    void countInTwo(K keys, int from, int to, Buckets buckets, int lowBits);

    /** Copies each element to the buffer, at the count {@code bucket & mask}, and adds one to that. */
    void scatterOut(K keys, V values, int from, int to, Holder<K, V> buffer, Buckets buckets, int mask);

    /** Copies each element back from the buffer, to the count {@code bucket >>> lowBits}, and adds one to that. */
    void scatterBack(Holder<K, V> buffer, Buckets buckets, K keys, V values, int length, int lowBits);

    /** The same with counts that start at 0 for {@code from}, and that may be wrong. It never leaves the range. */
    void scatterBackWithin(Holder<K, V> buffer, Buckets buckets, K keys, V values, int from, int length, int lowBits);

    /**
     * Deals elements to their parts' blocks in the buffer, until one is full. Returns the index of the element that
     * filled it, or {@code to}. A call inside this loop, however rare, would make C2 keep its variables on the stack.
     */
    int deal(K keys, V values, int from, int to, PartTable table, Holder<K, V> buffer, Blocks blocks);
}
