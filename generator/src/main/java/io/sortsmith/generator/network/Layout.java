package io.sortsmith.generator.network;

import java.util.Locale;

/** How a kernel spreads its network over vectors. Either way, wire {@code w} ends in element {@code w}. */
public enum Layout {
    /** Each vector is sorted on its own and the vectors are then merged, as in Bramas's Algorithms 1 and 2. */
    PAPER,
    /** Each lane is sorted across the vectors and these columns are then merged, which takes far fewer shuffles. */
    COLUMNS;

    /** Returns the name in lower case, as it is written in a configuration. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
