package io.sortsmith.internal.policy;

import java.util.Arrays;
import java.util.Objects;

/**
 * The rule for which ranges go to {@code Arrays.sort}. Everything that hands one over asks here.
 *
 * @param jdkIsQuicker whether the JDK's sort is native vector code for the type, while ours is scalar
 */
public record Handover(boolean jdkIsQuicker) {
    /** The JDK's native code sorts these lengths sooner than scalar code. It sorts fewer keys by insertion. */
    private static final int SHORTEST_NATIVE = 17;

    private static final int LONGEST_NATIVE = 320;

    /** With up to so many distinct keys, a few passes of a vector partition are quicker than counting them. */
    public static final int VERY_FEW_KEYS = 16;

    /** Fewer texts are sorted sooner by comparing them. */
    private static final int FEWEST_TEXTS = 48;

    /** The JDK's merge sort wins on texts if at most one in so many neighbours goes against the others. */
    private static final int DISORDER_SHARE = 6;

    /** Texts count as a tree, like the paths of a file system, if more than one in so many neighbours jumps. */
    private static final int BRANCHING_SHARE = 5;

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

    /** The JDK counts bytes, shorts and chars, which wins once there are about as many keys as possible values. */
    public static boolean takesNarrowKeys(int keyBits, int length) {
        return length > 1 << keyBits;
    }

    public static boolean takesFewTexts(int length) {
        return length < FEWEST_TEXTS;
    }

    /**
     * The JDK's merge sort wins on texts that are nearly in order, either way, or that come in groups, such as paths
     * by folder.
     *
     * @param falls how many of the sampled pairs of neighbours are out of order
     * @param grouped how many of them share a much longer start than other texts do
     */
    public static boolean takesOrderedTexts(int samples, int falls, int grouped) {
        return 2 * grouped > samples || Math.min(falls, samples - falls) * DISORDER_SHARE <= samples;
    }

    /**
     * The JDK's comparison passes a shared start with vector code. So it wins on texts that branch at many depths, such as
     * paths, of which each window of characters tells only a few apart.
     *
     * @param jumps how often the start that neighbours share jumps in a sorted sample
     */
    public static boolean takesBranchingTexts(int samples, int jumps) {
        return jumps * BRANCHING_SHARE > samples;
    }

    /** Calls {@code Arrays.sort} on an array of ints, longs, floats or doubles. */
    public static <K> void sort(K keys, int from, int to) {
        if (keys instanceof int[] ints) {
            Arrays.sort(ints, from, to);
        } else if (keys instanceof long[] longs) {
            Arrays.sort(longs, from, to);
        } else if (keys instanceof float[] floats) {
            Arrays.sort(floats, from, to);
        } else {
            Arrays.sort((double[]) Objects.requireNonNull(keys), from, to);
        }
    }
}
