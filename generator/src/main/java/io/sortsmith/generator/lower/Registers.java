package io.sortsmith.generator.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Which wire sits in which lane of which vector, and the steps that have brought the wires there. */
final class Registers {
    final int lanes;
    private final int[][] wiresOf;
    private final int[] vectorOf;
    private final int[] laneOf;
    private final List<Step> steps = new ArrayList<>();

    /** The layer that the next steps belong to. */
    int layer;

    /** Element {@code i} is loaded as wire {@code placement[i]}. */
    Registers(int[] placement, int lanes) {
        this.lanes = lanes;
        wiresOf = new int[placement.length / lanes][];
        vectorOf = new int[placement.length];
        laneOf = new int[placement.length];
        for (int v = 0; v < wiresOf.length; v++) {
            place(v, Arrays.copyOfRange(placement, v * lanes, (v + 1) * lanes));
        }
    }

    int vectors() {
        return wiresOf.length;
    }

    /** The wires in a vector. The array is replaced, never changed. */
    int[] wires(int v) {
        return wiresOf[v];
    }

    int vectorOf(int wire) {
        return vectorOf[wire];
    }

    Program program() {
        return new Program(vectors(), lanes, steps);
    }

    /** Compares the lanes that face each other in two vectors. */
    void minMax(int low, int high) {
        steps.add(new Step.MinMax(layer, low, high));
        int[] one = wiresOf[low];
        int[] other = wiresOf[high];
        place(low, byLane(i -> Math.min(one[i], other[i])));
        place(high, byLane(i -> Math.max(one[i], other[i])));
    }

    /** Compares each lane with the one that holds {@code partners[lane]}, which may be itself. */
    void exchange(int v, int[] partners) {
        List<Integer> facing = sources(v, partners);
        long mask = 0;
        for (int i = 0; i < lanes; i++) {
            mask |= i > facing.get(i) ? 1L << i : 0;
        }
        steps.add(new Step.Exchange(layer, v, facing, mask));
        int[] own = wiresOf[v];
        place(v, byLane(i -> i < facing.get(i) ? Math.min(own[i], partners[i]) : Math.max(own[i], partners[i])));
    }

    void permute(int v, int[] wanted) {
        if (!Arrays.equals(wiresOf[v], wanted)) {
            if (!foldIntoRegroup(v, sources(v, wanted))) {
                steps.add(new Step.Permute(layer, v, sources(v, wanted)));
            }
            place(v, wanted);
        }
    }

    void regroup(int first, int second, int[] firstWires, int[] secondWires) {
        steps.add(new Step.Regroup(layer, first, second, sources(first, firstWires), sources(first, secondWires)));
        place(first, firstWires);
        place(second, secondWires);
    }

    /** The lanes that hold some wires, counted on past the lanes of {@code first} for those in another vector. */
    List<Integer> sources(int first, int[] wires) {
        return Arrays.stream(wires)
                .mapToObj(wire -> laneOf[wire] + (vectorOf[wire] == first ? 0 : lanes))
                .toList();
    }

    /** The wires that a vector must hold at the end. */
    int[] home(int v) {
        return byLane(i -> v * lanes + i);
    }

    int[] byLane(IntUnaryOperator wire) {
        int[] wires = new int[lanes];
        Arrays.setAll(wires, wire);
        return wires;
    }

    /** A vector that comes straight from a two-source permute can be dealt out in the wanted order at once. */
    private boolean foldIntoRegroup(int v, List<Integer> indexes) {
        int last = steps.size() - 1;
        while (last >= 0 && !steps.get(last).vectors().contains(v)) {
            last--;
        }
        if (last < 0 || !(steps.get(last) instanceof Step.Regroup r)) {
            return false;
        }
        List<Integer> dealt = v == r.first() ? r.firstIndexes() : r.secondIndexes();
        List<Integer> folded = indexes.stream().map(dealt::get).toList();
        steps.set(
                last,
                new Step.Regroup(
                        r.layer(),
                        r.first(),
                        r.second(),
                        v == r.first() ? folded : r.firstIndexes(),
                        v == r.first() ? r.secondIndexes() : folded));
        return true;
    }

    private void place(int v, int[] wires) {
        wiresOf[v] = wires;
        for (int i = 0; i < lanes; i++) {
            vectorOf[wires[i]] = v;
            laneOf[wires[i]] = i;
        }
    }
}
