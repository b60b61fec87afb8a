package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;

/** How a partition rearranges a vector, from the quickest way to the slowest. */
@SortsmithSource.Generated
public enum Rearrangement {
    /** Two {@code compress} operations and a reversal. */
    COMPRESS,
    /** {@code selectFrom}, with the row of a flat table that the mask's bits pick. */
    INDEXES,
    /** The same with a table of shuffles, each an object that must be checked. */
    SHUFFLES,
    /** The same where the mask's bits take a reduction, of which one serves a whole block. */
    REDUCTION
}
