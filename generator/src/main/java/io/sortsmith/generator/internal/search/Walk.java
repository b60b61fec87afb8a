package io.sortsmith.generator.internal.search;

import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One run of the search: a random walk among the networks that begin with one prefix and do the job. The ideas are
 * those that Bert Dobbelaere describes for SorterHunter. A step is one mutation tried, and a seed fixes every step.
 */
final class Walk {
    /** One step in this many adds a comparator. */
    private static final int GROWTH_INTERVAL = 1500;

    /** With more wires, a short prefix leaves too many patterns. */
    private static final int SMALL = 16;

    private final Goal goal;
    private final SplittableRandom random;
    private final List<Comparator> prefix;
    private final Examiner examiner;
    private final int[] prefixDepths;
    private final int[] depths;

    /** In a search for few layers, it looks for a network with one fewer than the best so far. */
    private @Nullable Annealing annealing;

    private final boolean symmetric;
    private Candidate current;
    private Candidate trial;
    private int size;
    private int depth;
    private long tallness = Long.MAX_VALUE;
    private long best = Long.MAX_VALUE;

    Walk(Goal goal, long seed) {
        this.goal = goal;
        random = new SplittableRandom(seed);
        int wires = goal.wires();
        Network start = goal.start();
        // Nearly all of the smallest networks are symmetric, but many of the shallowest are not.
        int symmetricEighths = wires % 2 == 1 ? 0 : goal.shallow() ? 4 : 7;
        symmetric = start == null && goal.firstRun() == 0 && random.nextInt(8) < symmetricEighths;
        Prefix chosen = choosePrefix();
        prefix = chosen.comparators();
        examiner = new Examiner(goal, chosen.patterns(symmetric && wires % 2 == 0 && goal.sorts()), random);
        depths = new int[wires];
        prefix.forEach(c -> count(c.low(), c.high()));
        prefixDepths = depths.clone();
        current = new Candidate(wires, symmetric, random);
        trial = new Candidate(wires, symmetric, random);
        if (start != null) {
            start.comparators().stream().skip(prefix.size()).forEach(c -> trial.append(c.low(), c.high()));
        }
    }

    /** Returns whether this step found the walk's best network so far. */
    boolean step() {
        if (best == Long.MAX_VALUE) {
            complete();
        } else if (annealing != null && random.nextInt(examiner.groups() + 1) < 2) {
            // A step of annealing tests every pattern, so it is taken the less often the more there are.
            if (!annealing.step(trial)) {
                return false;
            }
        } else {
            trial.copy(current);
            if (random.nextInt(GROWTH_INTERVAL) == 0) {
                trial.grow();
                complete();
            } else {
                for (int left = 1 + random.nextInt(2); left > 0; left--) {
                    trial.mutate();
                }
                if (examiner.findWrongOutput(trial) >= 0) {
                    return false;
                }
            }
        }
        return accept();
    }

    /** The comparators of the last network that did the job. */
    int size() {
        return size;
    }

    Network network() {
        List<Comparator> all = new ArrayList<>(prefix);
        current.forEach((low, high) -> all.add(new Comparator(low, high)));
        return Network.of(goal.wires(), all);
    }

    private Prefix choosePrefix() {
        int wires = goal.wires();
        Network start = goal.start();
        if (goal.firstRun() > 0) {
            return Prefix.ofRuns(wires, goal.firstRun());
        }
        int wanted = goal.selection() != null
                ? random.nextInt(wires + 1)
                : wires / 2 + random.nextInt(3 * wires / 2 + 1) + Math.max(0, wires - SMALL) * 2;
        if (start != null) {
            return Prefix.of(wires, start.comparators(), random.nextInt(start.size() / 2 + 1), false);
        }
        if (random.nextInt(goal.shallow() ? 2 : 5) > 0) {
            return Prefix.greedy(
                    wires,
                    goal.shallow()
                            ? wires / 2 * (1 + random.nextInt(Integer.SIZE - Integer.numberOfLeadingZeros(wires / 2)))
                            : wanted,
                    symmetric,
                    random);
        }
        // The first layers of a hypercube begin many records. A window on its middle is symmetric.
        int corners = 2 * Integer.highestOneBit(wires - 1);
        int offset = symmetric ? (corners - wires) / 2 : 0;
        int layers = 1 + random.nextInt(Integer.numberOfTrailingZeros(corners));
        List<Comparator> cube = new ArrayList<>();
        for (int bit = 1; bit < 1 << layers; bit *= 2) {
            for (int wire = 0; wire + bit < wires; wire++) {
                if (((wire + offset) & bit) == 0) {
                    cube.add(new Comparator(wire, wire + bit));
                }
            }
        }
        return Prefix.of(wires, cube, cube.size(), symmetric);
    }

    /** Appends comparators, each of which mends an output that is still wrong. */
    private void complete() {
        for (long output = examiner.findWrongOutput(trial); output >= 0; output = examiner.findWrongOutput(trial)) {
            int one;
            int zero;
            do {
                one = random.nextInt(goal.wires());
                zero = random.nextInt(goal.wires());
            } while (one >= zero || (output >>> one & 1) == 0 || (output >>> zero & 1) == 1);
            trial.append(one, zero);
        }
    }

    /** A search for few layers moves only to networks that are no deeper, and whose last layer is no fuller. */
    private boolean accept() {
        System.arraycopy(prefixDepths, 0, depths, 0, depths.length);
        size = prefix.size();
        trial.forEach(this::count);
        depth = 0;
        int atDepth = 0;
        for (int wireDepth : depths) {
            atDepth = wireDepth > depth ? 1 : wireDepth == depth ? atDepth + 1 : atDepth;
            depth = Math.max(depth, wireDepth);
        }
        long height = (long) depth * Goal.MAX_WIRES + atDepth;
        if (goal.shallow() && height > tallness && random.nextInt(GROWTH_INTERVAL) > 0) {
            return false;
        }
        tallness = height;
        Candidate accepted = trial;
        trial = current;
        current = accepted;
        long cost = goal.cost(size, depth);
        boolean improves = cost < best;
        if (goal.shallow() && goal.cost(0, depth + 1) <= best) {
            annealing = Annealing.of(depth - 1, prefixDepths, symmetric, examiner, random);
        }
        best = Math.min(best, cost);
        return improves;
    }

    private void count(int low, int high) {
        depths[low] = Math.max(depths[low], depths[high]) + 1;
        depths[high] = depths[low];
        size++;
    }

    /** The cost of {@link #network} after a step that found a best one. */
    long best() {
        return best;
    }
}
