package io.sortsmith.generator.internal.schedule;

import java.util.stream.IntStream;

/**
 * How a kernel sorts fewer keys than its vectors hold, with no masks and no scratch. A vector that would reach past
 * the end is loaded further back, and its lanes that repeat keys are turned into padding. After the sort it is rotated
 * by as far as it was moved. The vectors are stored last to first, so that real keys overwrite the padding.
 */
public record Overlap(int vectors, int lanes) {
    private static final int PADDING = -1;

    /** Proves the scheme for every length that it serves. */
    public Overlap {
        for (int length = vectors / 2 * lanes; length <= vectors * lanes; length++) {
            check(vectors, lanes, length);
        }
    }

    /** The range fills at least half of the vectors, so only the others ever move. */
    public boolean moves(int vector) {
        return vector >= vectors / 2;
    }

    /** Follows the indexes of the elements through the loads, and their ranks through the stores. */
    private static void check(int vectors, int lanes, int length) {
        int[] loads = new int[length];
        int[] ranks = new int[length];
        for (int v = vectors - 1; v >= 0; v--) {
            int at = Math.min(v * lanes, length - lanes);
            int repeated = Math.min(v * lanes - at, lanes);
            for (int lane = 0; lane < lanes; lane++) {
                loads[at + lane] += lane < repeated ? 0 : 1;
                int rank = v * lanes + Math.floorMod(lane - repeated, lanes);
                ranks[at + lane] = rank < length ? rank : PADDING;
            }
        }
        if (!IntStream.range(0, length).allMatch(i -> loads[i] == 1 && ranks[i] == i)) {
            throw new IllegalStateException("overlapping loads lose a key of " + length);
        }
    }
}
