package io.sortsmith;

import java.util.Arrays;

/** References cannot travel in vectors. Their positions travel with the keys instead, and they follow afterwards. */
final class ObjectValues<K> {
    private final Gate<K, int[]> gate;
    private final K keys;
    private final Object[] values;
    private final int from;
    private final int length;

    /** Keys and positions must share their indexes, so a range that starts later is worked on in a copy. */
    private final K workKeys;

    private final int[] positions;
    private final Object[] before;

    /** Allocates all that is needed before anything is written. */
    ObjectValues(Gate<K, int[]> gate, K keys, Object[] values, int from, int to) {
        this.gate = gate;
        this.keys = keys;
        this.values = values;
        this.from = from;
        length = to - from;
        workKeys = from == 0 ? keys : gate.scalar.newKeys(length);
        if (from != 0) {
            System.arraycopy(keys, from, workKeys, 0, length);
        }
        before = Arrays.copyOfRange(values, from, to);
        positions = new int[length];
        for (int i = 0; i < length; i++) {
            positions[i] = i;
        }
    }

    void sort() {
        Sorts.sort(gate, workKeys, positions, 0, length);
        follow();
    }

    void sortDescending() {
        Sorts.sortDescending(gate, workKeys, positions, 0, length);
        follow();
    }

    void parallelSort() {
        Sorts.parallelSort(gate, workKeys, positions, 0, length);
        follow();
    }

    int partition(long pivot) {
        int middle = Sorts.partition(gate, workKeys, positions, 0, length, pivot);
        follow();
        return from + middle;
    }

    private void follow() {
        if (from != 0) {
            System.arraycopy(workKeys, 0, keys, from, length);
        }
        for (int i = 0; i < length; i++) {
            values[from + i] = before[positions[i]];
        }
    }
}
