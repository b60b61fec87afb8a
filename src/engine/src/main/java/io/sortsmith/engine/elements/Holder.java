package io.sortsmith.engine.elements;

import io.sortsmith.engine.SortsmithSource;

/** A buffer that holds elements while they are out of the caller's array. It takes up to 260 KB. */
@SortsmithSource.Generated
public final class Holder<K, V> {
    /** A split by blocks has as many parts, and fills one block for each. */
    public static final int BLOCKS = 256;

    /** The elements that fit those blocks. Two more blocks follow, for moving blocks about. */
    public final int capacity;

    public final K keys;
    public final V values;

    public Holder(Keys<K, V> type) {
        capacity = capacity(type);
        keys = type.newKeys(capacity + 2 * type.block);
        values = type.newValues(capacity + 2 * type.block);
    }

    public static int capacity(Keys<?, ?> type) {
        return BLOCKS * type.block;
    }
}
