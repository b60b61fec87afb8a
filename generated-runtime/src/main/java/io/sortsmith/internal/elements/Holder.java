package io.sortsmith.internal.elements;

import io.sortsmith.internal.deal.PartTable;

/** A buffer that holds elements while they are out of the caller's array. It takes up to 260 KB. */
public final class Holder<K, V> {
    /** The elements that fit: a block for each part. Two more blocks follow, for moving blocks about. */
    public final int capacity;

    public final K keys;
    public final V values;

    public Holder(Keys<K, V> type) {
        capacity = PartTable.PARTS * type.block;
        keys = type.newKeys(capacity + 2 * type.block);
        values = type.newValues(capacity + 2 * type.block);
    }
}
