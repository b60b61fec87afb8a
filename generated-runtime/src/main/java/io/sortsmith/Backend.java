package io.sortsmith;

/**
 * The steps that the algorithms are made of, for one pair of array types.
 *
 * <p>Outside a back end, a key is a {@code long} whose signed order is the sort order. All NaNs share the greatest key.
 * A back end keeps nothing of a call, so threads share it.
 *
 * @param <K> the type of the key array
 * @param <V> the type of the value array, or {@link None}
 */
abstract class Backend<K, V> {
    /** The most elements that {@link #sortLeaf} takes. */
    final int leafSize;

    /** The size that splits aim for: short of a full leaf by their usual error, as overshooting costs a partition. */
    final int leafAim;

    Backend(int leafSize) {
        this.leafSize = leafSize;
        leafAim = leafSize - (int) (1.3 * Math.sqrt(leafSize));
    }

    /** From how many runs on this back end beats the merge in {@code Arrays.sort}, even where that predicts well. */
    abstract int mostMergedRuns(int length);

    /** Whether {@code Arrays.sort} can sort so many elements, and is quicker at it. */
    abstract boolean losesToJdk(int length);

    /** Access to single elements. */
    abstract ScalarBackend<K, V> scalar();

    /** Moves the keys that are at most {@code pivot}, which is below the greatest key, first. Returns their end. */
    abstract int partition(K keys, V values, int from, int to, long pivot);

    /** Sorts a short range. It may sort more of {@code [min, max)}, which is partitioned around the range. */
    abstract void sortLeaf(K keys, V values, int from, int to, int min, int max);

    /** Returns the index of the first key outside {@code [low, high]}, or {@code to}. */
    abstract int skipWithin(K keys, int from, int to, long low, long high);

    /** Returns where the keys from {@code from}, at least one, stop rising or falling. Equal keys continue a run. */
    abstract int runEnd(K keys, int from, int to, boolean falling);

    abstract void reverse(K keys, V values, int from, int to);
}
