package io.sortsmith.internal.backend;

/**
 * A back end, and the limits that say which of its loops a range gets. The dispatcher makes routes.
 *
 * @param twoWayUpTo ranges up to this length are split two ways; 0 splits many ways even to select
 * @param countsToLeaves whether counting stops at leaves, or goes on until nearly every key is in its place
 * @param talliesFrom the shortest range whose repeated keys are counted, not split
 * @param mergeLevels the levels of merging that cost as much as sorting
 * @param jdkUpTo {@code Arrays.sort} gets the lengths from {@link #JDK_FROM} to this; 0 unless it is native code and wins there
 */
public record Route<K, V>(
        Backend<K, V> backend,
        int twoWayUpTo,
        boolean countsToLeaves,
        int talliesFrom,
        double mergeLevels,
        int jdkUpTo) {
    /** The JDK sorts fewer keys by insertion, even where it has native code. */
    public static final int JDK_FROM = 17;

    public boolean handsToJdk(int length) {
        return length <= jdkUpTo && length >= JDK_FROM;
    }

    /** Whether the JDK has a native partition where this route has a scalar one. It then gets what only pivots can split. */
    public boolean jdkPartitionsFaster() {
        return jdkUpTo > 0 && !backend.isVector();
    }

    public boolean tallies(int length) {
        return length >= talliesFrom;
    }
}
