package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.elements.Bounds;
import io.sortsmith.engine.elements.Keys;
import io.sortsmith.engine.elements.None;
import java.util.Arrays;

/**
 * Makes tags with two vector passes, which a subclass for each type of key holds. The first copies the keys and finds their
 * bounds. The second shifts each key's distance from the lower bound to the top of its lane, and keeps the leading bits.
 */
@SortsmithSource.Generated
abstract class VectorTags<K> extends Tags<K> implements TagKernel<K> {
    private final Keys<K, ?> type;
    private final Leaves<int[], None> ints;
    private final K exercised;
    private final K exercisedCopy;
    private final int[] exercisedTags = new int[Staging.PADDING];
    private final Bounds exercisedBounds = new Bounds();

    VectorTags(Keys<K, ?> type, Leaves<int[], None> ints) {
        super(SHORTEST, Staging.LONG_LEAF);
        this.type = type;
        this.ints = ints;
        exercised = type.newKeys(Staging.PADDING);
        exercisedCopy = type.newKeys(Staging.PADDING);
        for (int i = 0; i < Staging.PADDING; i++) {
            type.setKey(exercised, i, type.greatest / 2 + i);
        }
    }

    /** The staging's array for the keys. */
    abstract K copyOf(Staging<?, ?> staging);

    /** In these bounds, each NaN has a key of its own. */
    abstract void copyAndBound(K keys, int from, int length, K copy, Bounds bounds);

    /** Writes a tag for each key of the copy, and then tags that sort last up to the padded length. A flip of -1 reverses the order of the keys. */
    abstract void tag(K copy, int length, int[] tags, int from, int padded, int flip, Bounds bounds);

    /**
     * Does the work of both for floating-point keys, by their values. That takes half as many operations as by their bits,
     * and leaves fewer ties. Returns false if the numbers do not suit.
     */
    boolean tagNumbers(K keys, int from, int length, K copy, int[] tags, int at, int padded, int flip, Bounds bounds) {
        return false;
    }

    /**
     * Adds a bias to whole vectors of floating-point keys, and moves those that are not finite to the bounds, which are
     * the bits of numbers. In a pass of its own, this costs the ranges without such keys nothing.
     */
    void addAndClamp(K copy, int from, int to, double bias, long low, long high) {}

    @Override
    final boolean sort(K keys, int from, int length, int at, boolean tied, Staging<?, ?> staging) {
        return sort(keys, from, length, at, tied, 0, staging);
    }

    @Override
    public final boolean order(K keys, int from, int length, boolean descending, Staging<?, ?> staging) {
        return sort(keys, from, length, Staging.FIRST_TAG, false, descending ? -1 : 0, staging);
    }

    private boolean sort(K keys, int from, int length, int at, boolean tied, int flip, Staging<?, ?> staging) {
        if (type.floating && !tied) {
            int padded = padded(length);
            if (tagNumbers(keys, from, length, copyOf(staging), staging.ints, at, padded, flip, staging.leafBounds)) {
                sortTags(at, at + padded, staging);
                return false;
            }
        }
        take(keys, from, length, staging);
        return sortTaken(length, at, flip, staging);
    }

    /** Copies the keys to the staging, and returns their bounds. */
    final Bounds take(K keys, int from, int length, Staging<?, ?> staging) {
        Bounds bounds = staging.leafBounds;
        copyAndBound(keys, from, length, copyOf(staging), bounds);
        bounds.low = Bits.min(bounds.low, type.greatest);
        bounds.high = Bits.min(bounds.high, type.greatest);
        return bounds;
    }

    /** Tags the keys that were taken last, and sorts the tags. Returns whether those tell all keys apart that differ. */
    final boolean sortTaken(int length, int at, int flip, Staging<?, ?> staging) {
        Bounds bounds = staging.leafBounds;
        int padded = padded(length);
        tag(copyOf(staging), length, staging.ints, at, padded, flip, bounds);
        sortTags(at, at + padded, staging);
        return Bits.width(bounds.high - bounds.low) <= Integer.numberOfLeadingZeros(length - 1);
    }

    /** Sorts the first of the staging's ints, which stand for keys alone. */
    final void sortInts(int length, Staging<?, ?> staging) {
        int padded = ints.paddedLength(length);
        Arrays.fill(staging.ints, length, padded, Integer.MAX_VALUE);
        sortTags(0, padded, staging);
    }

    /** The tags in a vector stand in any order, and it may be wider than those of the kernels. */
    private int padded(int length) {
        return ints.paddedLength((length + SHORTEST - 1) & -SHORTEST);
    }

    @Override
    public final void sortTags(int start, int stop, Staging<?, ?> staging) {
        ints.sort(staging.ints, None.VALUES, start, stop, staging);
    }

    @Override
    public final void exercise(int offset) {
        int length = Staging.PADDING;
        ints.exercise(offset);
        copyAndBound(exercised, offset, length, exercisedCopy, exercisedBounds);
        tag(exercisedCopy, length, exercisedTags, offset, length, 0, exercisedBounds);
        tagNumbers(exercised, offset, length, exercisedCopy, exercisedTags, offset, length, 0, exercisedBounds);
        addAndClamp(exercisedCopy, offset, length, 1, 0, 0);
    }
}
