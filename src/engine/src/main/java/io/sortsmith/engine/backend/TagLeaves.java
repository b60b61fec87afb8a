package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;

/**
 * Sorts leaves by their {@link Tags}, on the networks for ints. That doubles the lanes for 64-bit keys, and leaves the JIT
 * few networks to compile. A subclass for each pair of types moves the elements.
 */
@SortsmithSource.Generated
abstract class TagLeaves<K, V> extends Leaves<K, V> {
    private final Tags<K> tags;
    private final Scans<K, V> scans;

    TagLeaves(int inPlaceSize, Tags<K> tags, Scans<K, V> scans) {
        super(inPlaceSize, tags.longest);
        this.tags = tags;
        this.scans = scans;
    }

    /** Puts the elements in the order of the tags from {@code at} on. */
    abstract void follow(K keys, V values, int from, int length, int at, Staging<?, ?> staging);

    /** Sorts up to 16 elements. Equal keys keep the order of their values. */
    abstract void sortFew(K keys, V values, int from, int to);

    @Override
    public final void sort(K keys, V values, int from, int to, Staging<?, ?> staging) {
        if (to - from <= inPlaceSize) {
            sortInPlace(keys, values, from, to);
        } else {
            sortStably(keys, values, from, to, Staging.FIRST_TAG, staging);
        }
    }

    private void sortStably(K keys, V values, int from, int to, int at, Staging<?, ?> staging) {
        if (to - from < tags.shortest) {
            sortFew(keys, values, from, to);
            return;
        }
        boolean exact = tags.sort(keys, from, to - from, at, at != Staging.FIRST_TAG, staging);
        finish(keys, values, from, to, at, exact, staging);
    }

    /** Sorts the elements of a range whose tags are sorted. */
    final void finish(K keys, V values, int from, int to, int at, boolean exact, Staging<?, ?> staging) {
        follow(keys, values, from, to - from, at, staging);
        // The last level is always exact, unless another thread writes to the range.
        if (!exact && at > 0) {
            sortTies(keys, values, from, to, at, staging);
        }
    }

    /**
     * Sorts each group of tied keys that is out of order. A group's own tags start so much earlier that even their padding
     * leaves the tags of the later groups alone.
     */
    private void sortTies(K keys, V values, int from, int to, int at, Staging<?, ?> staging) {
        int[] sorted = staging.ints;
        int toTag = at - from;
        int mask = Tags.indexMask(to - from);
        for (int next = from; next < to; ) {
            int fall = scans.runEnd(keys, next, to, false);
            if (fall == to) {
                return;
            }
            int leading = sorted[toTag + fall] | mask;
            int start = fall - 1;
            while (start > next && (sorted[toTag + start - 1] | mask) == leading) {
                start--;
            }
            next = fall + 1;
            while (next < to && (sorted[toTag + next] | mask) == leading) {
                next++;
            }
            sortStably(keys, values, start, next, at - Staging.PADDING, staging);
        }
    }
}
