package io.sortsmith.generator.internal.schedule;

import java.util.List;
import io.sortsmith.generator.lower.Step;
/**
 * What a method may hold, in units of one vector operation.
 *
 * @param carriesValues whether each step also moves values
 * @param transfer the cost of loading and storing one vector, with its values
 * @param conversion the further cost of a vector's first load, and again of its last store
 */
public record Budget(boolean carriesValues, int transfer, int conversion) {
    /**
     * Larger methods save loads and stores, but C1 runs out of virtual registers on them, and a method that it has
     * given up on can stay unoptimised for the life of the JVM. The runtime's JitLimitsTest guards this value.
     */
    public static final int LIMIT = Integer.getInteger("LIMIT", 200);

    /** The cost of loading and storing one vector of one array, with no change of type. */
    public static final int PLAIN_TRANSFER = Integer.getInteger("XFER", 4);

    int cost(Step step) {
        return Operations.of(List.of(step), carriesValues, false).total();
    }
}
