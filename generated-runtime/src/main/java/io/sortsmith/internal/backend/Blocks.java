package io.sortsmith.internal.backend;

/** How far the block of each part has been filled, in a split by blocks. */
public final class Blocks {
    /** For each part, where in the buffer its next element goes. */
    public final int[] fill = new int[PartTable.PARTS];

    /** For each part, the elements that it has sent back to the array in full blocks. */
    public final int[] flushed = new int[PartTable.PARTS];

    /** The part whose block was filled last. */
    public int full;
}
