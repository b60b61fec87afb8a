package io.sortsmith.generator.internal.schedule;

import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.lower.Program;
import io.sortsmith.generator.lower.Step;
import java.util.List;

/**
 * What a method may hold, in units of one vector operation.
 *
 * @param limit the most that a method may cost
 * @param carriesValues whether each step also moves values
 * @param transfer the cost of loading and storing one vector, with its values
 * @param conversion the further cost of a vector's first load, and again of its last store
 */
record Budget(int limit, boolean carriesValues, int transfer, int conversion) {

    private static final int LOAD_AND_STORE = 5;
    private static final int REINTERPRETATIONS = 3;
    private static final int WIDENING_AND_NARROWING = 8;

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
                elements.hasValues(),
                transfer,
                !converts || !elements.key().needsKeys() ? 0 : elements.key().isFloating() ? FLOATING_KEY : 1);
    }

    /** What a program would cost as one method. */
    int cost(Program program) {
        return program.steps().stream().mapToInt(this::cost).sum() + program.vectors() * (transfer + 2 * conversion);
    }

    int cost(Step step) {
        return Operations.of(List.of(step), carriesValues, false).total();
    }
}
