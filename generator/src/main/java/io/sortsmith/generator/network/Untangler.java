package io.sortsmith.generator.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Builds a network from comparators that may send the minimum to either wire. Where one descends, its two wires trade
 * numbers from there on (Knuth, The Art of Computer Programming, exercise 5.3.4-16). Size and depth stay the same.
 */
public final class Untangler {
    private final int[] wireOf;
    private final List<Comparator> comparators = new ArrayList<>();

    /** Starts a network without comparators. */
    public Untangler(int wires) {
        Network.checkWires(wires);
        wireOf = IntStream.range(0, wires).toArray();
    }

    /** Adds a comparator that puts the minimum on the first of the original wires, and the maximum on the second. */
    public void add(int minimum, int maximum) {
        Comparator comparator =
                new Comparator(Math.min(wireOf[minimum], wireOf[maximum]), Math.max(wireOf[minimum], wireOf[maximum]));
        comparators.add(comparator);
        wireOf[minimum] = comparator.low();
        wireOf[maximum] = comparator.high();
    }

    /** Returns the ascending network. */
    public Network network() {
        return Network.of(wireOf.length, comparators);
    }

    /** Returns for each original output the wire of the ascending network that stands for it. */
    public List<Integer> outputs() {
        return Arrays.stream(wireOf).boxed().toList();
    }
}
