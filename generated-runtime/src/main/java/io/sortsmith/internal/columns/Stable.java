package io.sortsmith.internal.columns;

import io.sortsmith.kernels.internal.dispatch.SortGate;
import io.sortsmith.kernels.internal.elements.None;

/** The stable key/value sort: find the order as indexes, and gather both arrays by it. */
public final class Stable {
    private Stable() {}

    /** Allocates all that is needed before anything is written. */
    public static <K> void sortByKey(SortGate<K, None> gate, K keys, Object values, int from, int to) {
        Column[] column = {NumberColumn.of(gate, keys, Column.Direction.ASCENDING)};
        int[] order = Argsort.unlessInOrder(column, from, to, to - from);
        if (order != null) {
            Object sortedKeys = Gather.of(keys, order);
            Object sortedValues = Gather.of(values, order);
            System.arraycopy(sortedKeys, 0, keys, from, to - from);
            System.arraycopy(sortedValues, 0, values, from, to - from);
        }
    }
}
