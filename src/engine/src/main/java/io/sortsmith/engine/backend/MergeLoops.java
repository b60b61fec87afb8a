package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Holder;

/** The scalar loops that find and merge runs. A run is a stretch of keys that only rise, or only fall. */
@SortsmithSource.Generated
public interface MergeLoops<K, V> {
    /** The strays that {@link #keepRising} allows beyond their share, which means little at the start. */
    int FIRST_STRAYS = 32;

    /** Returns where the run that holds {@code last} starts, at {@code from} or later. */
    int runStart(K keys, int from, int last, boolean falling);

    /**
     * Gathers rising keys at the front, and returns their end. A key below the last one kept is a stray, and makes
     * that one a stray too. Stops once more than one in {@code share} are strays.
     */
    int keepRising(K keys, V values, int from, int to, int share);

    /** Moves the elements whose key is not the given one to the front, and returns their end. None is before {@code first}. */
    int gatherOthers(K keys, V values, int from, int first, int to, long common);

    /**
     * Merges two runs in the buffer from both ends, into a place that starts at {@code at}. It writes the first and the
     * last {@code steps} elements, which are no more than either run has, and no NaN. Returns how many of those came
     * from the left run: at the front in the lower half of the result, and at the back in the upper.
     *
     * @param regular whether the runs take turns so regularly that a branch for each element would be predicted
     */
    long mergeEnds(
            Holder<K, V> buffer,
            int left,
            int leftEnd,
            int right,
            int rightEnd,
            K keys,
            V values,
            int at,
            int steps,
            boolean regular);
}
