package io.sortsmith;

/** Unsigned order is signed order with the top bit flipped. The JIT vectorizes these passes by itself. */
final class Unsigned {
    private Unsigned() {}

    static void sort(int[] a, int from, int to) {
        flip(a, from, to);
        try {
            VectorSort.sort(a, from, to);
        } finally {
            flip(a, from, to);
        }
    }

    static void sort(long[] a, int from, int to) {
        flip(a, from, to);
        try {
            VectorSort.sort(a, from, to);
        } finally {
            flip(a, from, to);
        }
    }

    private static void flip(int[] a, int from, int to) {
        for (int i = from; i < to; i++) {
            a[i] ^= Integer.MIN_VALUE;
        }
    }

    private static void flip(long[] a, int from, int to) {
        for (int i = from; i < to; i++) {
            a[i] ^= Long.MIN_VALUE;
        }
    }
}
