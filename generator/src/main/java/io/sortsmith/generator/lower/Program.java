package io.sortsmith.generator.lower;

import java.util.List;

/**
 * A straight-line vector program. Vector {@code v} is loaded from elements {@code v * lanes} onwards before the first
 * step and stored there after the last.
 *
 * @param vectors the number of vectors
 * @param lanes the lanes of each
 * @param steps in the order in which they run
 */
public record Program(int vectors, int lanes, List<Step> steps) {
    /** Copies the list. */
    public Program {
        steps = List.copyOf(steps);
    }
}
