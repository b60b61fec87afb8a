package io.sortsmith.internal.backend;

/**
 * A back end, and the limits that say which of its loops a range gets. The dispatcher makes routes.
 *
 * @param twoWayUpTo ranges up to this length are split two ways; 0 splits many ways even to select
 * @param countsToLeaves whether counting stops at leaves, or goes on until nearly every key is in its place
 * @param talliesFrom the shortest range whose repeated keys are counted, not split
 * @param mergeLevels the levels of merging that cost as much as sorting
 * @param jdkUpTo {@code Arrays.sort} gets the lengths from {@link #JDK_FROM} to this; 0 unless it is native code and wins there
 * @param jdkPartitionsFaster whether the JDK's partition is native and ours scalar, so that it gets what only pivots can split
 */
public record Route<K, V>(
        Backend<K, V> backend,
        int twoWayUpTo,
        boolean countsToLeaves,
        int talliesFrom,
        double mergeLevels,
        int jdkUpTo,
        boolean jdkPartitionsFaster) {
    /** The JDK sorts fewer keys by insertion, even where it has native code. */
    public static final int JDK_FROM = 17;

    public boolean handsToJdk(int length) {
        return length <= jdkUpTo && length >= JDK_FROM;
    }

    public boolean tallies(int length) {
        return length >= talliesFrom;
    }
}
