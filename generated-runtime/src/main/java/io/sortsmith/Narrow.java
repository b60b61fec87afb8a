package io.sortsmith;

import java.util.Arrays;

/** Bytes, shorts and chars: on the int kernels while short, and by the JDK's counting sort once that wins. */
final class Narrow {
    /** Counting sort pays for 256 buckets, however few the bytes. */
    private static final int MOST_BYTES = 768;

    /** And for 65,536 with shorts and chars. */
    private static final int MOST_SHORTS = 1 << 17;

    private static final ThreadLocal<int[]> WIDENED = new ThreadLocal<>();

    private Narrow() {}

    static <K> void sort(Gate<K, None> gate, K a, int from, int to) {
        if (to - from > MOST_SHORTS) {
            gate.scalar.sortWithJdk(a, from, to);
        } else {
            Sorts.sort(gate, a, None.VALUES, from, to);
        }
    }

    static void sort(byte[] a, int from, int to) {
        int length = to - from;
        Gate<int[], None> gate = IntScalar.GATE;
        if (length > MOST_BYTES || gate.enter(length) == gate.scalar) {
            Arrays.sort(a, from, to);
            return;
        }
        int[] widened = WIDENED.get();
        if (widened == null) {
            widened = new int[MOST_BYTES];
            WIDENED.set(widened);
        }
        for (int i = 0; i < length; i++) {
            widened[i] = a[from + i];
        }
        Sorts.sortRange(gate.current(), widened, None.VALUES, 0, length, false);
        for (int i = 0; i < length; i++) {
            a[from + i] = (byte) widened[i];
        }
    }
}
