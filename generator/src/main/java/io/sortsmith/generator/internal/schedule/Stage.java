package io.sortsmith.generator.internal.schedule;

import io.sortsmith.generator.lower.Step;
import java.util.List;

/**
 * The steps of one generated method.
 *
 * @param vectors those that the steps touch, which the method loads and stores
 */
public record Stage(List<Step> steps, List<Integer> vectors) {
    Stage(List<Step> steps) {
        this(
                steps,
                steps.stream()
                        .flatMap(step -> step.vectors().stream())
                        .distinct()
                        .sorted()
                        .toList());
    }
}
