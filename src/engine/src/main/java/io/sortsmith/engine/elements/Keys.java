package io.sortsmith.engine.elements;

import io.sortsmith.engine.SortsmithSource;

/**
 * Reads and moves the elements of one pair of array types.
 *
 * <p>Outside the back ends, a key is a {@code long} whose signed order is the sort order. All NaNs share the greatest.
 */
@SortsmithSource.Generated
public abstract class Keys<K, V> {
    /** The bits in the result of {@link #compareFive}. */
    public static final int RISES = 1;

    public static final int FALLS = 2;
    public static final int ZIGZAG = RISES | FALLS;

    /** A block's keys and values together. Larger blocks hide more of memory's latency, and leave the cache sooner. */
    private static final int BLOCK_BITS = 1024 * Byte.SIZE;

    /** Such as {@code int} or {@code int:long}. */
    public final String name;

    public final int keyBits;
    public final int valueBits;
    public final boolean hasValues;
    public final boolean floating;
    public final long least;
    public final long greatest;

    /** The elements that the split by blocks moves at once: a power of two. */
    public final int block;

    protected Keys(String name, int keyBits, int valueBits, boolean floating, long least, long greatest) {
        this.name = name;
        this.keyBits = keyBits;
        this.valueBits = valueBits;
        this.hasValues = valueBits > 0;
        this.floating = floating;
        this.least = least;
        this.greatest = greatest;
        block = blockFor(keyBits, valueBits);
    }

    public static int blockFor(int keyBits, int valueBits) {
        return Integer.highestOneBit(BLOCK_BITS / (Math.max(keyBits, Integer.SIZE) + valueBits));
    }

    public abstract long key(K keys, int index);

    public abstract void setKey(K keys, int index, long key);

    public abstract long medianKey(K keys, int i, int j, int k);

    /** Tells whether, from one to the next of five keys, any step {@link #RISES} and whether any {@link #FALLS}. */
    public abstract int compareFive(K keys, int from, int stride);

    public abstract void readKeys(K keys, int from, long[] into, int count);

    /** Returns the index of the first key above {@code key} in a sorted range. */
    public abstract int upperBound(K keys, int from, int to, long key);

    public abstract void swap(K keys, V values, int i, int j);

    /** The two ranges may overlap. */
    public abstract void copy(K keys, V values, int from, K toKeys, V toValues, int at, int count);

    /** Moves the first of each key in a sorted range, which is not empty, to the front. Returns their end. */
    public abstract int dropRepeats(K keys, V values, int from, int to);

    public abstract K newKeys(int length);

    public abstract V newValues(int length);
}
