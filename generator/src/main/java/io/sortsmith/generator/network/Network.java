package io.sortsmith.generator.network;

import java.util.ArrayList;
import java.util.List;

/**
 * A comparator network. It need not sort: {@code Prover} decides that.
 *
 * @param wires the number of inputs
 * @param layers in the order in which they run
 */
public record Network(int wires, List<Layer> layers) {
    /** The most wires that a network can have: 16 vectors of 64 lanes. */
    public static final int MAX_WIRES = 1024;

    /** Drops empty layers, and rejects a comparator on a wire that does not exist. */
    public Network {
        checkWires(wires);
        layers = layers.stream().filter(layer -> !layer.comparators().isEmpty()).toList();
        layers.forEach(layer -> checkFit(wires, layer.comparators()));
    }

    /** Builds a network from a flat list, putting each comparator in the first layer that its inputs allow. */
    public static Network of(int wires, List<Comparator> comparators) {
        checkWires(wires);
        checkFit(wires, comparators);
        int[] firstFree = new int[wires];
        List<List<Comparator>> layers = new ArrayList<>();
        for (Comparator comparator : comparators) {
            int layer = Math.max(firstFree[comparator.low()], firstFree[comparator.high()]);
            if (layer == layers.size()) {
                layers.add(new ArrayList<>());
            }
            layers.get(layer).add(comparator);
            firstFree[comparator.low()] = layer + 1;
            firstFree[comparator.high()] = layer + 1;
        }
        return new Network(
                wires, layers.stream().map(layer -> new Layer("", layer)).toList());
    }

    /** Returns all comparators, layer by layer. */
    public List<Comparator> comparators() {
        return layers.stream().flatMap(layer -> layer.comparators().stream()).toList();
    }

    /** Returns the number of comparators. */
    public int size() {
        return layers.stream().mapToInt(layer -> layer.comparators().size()).sum();
    }

    /** Returns the length of the longest chain of comparators that depend on each other. */
    public int depth() {
        return of(wires, comparators()).layers().size();
    }

    /** Returns whether the network is its own mirror image, with wire {@code i} exchanged for {@code wires - 1 - i}. */
    public boolean isSymmetric() {
        List<Comparator> mirrored = comparators().stream()
                .map(c -> new Comparator(wires - 1 - c.high(), wires - 1 - c.low()))
                .toList();
        return of(wires, mirrored).equals(of(wires, comparators()));
    }

    /** Returns what the network makes of {@code input}, which has one value a wire and is left as it is. */
    public int[] apply(int[] input) {
        if (input.length != wires) {
            throw new IllegalArgumentException("expected " + wires + " values, but got " + input.length);
        }
        int[] values = input.clone();
        for (Comparator c : comparators()) {
            int smaller = Math.min(values[c.low()], values[c.high()]);
            values[c.high()] = Math.max(values[c.low()], values[c.high()]);
            values[c.low()] = smaller;
        }
        return values;
    }

    static void checkWires(int wires) {
        if (wires < 1 || wires > MAX_WIRES) {
            throw new IllegalArgumentException("a network has 1 to " + MAX_WIRES + " wires, not " + wires);
        }
    }

    private static void checkFit(int wires, List<Comparator> comparators) {
        for (Comparator comparator : comparators) {
            if (comparator.high() >= wires) {
                throw new IllegalArgumentException("comparator " + comparator + " does not fit " + wires + " wires");
            }
        }
    }
}
