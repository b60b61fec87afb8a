package io.sortsmith.benchmarks.contenders;

import io.sortsmith.VectorSort;
import io.sortsmith.kernels.v512.DoubleBitonic;
import io.sortsmith.kernels.v512.FloatBitonic;
import io.sortsmith.kernels.v512.IntBitonic;
import io.sortsmith.kernels.v512.LongBitonic;
import io.sortsmith.kernels.v512.LongLongBitonic;
import java.util.Objects;

/** The two ways to call the sort. The generated classes are those in the runtime's jar, so that an earlier jar brings its own. */
public enum Entry {
    RUNTIME,
    GENERATED;

    /** Returns the warm sort for an array of any of the four wide types. */
    public Sorts.Sort<Object> sortOf(Object array) {
        if (this == RUNTIME) {
            VectorSort.warmUp(array.getClass());
            return Entry::runtime;
        }
        if (array instanceof int[]) {
            IntBitonic.warmUp();
        } else if (array instanceof long[]) {
            LongBitonic.warmUp();
        } else if (array instanceof float[]) {
            FloatBitonic.warmUp();
        } else {
            DoubleBitonic.warmUp();
        }
        return Entry::generated;
    }

    /** Returns the warm sort of long keys, with which these values move. */
    public Sorts.Sort<long[]> sortWith(long[] values) {
        if (this == RUNTIME) {
            VectorSort.warmUp(long[].class, long[].class);
            return (keys, from, to) -> VectorSort.sortByKey(keys, values, from, to);
        }
        LongLongBitonic.warmUp();
        return (keys, from, to) -> LongLongBitonic.sort(keys, values, from, to);
    }

    private static void runtime(Object array, int from, int to) {
        if (array instanceof int[] a) {
            VectorSort.sort(a, from, to);
        } else if (array instanceof long[] a) {
            VectorSort.sort(a, from, to);
        } else if (array instanceof float[] a) {
            VectorSort.sort(a, from, to);
        } else {
            VectorSort.sort((double[]) Objects.requireNonNull(array), from, to);
        }
    }

    private static void generated(Object array, int from, int to) {
        if (array instanceof int[] a) {
            IntBitonic.sort(a, from, to);
        } else if (array instanceof long[] a) {
            LongBitonic.sort(a, from, to);
        } else if (array instanceof float[] a) {
            FloatBitonic.sort(a, from, to);
        } else {
            DoubleBitonic.sort((double[]) Objects.requireNonNull(array), from, to);
        }
    }
}
