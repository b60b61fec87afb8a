package io.sortsmith.benchmarks;

import java.lang.reflect.Array;

/** Stores keys in an array of any primitive number type. */
final class KeyWriter {
    private final Object array;

    KeyWriter(Object array) {
        this.array = array;
    }

    /** Maps all longs evenly onto an integer type, or onto -1 to 1. */
    void spread(int at, long bits) {
        if (array instanceof int[] a) {
            a[at] = (int) (bits >> 32);
        } else if (array instanceof long[] a) {
            a[at] = bits;
        } else if (array instanceof short[] a) {
            a[at] = (short) (bits >> 48);
        } else if (array instanceof byte[] a) {
            a[at] = (byte) (bits >> 56);
        } else {
            floating(at, (double) bits * 0x1p-63);
        }
    }

    void exact(int at, int value) {
        Array.setInt(array, at, value);
    }

    void nan(int at) {
        floating(at, Double.NaN);
    }

    private void floating(int at, double value) {
        if (array instanceof float[] a) {
            a[at] = (float) value;
        } else {
            ((double[]) array)[at] = value;
        }
    }
}
