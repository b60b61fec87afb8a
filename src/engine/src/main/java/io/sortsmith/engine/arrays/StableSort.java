package io.sortsmith.engine.arrays;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.backend.Staging;

/**
 * The stable sort of pairs: it finds the order of the keys, and moves both arrays into it. A range that is longer than a leaf
 * takes 12 bytes a key, before anything is written. A subclass for each pair of types moves the elements.
 */
@SortsmithSource.Generated
public abstract class StableSort<K, V> {
    private final Orders<K, long[]> orders;

    protected StableSort(Orders<K, long[]> orders) {
        this.orders = orders;
    }

    /** Puts the elements with the first {@code length} indexes at the places from {@code from} on. */
    protected abstract void follow(K keys, V values, int from, int length, int[] indexes, long[] spare);

    /** Arguments have been checked. */
    public final void sort(K keys, V values, int from, int to, boolean descending) {
        int length = to - from;
        if (orders.isOneRun(keys, from, to, descending)) {
            return;
        }
        if (length > Staging.LONG_LEAF) {
            int[] indexes = new int[length];
            long[] tags = new long[length];
            orders.orderLong(keys, from, to, indexes, descending, tags);
            follow(keys, values, from, length, indexes, tags);
            return;
        }
        Orders.Loan<K> loan = orders.borrow(length);
        try {
            Staging<K, ?> staging = loan.order.staging;
            if (loan.spare.length < length) {
                loan.spare = new long[staging.leafRoom()];
            }
            orders.orderLeaf(keys, from, to, staging.ints, descending, loan);
            follow(keys, values, from, length, staging.ints, loan.spare);
        } finally {
            loan.release();
        }
    }
}
