package io.sortsmith.benchmarks.contenders;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Sorts the ranges of an array of any of the four wide types. */
public final class Sorts {
    /** One way to sort a range of an array. */
    public interface Sort<A> {
        void sort(A array, int from, int to);
    }

    private Sorts() {}

    /** Races {@code VectorSort.sort} against {@code Arrays.sort}. */
    public static Duel duel(Object input, int[] offsets) {
        return againstJdk(input, offsets, Entry.RUNTIME.sortOf(input));
    }

    public static Duel duel(Object input) {
        return duel(input, new int[] {0, Array.getLength(input)});
    }

    /** Checks that the two agree. For pairs, which the JDK cannot sort, it sorts the keys alone. */
    public static <A> Duel againstJdk(A input, int[] offsets, Sort<A> ours) {
        List<A> results = new ArrayList<>();
        for (Sort<A> sort : List.<Sort<A>>of(ours, Sorts::jdk)) {
            Job.onCopy(input, a -> results.add(each(a, offsets, sort))).runOnce();
        }
        if (!Objects.deepEquals(results.get(0), results.get(1))) {
            throw new IllegalStateException("Sortsmith and Arrays.sort disagree");
        }
        return new Duel(
                offsets[offsets.length - 1],
                Job.onCopy(input, a -> each(a, offsets, ours)),
                Job.onCopy(input, a -> each(a, offsets, Sorts::jdk)));
    }

    /** Sorts each range between two offsets. */
    public static <A> A each(A array, int[] offsets, Sort<A> sort) {
        for (int i = 1; i < offsets.length; i++) {
            sort.sort(array, offsets[i - 1], offsets[i]);
        }
        return array;
    }

    public static <A> void jdk(A array, int from, int to) {
        if (array instanceof int[] a) {
            Arrays.sort(a, from, to);
        } else if (array instanceof long[] a) {
            Arrays.sort(a, from, to);
        } else if (array instanceof float[] a) {
            Arrays.sort(a, from, to);
        } else {
            Arrays.sort((double[]) Objects.requireNonNull(array), from, to);
        }
    }
}
