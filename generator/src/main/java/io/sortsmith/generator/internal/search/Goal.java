package io.sortsmith.generator.internal.search;

import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Selection;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a search is for.
 *
 * @param selection the outputs that must be right, or null for all
 * @param firstRun for a merger, the length of the first of its two sorted runs; else 0
 * @param shallow whether fewer layers count before fewer comparators
 * @param start the network to improve, or null to start from nothing
 */
public record Goal(
        int wires,
        @Nullable Selection selection,
        int firstRun,
        boolean shallow,
        @Nullable Network start) {
    /** A pattern of zeros and ones is held in an int. */
    public static final int MAX_WIRES = 32;

    /** The outputs that must be right. */
    int[] ranks() {
        return selection == null
                ? IntStream.range(0, wires).toArray()
                : selection.ranks().stream().mapToInt(rank -> rank).toArray();
    }

    boolean sorts() {
        return selection == null && firstRun == 0;
    }

    /** Lower is better. */
    long cost(int size, int depth) {
        return shallow ? ((long) depth << Integer.SIZE) + size : ((long) size << Integer.SIZE) + depth;
    }
}
