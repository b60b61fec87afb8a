package io.sortsmith.generator.internal.schedule;

import java.util.List;
import io.sortsmith.generator.lower.Step;
/** The steps of one generated method, which loads the vectors that they touch and stores them again. */
public record Stage(List<Step> steps) {
    public List<Integer> vectors() {
        return steps.stream().flatMap(step -> step.vectors().stream()).distinct().sorted().toList();
    }
}
