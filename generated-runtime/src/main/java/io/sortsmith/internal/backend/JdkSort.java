package io.sortsmith.internal.backend;

import java.util.Arrays;

/** Calls {@code Arrays.sort} on an array of any type that has a back end. */
public final class JdkSort {
    private JdkSort() {}

    public static void sort(Object keys, int from, int to) {
        if (keys instanceof int[] ints) {
            Arrays.sort(ints, from, to);
        } else if (keys instanceof long[] longs) {
            Arrays.sort(longs, from, to);
        } else if (keys instanceof float[] floats) {
            Arrays.sort(floats, from, to);
        } else if (keys instanceof double[] doubles) {
            Arrays.sort(doubles, from, to);
        } else if (keys instanceof short[] shorts) {
            Arrays.sort(shorts, from, to);
        } else {
            Arrays.sort((char[]) keys, from, to);
        }
    }
}
