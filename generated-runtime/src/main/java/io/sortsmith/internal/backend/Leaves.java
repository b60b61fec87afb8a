package io.sortsmith.internal.backend;

/** Sorts leaves with sorting networks. A leaf is a range that is short enough not to be split any further. */
public abstract class Leaves<K, V> {
    /** The longest leaf of a quicksort. */
    public final int size;

    /** The length to aim for, so that chance seldom makes a leaf too long. */
    public final int aim;

    /** Up to this length, {@link #sortInPlace} is the quickest way. */
    public final int inPlaceSize;

    /** The most that {@link #sort} takes. Up to here, a whole input is sorted sooner as a leaf than by a split. */
    public final int longest;

    Leaves(int size, int inPlaceSize, int longest) {
        this.longest = longest;
        this.size = size;
        this.inPlaceSize = inPlaceSize;
        aim = size - (int) (1.3 * Math.sqrt(size));
    }

    /** Sorts a range of up to {@link #inPlaceSize} with no memory but its own. The leaves of ints take any leaf so. */
    public abstract void sortInPlace(K keys, V values, int from, int to);

    /** Sorts a leaf. It may sort more of {@code [min, max)}, which is partitioned around the leaf. */
    public abstract void sort(K keys, V values, int from, int to, int min, int max, Staging<?, ?> staging);

    /** Returns the length, at least the given one, that {@link #sort} would most like to find room for. */
    int window(int length) {
        return length;
    }
}
