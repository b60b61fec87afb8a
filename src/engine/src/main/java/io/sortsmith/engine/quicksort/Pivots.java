package io.sortsmith.engine.quicksort;

import static io.sortsmith.engine.elements.Bits.median;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.elements.Keys;

/** Chooses pivots: from a sample, or by interpolation between the known bounds of a range's keys. */
@SortsmithSource.Generated
public final class Pivots {
    /** A sample triples while its parts stay this long. Larger samples split better, and miss the cache more. */
    private static final int SHORTEST_SAMPLED_PART = 256;

    /** For a shorter range, nine keys cost more than the better split saves. */
    private static final int SHORTEST_FOR_NINE = 65;

    private static final int MOST_LEVELS = 4;

    /** A split within 1/12 of its prediction counts as even. Looser saves samples, and risks lopsided splits. */
    private static final int TOLERANCE = 12;

    /** A key is small if it has this many bits fewer than its upper bound. The median of even keys seldom is. */
    private static final int SMALL_BITS = 5;

    private Pivots() {}

    /** The median of medians of 3 to 243 keys. Their places are scattered, so that periodic input does no harm. */
    static <K, V> long sample(Keys<K, V> type, K keys, int from, int length) {
        return length < SHORTEST_FOR_NINE
                ? type.medianKey(keys, from + length / 6, from + length / 2, from + length - 1 - length / 6)
                : sample(type, keys, from, length, MOST_LEVELS);
    }

    /** The pivot, below {@code high}, that leaves a whole number of well-filled leaves on each side of even keys. */
    static long interpolate(long low, long high, int length, int leafSize) {
        // Aiming a little lower keeps chance from making a leaf too long.
        int leaves = (length - 1) / (leafSize - (int) (1.3 * Math.sqrt(leafSize))) + 1;
        return low + (long) (unsigned(high - low) * (0.49999 - (leaves & 1) * 0.5 / leaves));
    }

    /** Whether {@code left} of {@code length} keys is about what a pivot takes of evenly spread keys. */
    static boolean predicts(long low, long high, long pivot, int left, int length) {
        // Small keys lie in the middle of any wide bounds around zero, however they are spread.
        if (low < 0 && Math.abs(pivot) < high >> SMALL_BITS) {
            return false;
        }
        double range = unsigned(high - low) + 1;
        return Math.abs((unsigned(pivot - low) + 1) * length - left * range) * TOLERANCE < length * range;
    }

    private static <K, V> long sample(Keys<K, V> type, K keys, int from, int length, int levels) {
        int third = length / 3;
        if (levels > 1 && third >= 3 * SHORTEST_SAMPLED_PART) {
            return median(
                    sample(type, keys, from, third, levels - 1),
                    sample(type, keys, from + third, third, levels - 1),
                    sample(type, keys, from + 2 * third, third, levels - 1));
        }
        int ninth = third / 3;
        return median(
                ofThree(type, keys, from, ninth),
                ofThree(type, keys, from + third, ninth),
                ofThree(type, keys, from + 2 * third, ninth));
    }

    private static <K, V> long ofThree(Keys<K, V> type, K keys, int from, int part) {
        int one = Bits.scatter(from + part, part);
        int other = Bits.scatter(from - part, part);
        return type.medianKey(keys, from + one, from + part + other, from + 3 * part - 1 - one);
    }

    private static double unsigned(long value) {
        return (double) (value >>> 1) * 2 + (double) (value & 1);
    }
}
