package io.sortsmith.engine.policy;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Bounds;
import io.sortsmith.engine.elements.CloseLongs;
import java.util.Arrays;
import java.util.Objects;

/** The rule for which ranges go to {@code Arrays.sort} because that is quicker. */
@SortsmithSource.Generated
public final class Handover {
    /** The JDK's native code sorts these lengths sooner than scalar code. It sorts fewer keys by insertion. */
    private static final int SHORTEST_NATIVE = 17;

    private static final int LONGEST_NATIVE = 320;

    /** With up to so many distinct keys, a few passes of a vector partition are quicker than counting them. */
    public static final int VERY_FEW_KEYS = 16;

    /** Whether the JDK's sort is native vector code for the type, while ours is scalar. */
    private final boolean jdkIsQuicker;

    public Handover(boolean jdkIsQuicker) {
        this.jdkIsQuicker = jdkIsQuicker;
    }

    public boolean takesLength(int length) {
        return jdkIsQuicker && length >= SHORTEST_NATIVE && length <= LONGEST_NATIVE;
    }

    public boolean takesRepeats(int distinctKeys) {
        return jdkIsQuicker && distinctKeys <= VERY_FEW_KEYS;
    }

    /** For a range that fits the scratch, and whose keys are too skewed to be counted, so that only pivots can split it. */
    public boolean takesSkewedKeys() {
        return jdkIsQuicker;
    }

    /** As {@link #sort}, for keys whose bounds are known. Close longs go as ints, of which a vector holds twice as many. */
    @SuppressWarnings({"all", "PatternMatchingInstanceof"})
    public static <K> void sortWithin(K keys, int from, int to, Bounds bounds, int[] ints) {
        if (keys instanceof long[] && CloseLongs.areWithin(bounds) && to - from <= ints.length) {
            CloseLongs.narrow((long[]) keys, from, to - from, bounds, ints);
            Arrays.sort(ints, 0, to - from);
            CloseLongs.widen((long[]) keys, from, to - from, bounds, ints);
        } else {
            sort(keys, from, to);
        }
    }

    /** Calls {@code Arrays.sort} on an array of ints, longs, floats or doubles. */
    @SuppressWarnings({"all", "PatternMatchingInstanceof"})
    public static <K> void sort(K keys, int from, int to) {
        if (keys instanceof int[]) {
            Arrays.sort((int[]) keys, from, to);
        } else if (keys instanceof long[]) {
            Arrays.sort((long[]) keys, from, to);
        } else if (keys instanceof float[]) {
            Arrays.sort((float[]) keys, from, to);
        } else {
            Arrays.sort((double[]) Objects.requireNonNull(keys), from, to);
        }
    }
}
