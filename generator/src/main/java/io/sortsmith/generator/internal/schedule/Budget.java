package io.sortsmith.generator.internal.schedule;

import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.lower.Program;
import io.sortsmith.generator.lower.Step;
import java.util.List;

/**
 * The size that one generated method may have, and what counts towards it. The JIT compiles only methods up to a
 * certain size, so a long kernel is cut into several. Each loads the vectors that it works on and stores them again,
 * which counts too. All costs are in units of one vector operation.
 *
 * @param limit the most that a method may cost
 * @param lanewiseLimit the most of that which comparisons and conversions may take
 * @param carriesValues whether each step also moves values
 * @param transfer the cost of loading and storing one vector, with its values
 * @param conversion the further cost of a vector's first load, and again of its last store
 */
record Budget(int limit, int lanewiseLimit, boolean carriesValues, int transfer, int conversion) {

    /** A load and a store count for more than two operations, as each checks its bounds. */
    private static final int LOAD_AND_STORE = 5;

    /** Floating-point numbers are read as integers of the same bits, and written back as what they were. */
    private static final int REINTERPRETATIONS = 3;

    /** In a pair of two widths, the narrower type is widened to fill the lanes. */
    private static final int WIDENING_AND_NARROWING = 8;

    /** The operations that turn the bits of a floating-point number into an integer of the same order. */
    private static final int FLOATING_KEY = 5;

    static Budget of(Elements elements, StageSize size, boolean converts) {
        int transfer = 0;
        for (ElementType type : elements.types()) {
            transfer += LOAD_AND_STORE
                    + (type.isFloating() ? REINTERPRETATIONS : 0)
                    + (type.bits() < elements.lane().bits() ? WIDENING_AND_NARROWING : 0);
        }
        return new Budget(
                size.limit,
                size.lanewiseLimit,
                elements.hasValues(),
                transfer,
                !converts || !elements.key().needsKeys() ? 0 : elements.key().isFloating() ? FLOATING_KEY : 1);
    }

    /** Whether a program fits one method, together with other code of the given cost. */
    boolean fits(Program program, int otherCost) {
        Operations operations = Operations.of(program.steps(), carriesValues, false);
        int conversions = 2 * program.vectors() * conversion;
        return fits(
                operations.total() + conversions + program.vectors() * transfer + otherCost,
                operations.comparisons() + conversions);
    }

    boolean fits(int cost, int lanewise) {
        return cost <= limit && lanewise <= lanewiseLimit;
    }

    int comparisons(Step step) {
        return Operations.of(List.of(step), carriesValues, false).comparisons();
    }

    int cost(Step step) {
        return Operations.of(List.of(step), carriesValues, false).total();
    }
}
