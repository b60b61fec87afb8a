package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;

/**
 * Makes and sorts the tags of a leaf, for all pairs with one type of key. A tag is an int with the leading bits in which
 * the leaf's keys differ, above its key's index. So tags give the order of the keys, except among those whose leading
 * bits tie, and equal keys keep their order.
 *
 * @param <K> the type of the key array
 */
@SortsmithSource.Generated
abstract class Tags<K> {
    /** The fewest and the most keys that {@link #sort} takes. */
    final int shortest;

    final int longest;

    Tags(int shortest, int longest) {
        this.shortest = shortest;
        this.longest = longest;
    }

    /** The lower bits of a tag, which hold an index below the length. */
    static int indexMask(int length) {
        return -1 >>> Integer.numberOfLeadingZeros(length - 1);
    }

    /**
     * Copies the keys to the staging, and leaves their sorted tags in its ints from {@code at} on. Less than {@link
     * Staging#PADDING} further ints may be overwritten. Returns whether only equal keys can tie.
     *
     * @param tied whether these keys have tied before. Their tags then start with the first bit in which any two differ.
     */
    abstract boolean sort(K keys, int from, int length, int at, boolean tied, Staging<?, ?> staging);
}
