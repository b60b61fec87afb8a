package io.sortsmith.generator.internal.schedule;

import io.sortsmith.generator.lower.Program;
import io.sortsmith.generator.lower.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a program into stages that each fit a {@link Budget}.
 *
 * <p>Stages hand over through the array, so the aim is the fewest loads and stores. A beam search tries, for each next
 * stage, groups of 2 to 16 vectors, and runs as many steps inside the group as dependencies and the budget allow.
 */
final class Scheduler {
    /** Partial schedules kept after each stage. More finds slightly better cuts and slows every build. */
    private static final int BEAM = 12;

    /** What a method call is worth, in vectors loaded and stored. */
    private static final int CALL = 2;

    /** The most vectors that a kernel has. Larger programs, from users' networks, get a greedy search. */
    private static final int WIDE = 16;

    /** Beyond this many vectors, each stage starts from the first step that is ready, or the search would take minutes. */
    private static final int HUGE = 64;

    private static final int[] GROUP_SIZES = {2, 4, 8, 16};

    private final List<Step> steps;
    private final Budget budget;
    private final int[] cost;
    private final int[] lanewise;
    private final int[][] vectorsOf;
    private final int[][] stepsOf;
    private final int totalCost;

    private Scheduler(Program program, Budget budget) {
        this.steps = program.steps();
        this.budget = budget;
        cost = steps.stream().mapToInt(budget::cost).toArray();
        lanewise = steps.stream().mapToInt(budget::comparisons).toArray();
        vectorsOf = steps.stream()
                .map(step -> step.vectors().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        stepsOf = new int[program.vectors()][];
        for (int v = 0; v < stepsOf.length; v++) {
            int vector = v;
            stepsOf[v] = IntStream.range(0, steps.size())
                    .filter(s -> steps.get(s).vectors().contains(vector))
                    .toArray();
            if (stepsOf[v].length > 0) {
                for (int converting : new int[] {stepsOf[v][0], stepsOf[v][stepsOf[v].length - 1]}) {
                    cost[converting] += budget.conversion();
                    lanewise[converting] += budget.conversion();
                }
            }
        }
        totalCost = Arrays.stream(cost).sum();
    }

    static List<Stage> schedule(Program program, Budget budget) {
        if (!program.steps().isEmpty() && budget.fits(program, 0)) {
            return List.of(new Stage(program.steps()));
        }
        Scheduler scheduler = new Scheduler(program, budget);
        List<Stage> stages = new ArrayList<>();
        for (Cut cut = scheduler.search(); cut.previous != null; cut = cut.previous) {
            stages.add(
                    0,
                    new Stage(cut.taken.stream().mapToObj(program.steps()::get).toList()));
        }
        return List.copyOf(stages);
    }

    private Cut search() {
        Cut best = steps.isEmpty() ? new Cut(null) : null;
        List<Cut> beam = List.of(new Cut(null));
        while (!beam.isEmpty()) {
            Map<String, Cut> open = new LinkedHashMap<>();
            for (Cut from : beam) {
                for (Cut cut : extensions(from)) {
                    if (best != null && cut.transfers >= best.transfers) {
                        continue;
                    }
                    if (cut.work == totalCost) {
                        best = cut;
                    } else {
                        open.merge(Arrays.toString(cut.done), cut, (a, b) -> a.transfers <= b.transfers ? a : b);
                    }
                }
            }
            beam = open.values().stream()
                    .sorted((a, b) -> Long.compare(a.estimate(), b.estimate()))
                    .limit(stepsOf.length <= WIDE ? BEAM : 1)
                    .toList();
        }
        return Objects.requireNonNull(best);
    }

    private List<Cut> extensions(Cut from) {
        List<Cut> cuts = new ArrayList<>();
        int seeds = stepsOf.length <= HUGE ? WIDE : 1;
        for (int v = 0; v < stepsOf.length && cuts.size() < seeds * GROUP_SIZES.length; v++) {
            int seed = from.readyStep(v);
            if (seed >= 0 && vectorsOf[seed][0] == v) {
                for (int size : GROUP_SIZES) {
                    Cut cut = new Cut(from);
                    for (int step = seed; step >= 0; step = cut.bestStep(size)) {
                        cut.take(step);
                    }
                    cuts.add(cut);
                }
            }
        }
        return cuts;
    }

    /** A partial schedule: its last stage, and the one before. */
    private final class Cut {
        final @Nullable Cut previous;
        final int[] done;
        final BitSet taken = new BitSet();
        final BitSet group = new BitSet();
        int spent;
        int spentLanewise;
        int work;
        int transfers;

        Cut(@Nullable Cut previous) {
            this.previous = previous;
            done = previous == null ? new int[stepsOf.length] : previous.done.clone();
            work = previous == null ? 0 : previous.work;
            transfers = previous == null ? 0 : previous.transfers + CALL;
        }

        /** Transfers so far, plus a guess of 32 for each further method's worth of work; scaled to stay whole. */
        long estimate() {
            return (long) transfers * budget.limit() + 32L * (totalCost - work);
        }

        /** The next step of a vector if nothing else must run before it, else -1. */
        int readyStep(int vector) {
            int step = next(vector);
            if (step >= 0) {
                for (int other : vectorsOf[step]) {
                    if (next(other) != step) {
                        return -1;
                    }
                }
            }
            return step;
        }

        /** Of the steps that fit, the one that needs the fewest new vectors, and of those the earliest; else -1. */
        int bestStep(int groupSize) {
            int best = -1;
            int fewest = Integer.MAX_VALUE;
            for (int v = 0; v < done.length; v++) {
                int step = readyStep(v);
                if (step < 0) {
                    continue;
                }
                int added = newVectors(step);
                if (group.cardinality() + added <= groupSize
                        && budget.fits(spent + cost[step] + added * budget.transfer(), spentLanewise + lanewise[step])
                        && (added < fewest || (added == fewest && step < best))) {
                    best = step;
                    fewest = added;
                }
            }
            return best;
        }

        void take(int step) {
            int added = newVectors(step);
            transfers += added;
            spent += cost[step] + added * budget.transfer();
            spentLanewise += lanewise[step];
            work += cost[step];
            taken.set(step);
            for (int vector : vectorsOf[step]) {
                group.set(vector);
                done[vector]++;
            }
        }

        private int next(int vector) {
            return done[vector] < stepsOf[vector].length ? stepsOf[vector][done[vector]] : -1;
        }

        private int newVectors(int step) {
            int added = 0;
            for (int vector : vectorsOf[step]) {
                added += group.get(vector) ? 0 : 1;
            }
            return added;
        }
    }
}
