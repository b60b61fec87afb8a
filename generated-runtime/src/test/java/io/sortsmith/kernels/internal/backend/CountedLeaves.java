package io.sortsmith.kernels.internal.backend;

import java.util.concurrent.atomic.AtomicLong;

/** Passes every leaf on, and counts them. */
public final class CountedLeaves<K, V> extends Leaves<K, V> {
    private final Leaves<K, V> real;
    private final AtomicLong count;

    public CountedLeaves(Leaves<K, V> real, AtomicLong count) {
        super(real.inPlaceSize, real.longest);
        this.real = real;
        this.count = count;
    }

    @Override
    public void sortInPlace(K keys, V values, int from, int to) {
        count.incrementAndGet();
        real.sortInPlace(keys, values, from, to);
    }

    @Override
    public void sort(K keys, V values, int from, int to, Staging<?, ?> staging) {
        count.incrementAndGet();
        real.sort(keys, values, from, to, staging);
    }
}
