package io.sortsmith.generator.internal.schedule;

import io.sortsmith.generator.lower.Step;
import java.util.List;

/**
 * Counts of Vector API calls, without loads, stores and conversions.
 *
 * @param comparisons min, max and compare
 */
public record Operations(int comparisons, int permutes, int twoSourcePermutes, int blends) {
    public static Operations of(List<Step> steps, boolean carriesValues, boolean twoSource) {
        int arrays = carriesValues ? 2 : 1;
        int comparisons = 0;
        int permutes = 0;
        int twoSourcePermutes = 0;
        int blends = 0;
        for (Step step : steps) {
            if (step instanceof Step.Permute) {
                permutes += arrays;
            } else if (step instanceof Step.MinMax) {
                comparisons += carriesValues ? 3 : 2;
                blends += carriesValues ? 2 : 0;
            } else if (step instanceof Step.Exchange) {
                comparisons += carriesValues ? 3 : 2;
                permutes += arrays;
                blends += arrays;
            } else {
                Step.Regroup regroup = (Step.Regroup) step;
                for (Blend blend : List.of(Blend.of(regroup.firstIndexes()), Blend.of(regroup.secondIndexes()))) {
                    boolean selects = twoSource && blend.permutes() > 0;
                    twoSourcePermutes += selects ? arrays : 0;
                    permutes += selects ? 0 : arrays * blend.permutes();
                    blends += selects ? 0 : arrays;
                }
            }
        }
        return new Operations(comparisons, permutes, twoSourcePermutes, blends);
    }

    public int total() {
        return comparisons + permutes + twoSourcePermutes + blends;
    }
}
