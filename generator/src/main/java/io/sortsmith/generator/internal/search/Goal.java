package io.sortsmith.generator.internal.search;

import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Selection;
import org.jspecify.annotations.Nullable;

/**
 * What a search is for.
 *
 * @param selection the outputs that must be right, or null for all
 * @param shallow whether fewer layers count before fewer comparators
 * @param start the network to improve, or null to start from nothing
 */
public record Goal(
        int wires,
        @Nullable Selection selection,
        boolean shallow,
        @Nullable Network start) {
    /** A pattern of zeros and ones is held in an int. */
    public static final int MAX_WIRES = 32;

    /** Lower is better. */
    long cost(int size, int depth) {
        return shallow ? ((long) depth << Integer.SIZE) + size : ((long) size << Integer.SIZE) + depth;
    }
}
