package io.sortsmith.internal.columns;

import org.jspecify.annotations.Nullable;

/** Copies the elements of an array in a given order. */
public final class Gather {
    private Gather() {}

    /** Takes an array of ints, longs, floats, doubles or objects, and returns one that can be copied to it. */
    static Object of(Object array, int[] indexes) {
        int length = indexes.length;
        if (array instanceof int[] ints) {
            int[] copy = new int[length];
            for (int i = 0; i < length; i++) {
                copy[i] = ints[indexes[i]];
            }
            return copy;
        }
        if (array instanceof long[] longs) {
            long[] copy = new long[length];
            for (int i = 0; i < length; i++) {
                copy[i] = longs[indexes[i]];
            }
            return copy;
        }
        if (array instanceof float[] floats) {
            float[] copy = new float[length];
            for (int i = 0; i < length; i++) {
                copy[i] = floats[indexes[i]];
            }
            return copy;
        }
        if (array instanceof double[] doubles) {
            double[] copy = new double[length];
            for (int i = 0; i < length; i++) {
                copy[i] = doubles[indexes[i]];
            }
            return copy;
        }
        return objects((Object[]) array, indexes);
    }

    /** Returns a plain {@code Object[]}, as a store into any other array has to read the object's class. */
    public static @Nullable Object[] objects(@Nullable Object[] objects, int[] indexes) {
        @Nullable Object[] copy = new Object[indexes.length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = objects[indexes[i]];
        }
        return copy;
    }
}
