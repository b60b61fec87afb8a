package io.sortsmith.engine.elements;

import io.sortsmith.engine.SortsmithSource;

/** Longs that lie within 2^32 of each other, as counts, ids and timestamps often do. Their distances from one base are ints. */
@SortsmithSource.Generated
public final class CloseLongs {
    private CloseLongs() {}

    public static boolean areWithin(Bounds bounds) {
        return (bounds.high - bounds.low) >>> Integer.SIZE == 0;
    }

    /** Writes ints that have the order of the keys to the start of an array. */
    public static void narrow(long[] keys, int from, int length, Bounds bounds, int[] ints) {
        long base = middle(bounds);
        for (int i = 0; i < length; i++) {
            ints[i] = (int) (keys[from + i] - base);
        }
    }

    /** Turns those ints back into keys. */
    public static void widen(long[] keys, int from, int length, Bounds bounds, int[] ints) {
        long base = middle(bounds);
        for (int i = 0; i < length; i++) {
            keys[from + i] = base + ints[i];
        }
    }

    private static long middle(Bounds bounds) {
        return bounds.low + ((bounds.high - bounds.low + 1) >>> 1);
    }
}
