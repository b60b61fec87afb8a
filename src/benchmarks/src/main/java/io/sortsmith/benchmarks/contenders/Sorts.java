package io.sortsmith.benchmarks.contenders;

import io.sortsmith.VectorSort;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Sorts the ranges of an array of any of the four wide types. */
public final class Sorts {
    private Sorts() {}

    /** Races {@code VectorSort.sort} against {@code Arrays.sort}, having checked that they agree. */
    public static Duel duel(Object input, int[] offsets) {
        VectorSort.warmUp(input.getClass());
        List<Object> results = new ArrayList<>();
        Job.onCopy(input, a -> results.add(ours(a, offsets))).getAsLong();
        Job.onCopy(input, a -> results.add(jdk(a, offsets))).getAsLong();
        if (!Objects.deepEquals(results.get(0), results.get(1))) {
            throw new IllegalStateException("VectorSort and Arrays.sort disagree");
        }
        return Duel.onCopies(input, a -> ours(a, offsets), a -> jdk(a, offsets));
    }

    public static Duel duel(Object input) {
        return duel(input, new int[] {0, Array.getLength(input)});
    }

    public static Object ours(Object array, int[] offsets) {
        for (int i = 1; i < offsets.length; i++) {
            if (array instanceof int[] a) {
                VectorSort.sort(a, offsets[i - 1], offsets[i]);
            } else if (array instanceof long[] a) {
                VectorSort.sort(a, offsets[i - 1], offsets[i]);
            } else if (array instanceof float[] a) {
                VectorSort.sort(a, offsets[i - 1], offsets[i]);
            } else {
                VectorSort.sort((double[]) array, offsets[i - 1], offsets[i]);
            }
        }
        return array;
    }

    public static Object jdk(Object array, int[] offsets) {
        for (int i = 1; i < offsets.length; i++) {
            if (array instanceof int[] a) {
                Arrays.sort(a, offsets[i - 1], offsets[i]);
            } else if (array instanceof long[] a) {
                Arrays.sort(a, offsets[i - 1], offsets[i]);
            } else if (array instanceof float[] a) {
                Arrays.sort(a, offsets[i - 1], offsets[i]);
            } else {
                Arrays.sort((double[]) array, offsets[i - 1], offsets[i]);
            }
        }
        return array;
    }
}
