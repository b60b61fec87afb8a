package io.sortsmith.internal.columns;

import io.sortsmith.kernels.internal.arrays.Orders;

/** The stable sort of keys with objects as values: find the order as indexes, and gather both arrays by it. */
public final class Stable {
    private Stable() {}

    /** Allocates all that is needed before anything is written. */
    public static <K> void sortByKey(Orders<K, ?> orders, K keys, Object[] values, int from, int to) {
        if (!orders.isOneRun(keys, from, to, false)) {
            int[] order = new int[to - from];
            orders.argsort(keys, from, to, order, false);
            Object sortedKeys = Gather.of(keys, order);
            Object sortedValues = Gather.of(values, order);
            System.arraycopy(sortedKeys, 0, keys, from, to - from);
            System.arraycopy(sortedValues, 0, values, from, to - from);
        }
    }
}
