package io.sortsmith.generator.network;

import java.util.BitSet;
import java.util.List;

/**
 * Comparators that share no wire and so can run at once.
 *
 * @param purpose a few words on what the layer does, or empty
 * @param comparators sorted by their low wire
 */
public record Layer(String purpose, List<Comparator> comparators) {
    /** Sorts the comparators, and rejects a wire that is used twice. */
    public Layer {
        comparators = comparators.stream()
                .sorted((a, b) -> Integer.compare(a.low(), b.low()))
                .toList();
        BitSet used = new BitSet();
        for (Comparator comparator : comparators) {
            if (used.get(comparator.low()) || used.get(comparator.high())) {
                throw new IllegalArgumentException("comparator " + comparator + " shares a wire within its layer");
            }
            used.set(comparator.low());
            used.set(comparator.high());
        }
    }
}
