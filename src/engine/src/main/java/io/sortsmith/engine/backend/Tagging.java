package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;

/** How {@link OrderLoops} make the tags of a range. The bounds are those of the group of keys that was measured last. */
@SortsmithSource.Generated
public class Tagging {
    /** The first key of the range, from which the indexes in the tags count. */
    public int from;

    /** The lower bits of a tag, which hold an index. */
    public int indexMask;

    /** Minus one for a descending order, and else 0. */
    public int flip;

    public long low;
    public long high;

    /** The bits in which any two of the keys differ. */
    public long differing;

    /** Whether the tags that were made last hold all bits in which their keys differ. */
    public boolean exact;

    /** Starts with all at 0. */
    public Tagging() {}
}
