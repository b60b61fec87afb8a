package io.sortsmith.engine.deal;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Bounds;

/**
 * Equally wide intervals of keys, and a count for each. A key's bucket is {@code (biased(key, bias) - origin) >>> shift}.
 * The bias is a number that is added to floating-point keys, so that all have one exponent and their bits are spread as
 * their values are. No key is a NaN, and all biased numbers have one sign.
 */
@SortsmithSource.Generated
public final class Buckets extends Bounds {
    /** Adding it changes no number, not even a zero. */
    public static final double NO_BIAS = -0.0;

    public final int[] counts;

    /** The least and the greatest of three medians of the keys, by which the buckets are judged. */
    public long lesser;

    public long greater;

    public long origin;
    public double bias;
    public int shift;

    public Buckets(int most) {
        counts = new int[most];
    }
}
