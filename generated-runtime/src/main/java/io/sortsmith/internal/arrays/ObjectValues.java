package io.sortsmith.internal.arrays;

import io.sortsmith.kernels.internal.arrays.Selections;
import io.sortsmith.kernels.internal.dispatch.SortGate;
import java.util.Arrays;

/** References cannot travel in vectors. Their positions travel with the keys instead, and they follow afterwards. */
public final class ObjectValues<K> {
    private final SortGate<K, int[]> gate;
    private final K keys;
    private final Object[] values;
    private final int from;
    private final int length;

    /** Keys and positions must share their indexes, so a range that starts later is worked on in a copy. */
    public final K workKeys;

    public final int[] positions;
    private final Object[] before;

    /** Allocates all that is needed before anything is written. */
    public ObjectValues(SortGate<K, int[]> gate, K keys, Object[] values, int from, int to) {
        this.gate = gate;
        this.keys = keys;
        this.values = values;
        this.from = from;
        length = to - from;
        workKeys = from == 0 ? keys : gate.pool().type.newKeys(length);
        if (from != 0) {
            System.arraycopy(keys, from, workKeys, 0, length);
        }
        before = Arrays.copyOfRange(values, from, to);
        positions = new int[length];
        for (int i = 0; i < length; i++) {
            positions[i] = i;
        }
    }

    public static <K> void sortSegments(SortGate<K, int[]> gate, K keys, Object[] values, int[] offsets) {
        if (offsets.length > 1) {
            ObjectValues<K> pairs = new ObjectValues<>(gate, keys, values, offsets[0], offsets[offsets.length - 1]);
            int[] shifted = new int[offsets.length];
            Arrays.setAll(shifted, i -> offsets[i] - offsets[0]);
            Sorts.sortSegments(gate, pairs.workKeys, pairs.positions, shifted);
            pairs.follow();
        }
    }

    public int partition(long pivot) {
        int middle = Selections.partition(gate, workKeys, positions, 0, length, pivot);
        follow();
        return from + middle;
    }

    /** Puts the keys and the values where the positions have gone. */
    public void follow() {
        if (from != 0) {
            System.arraycopy(workKeys, 0, keys, from, length);
        }
        for (int i = 0; i < length; i++) {
            values[from + i] = before[positions[i]];
        }
    }
}
