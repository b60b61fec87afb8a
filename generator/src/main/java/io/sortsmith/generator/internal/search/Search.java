package io.sortsmith.generator.internal.search;

import io.sortsmith.generator.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs tournaments of walks on all processors. The steps are numbered through all tournaments, and of two equally good finds the one with
 * the lower number counts, so a seed and a number of steps give the same network on any machine.
 */
public final class Search {
    /** A network, and the number of steps that it takes to find it. */
    public record Find(Network network, long steps) {}

    /** The prefix decides much, so many walks start. After each round, the better half goes on for twice as long. */
    private static final int ROUNDS = 5;

    private static final int WALKS = 1 << (ROUNDS - 1);
    private static final long STEPS_PER_ROUND = 2_400_000;
    /** A step's time follows the size of its network, so the clock is looked at after steps on so many comparators in all. */
    private static final int COMPARATORS_PER_LOOK = 50_000;

    /** Larger odd sizes are always made from the next even one. */
    private static final int LARGEST_SEARCHED_ASYMMETRICALLY = 17;

    private final Goal goal;
    private final SplittableRandom seeds;
    private final long steps;
    private final BooleanSupplier stop;
    private final Consumer<Find> onImprovement;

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
                        hold(order);
                    }
                });
    }

    private record Order(long seed, long firstStep) {}

    private synchronized @Nullable Order next() {
        if (stepsHandedOut > 0 && (stepsHandedOut >= steps || stop.getAsBoolean())) {
            return null;
        }
        Order order = new Order(seeds.nextLong(), stepsHandedOut);
        stepsHandedOut += ROUNDS * STEPS_PER_ROUND;
        return order;
    }

    private void hold(Order order) {
        SplittableRandom random = new SplittableRandom(order.seed());
        boolean canNarrow = goal.wires() % 2 == 1 && goal.sorts() && goal.start() == null && !goal.shallow();
        Goal walked = canNarrow && random.nextInt(3) < (goal.wires() > LARGEST_SEARCHED_ASYMMETRICALLY ? 3 : 1)
                ? new Goal(goal.wires() + 1, null, 0, false, null)
                : goal;
        List<Walk> walks = new ArrayList<>();
        long step = order.firstStep();
        for (int round = 0; round < ROUNDS; round++) {
            walks.sort(java.util.Comparator.comparingLong(Walk::best));
            for (int i = 0; i < WALKS >> round; i++) {
                if (round == 0) {
                    walks.add(new Walk(walked, random.nextLong()));
                }
                long end = step + STEPS_PER_ROUND / (WALKS >> round);
                if (!walk(walks.get(i), step, end)) {
                    return;
                }
                step = end;
            }
        }
    }

    /** Returns false if the search is over. */
    private boolean walk(Walk walk, long after, long last) {
        int unwatched = COMPARATORS_PER_LOOK;
        for (long step = after + 1; step <= last; step++) {
            if (walk.step()) {
                Network found = walk.network();
                Network network = found.wires() > goal.wires() ? Narrowing.of(found) : found;
                long cost = goal.cost(network.size(), network.depth());
                if (cost <= bestCost) {
                    offer(new Find(network, step), cost);
                    // Whoever hears of a find may take long to prove and write it.
                    unwatched = COMPARATORS_PER_LOOK;
                }
            }
            unwatched += walk.size() + 1;
            if (step >= steps || (unwatched >= COMPARATORS_PER_LOOK && stop.getAsBoolean())) {
                return false;
            }
            unwatched = unwatched >= COMPARATORS_PER_LOOK ? 0 : unwatched;
        }
        return true;
    }

    private synchronized void offer(Find find, long cost) {
        if (best == null || cost < bestCost || (cost == bestCost && find.steps() < best.steps())) {
            best = find;
            bestCost = cost;
            onImprovement.accept(find);
        }
    }
}
