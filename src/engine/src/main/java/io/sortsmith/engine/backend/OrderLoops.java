package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;

/**
 * The scalar loops that order keys by tags, and leave the keys where they are. A tag has some leading bits of a key above
 * its index. Each loop works on the tags from {@code start} to {@code stop}, and reaches the keys through them.
 *
 * @param <K> the type of the key array
 * @param <T> the type of the array of tags
 */
@SortsmithSource.Generated
public interface OrderLoops<K, T> {
    /** Writes tags that hold only the indexes from 0 on. */
    void number(T tags, int start, int stop);

    /** Finds the bounds of the keys, and the bits in which they differ. */
    void measure(K keys, T tags, int start, int stop, Tagging tagging);

    /** Gives each tag as many of the differing bits as it holds, from the first on. */
    void tag(K keys, T tags, int start, int stop, Tagging tagging);

    /**
     * Does the work of those three for a whole range in a quicker way, and returns whether there is one. Floating-point keys
     * of a leaf are tagged by their values, which also spreads them better, and a wide tag holds a whole key of 32 bits.
     */
    boolean tagAtOnce(K keys, T tags, int start, int stop, Tagging tagging);

    /** Returns the first of some sorted tags whose key belongs before that of the tag before it, or {@code stop}. */
    int nextFall(K keys, T tags, int start, int stop, Tagging tagging);

    /** Writes the index into the keys of each tag, from {@code indexes[0]} on. */
    void readIndexes(T tags, int start, int stop, Tagging tagging, int[] indexes);
}
