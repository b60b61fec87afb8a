package io.sortsmith.generator.internal.search;

import io.sortsmith.generator.network.Network;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs walks on all processors. The steps are numbered through all walks, and of two equally good finds the one with
 * the lower number counts, so a seed and a number of steps give the same network on any machine.
 */
public final class Search {
    /** A network, and the number of steps that it takes to find it. */
    public record Find(Network network, long steps) {}

    private static final long SHORTEST_WALK = 500_000;
    private static final int STEPS_PER_LOOK_AT_THE_CLOCK = 1024;

    private final Goal goal;
    private final SplittableRandom seeds;
    private final long steps;
    private final BooleanSupplier stop;
    private final Consumer<Find> onImprovement;
    private long walks;
    private long stepsHandedOut;
    private volatile long bestCost = Long.MAX_VALUE;
    private @Nullable Find best;

    /** The action sees each find that beats those before, on one thread at a time. */
    public Search(Goal goal, long seed, long steps, BooleanSupplier stop, Consumer<Find> onImprovement) {
        this.goal = goal;
        this.seeds = new SplittableRandom(seed);
        this.steps = steps;
        this.stop = stop;
        this.onImprovement = onImprovement;
    }

    /** Searches until the steps are used up or it is told to stop. There is always at least one find. */
    public void run() {
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(processor -> {
                    for (Order order = next(); order != null; order = next()) {
                        walk(order);
                    }
                });
    }

    private record Order(long seed, long firstStep, long endStep) {}

    /** Most walks are short, since the prefix decides much. Every second is twice as long, every fourth four times, and so on. */
    private synchronized @Nullable Order next() {
        if (walks > 0 && (stepsHandedOut >= steps || stop.getAsBoolean())) {
            return null;
        }
        long first = stepsHandedOut;
        walks++;
        stepsHandedOut += SHORTEST_WALK * Math.min(Long.lowestOneBit(walks), 16);
        return new Order(seeds.nextLong(), first, Math.max(1, Math.min(steps, stepsHandedOut)));
    }

    private void walk(Order order) {
        Walk walk = new Walk(goal, order.seed());
        for (long step = order.firstStep() + 1; step <= order.endStep(); step++) {
            if (walk.step() && walk.best() <= bestCost) {
                offer(new Find(walk.network(), step), walk.best());
            }
            if (step % STEPS_PER_LOOK_AT_THE_CLOCK == 0 && stop.getAsBoolean()) {
                return;
            }
        }
    }

    private synchronized void offer(Find find, long cost) {
        if (best == null || cost < bestCost || (cost == bestCost && find.steps() < best.steps())) {
            best = find;
            bestCost = cost;
            onImprovement.accept(find);
        }
    }
}
