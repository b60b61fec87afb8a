package io.sortsmith.engine.runs;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.elements.Keys;

/**
 * Tells whether two runs take turns in a pattern that repeats, as readings at fixed intervals do. A processor then predicts
 * the branches of their merge. That both advance evenly is not enough: with jitter, each turn is still a matter of chance.
 */
@SortsmithSource.Generated
final class Turns {
    /** The steps of a merge that are tried out. Each run must have so many keys left. */
    static final int STEPS = Long.SIZE;

    /** A longer pattern would repeat too little within those steps to be told from chance. */
    private static final int LONGEST_PATTERN = 40;

    private Turns() {}

    static <K> boolean areRegular(Keys<K, ?> type, K keys, int left, int right) {
        long turns = 0;
        for (int step = 0; step < STEPS; step++) {
            int ofRight = Long.bitCount(turns);
            turns = 2 * turns
                    - Bits.onesIfAbove(type.key(keys, left + step - ofRight), type.key(keys, right + ofRight));
        }
        for (int period = 1; period <= LONGEST_PATTERN; period++) {
            if ((turns ^ (turns >>> period)) << period == 0) {
                return true;
            }
        }
        return false;
    }
}
