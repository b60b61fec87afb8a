package io.sortsmith.generator.internal.search;

import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Untangler;
import java.util.stream.IntStream;

/** Makes a sorter for one input fewer. It suits odd sizes, because only even ones can be searched symmetrically. */
final class Narrowing {
    private Narrowing() {}

    /** Feeds one input the greatest value, and drops the comparators on that value's path: the longest path there is. */
    static Network of(Network sorter) {
        return IntStream.range(0, sorter.wires())
                .mapToObj(input -> without(sorter, input))
                .min(java.util.Comparator.comparingInt(Network::size))
                .orElseThrow();
    }

    private static Network without(Network sorter, int input) {
        int[] narrowWire = IntStream.range(0, sorter.wires())
                .map(wire -> wire > input ? wire - 1 : wire)
                .toArray();
        Untangler narrow = new Untangler(sorter.wires() - 1);
        int greatest = input;
        for (Comparator c : sorter.comparators()) {
            if (c.low() == greatest) {
                narrowWire[c.low()] = narrowWire[c.high()];
                greatest = c.high();
            } else if (c.high() != greatest) {
                narrow.add(narrowWire[c.low()], narrowWire[c.high()]);
            }
        }
        return narrow.network();
    }
}
