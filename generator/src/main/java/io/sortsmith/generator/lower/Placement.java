package io.sortsmith.generator.lower;

import io.sortsmith.generator.network.Layout;
import io.sortsmith.generator.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Any network as a vector program. A sorter may take its inputs in any order, so the wires can start in whichever
 * lanes need the fewest shuffles. Lanes beyond the last wire are carried along and never compared.
 *
 * @param wires for each element, the wire as which it is loaded
 * @param program it leaves wire {@code w} in element {@code w}
 */
public record Placement(List<Integer> wires, Program program) {
    /** The comparators that one search lowers in all its trials, which bounds its time. */
    private static final int EFFORT = 300_000;

    private static final int MOST_TRIALS = 3000;

    /** Copies the list. */
    public Placement {
        wires = List.copyOf(wires);
    }

    /** Loads element {@code i} as wire {@code i}, as a network needs that takes its inputs in a certain order. */
    public static Placement inOrder(Network network, int lanes) {
        return of(network, identity(network, lanes), lanes);
    }

    /**
     * Returns the cheapest placement that a seeded local search finds, or that of a built-in layout if that costs less. The
     * result is the same on every run.
     */
    public static Placement search(Network network, int lanes) {
        int wires = network.wires();
        int[] current = identity(network, lanes);
        int vectors = current.length / lanes;
        Placement best = of(network, current, lanes);
        int[] byColumns = current.clone();
        int next = 0;
        for (int i = 0; i < byColumns.length; i++) {
            int element = i % vectors * lanes + i / vectors;
            byColumns[element] = element < wires ? next++ : element;
        }
        SplittableRandom random = new SplittableRandom(0);
        int[] trial = byColumns;
        for (int left = Math.min(MOST_TRIALS, EFFORT / (network.size() + wires)); left >= 0; left--) {
            Placement candidate = of(network, trial, lanes);
            if (candidate.cost() <= best.cost()) {
                best = candidate;
                current = trial;
            }
            trial = current.clone();
            for (int swaps = 1 + random.nextInt(3); swaps > 0; swaps--) {
                int i = random.nextInt(wires);
                int j = random.nextInt(wires);
                int wire = trial[i];
                trial[i] = trial[j];
                trial[j] = wire;
            }
        }
        List<Integer> inOrder = IntStream.range(0, current.length).boxed().toList();
        for (boolean straysFirst : List.of(false, true)) {
            List<List<RowLayers.Placed>> layers = RowLayers.of(network, lanes, straysFirst);
            for (Layout layout : Layout.values()) {
                Placement builtIn = new Placement(inOrder, Lowering.lowerAny(layers, layout, vectors, lanes));
                best = builtIn.cost() < best.cost() ? builtIn : best;
            }
        }
        return best;
    }

    private static int[] identity(Network network, int lanes) {
        if (lanes < 2 || lanes > Long.SIZE || Integer.bitCount(lanes) != 1) {
            throw new IllegalArgumentException("a vector has 2, 4, 8, 16, 32 or 64 lanes, not " + lanes);
        }
        return IntStream.range(0, (network.wires() + lanes - 1) / lanes * lanes).toArray();
    }

    private static Placement of(Network network, int[] wires, int lanes) {
        return new Placement(Arrays.stream(wires).boxed().toList(), Routing.lower(network, wires, lanes));
    }

    /** In vector operations. A regrouping takes two to six, depending on the processor. */
    private int cost() {
        return program.steps().stream()
                .mapToInt(step -> step instanceof Step.Permute ? 1 : step instanceof Step.MinMax ? 2 : 4)
                .sum();
    }
}
