package io.sortsmith.engine.quicksort;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Keys;

/** The guard against inputs that defeat the pivots: slow, but O(n log n) and in place. */
@SortsmithSource.Generated
final class Heapsort {
    private Heapsort() {}

    static <K, V> void sort(Keys<K, V> type, K keys, V values, int from, int to) {
        int length = to - from;
        for (int root = length / 2 - 1; root >= 0; root--) {
            siftDown(type, keys, values, from, root, length);
        }
        for (int size = length - 1; size > 0; size--) {
            type.swap(keys, values, from, from + size);
            siftDown(type, keys, values, from, 0, size);
        }
    }

    private static <K, V> void siftDown(Keys<K, V> type, K keys, V values, int base, int root, int size) {
        long key = type.key(keys, base + root);
        for (int parent = root; parent < size / 2; ) {
            int child = 2 * parent + 1;
            if (child + 1 < size && type.key(keys, base + child + 1) > type.key(keys, base + child)) {
                child++;
            }
            if (type.key(keys, base + child) <= key) {
                return;
            }
            type.swap(keys, values, base + parent, base + child);
            parent = child;
        }
    }
}
