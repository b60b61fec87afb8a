package io.sortsmith.kernels.internal.backend;

import io.sortsmith.kernels.internal.elements.None;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/** Stands in for the kernels for ints, and counts the keys that it sorts. */
final class JdkLeaves extends Leaves<int[], None> {
    private final AtomicLong sorted;

    JdkLeaves(AtomicLong sorted) {
        super(Integer.MAX_VALUE, Integer.MAX_VALUE);
        this.sorted = sorted;
    }

    @Override
    public void sortInPlace(int[] keys, None values, int from, int to) {
        sorted.addAndGet(to - from);
        Arrays.sort(keys, from, to);
    }

    @Override
    public void sort(int[] keys, None values, int from, int to, Staging<?, ?> staging) {
        sortInPlace(keys, values, from, to);
    }
}
