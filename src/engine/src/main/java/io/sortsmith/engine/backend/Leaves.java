package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.SortsmithSource.Nullable;

/** Sorts leaves with sorting networks. A leaf is a range that is short enough not to be split any further. */
@SortsmithSource.Generated
public abstract class Leaves<K, V> {
    /** The most that {@link #sortInPlace} takes. */
    public final int inPlaceSize;

    /** The most that {@link #sort} takes, if the staging has room for it. */
    public final int longest;

    Leaves(int inPlaceSize, int longest) {
        this.inPlaceSize = inPlaceSize;
        this.longest = longest;
    }

    /** Sorts a leaf without a call's staging. */
    public abstract void sortInPlace(K keys, V values, int from, int to);

    public abstract void sort(K keys, V values, int from, int to, Staging<?, ?> staging);

    /** Returns the least length, from the given one up, that {@link #sort} need not pad. */
    public int paddedLength(int length) {
        return length;
    }

    /** Returns null unless these networks also merge, and do so sooner than scalar code. */
    public @Nullable MergeKernel<K> mergeKernel() {
        return null;
    }

    /** Calls each vector method of these leaves once, on keys of their own. The offset is 0, or -1 for empty calls. */
    public void exercise(int offset) {}
}
