package io.sortsmith.engine.elements;

import io.sortsmith.engine.SortsmithSource;

/** The least and the greatest key that there can be in a range. */
@SortsmithSource.Generated
public class Bounds {
    /** Where vector code stores the lanes of both bounds, because with AVX2 the JIT cannot reduce longs to their minimum. */
    public final long[] lanes = new long[16];

    public long low;
    public long high;

    /** Starts with both bounds at 0. */
    public Bounds() {}

    /** Takes the bounds from so many lanes of low ones, and as many of high ones behind them. */
    public final void reduce(int count) {
        long least = lanes[0];
        long most = lanes[count];
        for (int i = 1; i < count; i++) {
            least = Bits.min(least, lanes[i]);
            most = Bits.max(most, lanes[count + i]);
        }
        low = least;
        high = most;
    }
}
