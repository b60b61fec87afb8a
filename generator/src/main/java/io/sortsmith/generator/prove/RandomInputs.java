package io.sortsmith.generator.prove;

import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Network;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A quick search for a counterexample, which settles most broken networks however large. Finding none proves nothing. */
final class RandomInputs {
    private static final int ROUNDS = 64;

    private RandomInputs() {}

    /** Returns the wires that hold a one in an input that the network fails on, if it finds one. */
    static @Nullable BitSet findFailing(Network network) {
        SplittableRandom random = new SplittableRandom(0);
        List<Comparator> comparators = network.comparators();
        for (int round = 0; round < ROUNDS; round++) {
            // 64 inputs at once, one a bit, with a share of ones that grows from round to round.
            long[] input = new long[network.wires()];
            for (int wire = 0; wire < input.length; wire++) {
                for (int digit = 1; digit < ROUNDS; digit *= 2) {
                    input[wire] =
                            (round & digit) == 0 ? input[wire] & random.nextLong() : input[wire] | random.nextLong();
                }
            }
            long[] values = input.clone();
            for (Comparator c : comparators) {
                long smaller = values[c.low()] & values[c.high()];
                values[c.high()] |= values[c.low()];
                values[c.low()] = smaller;
            }
            for (int wire = 1; wire < values.length; wire++) {
                long unsorted = Long.lowestOneBit(values[wire - 1] & ~values[wire]);
                if (unsorted != 0) {
                    BitSet ones = new BitSet();
                    IntStream.range(0, input.length)
                            .filter(w -> (input[w] & unsorted) != 0)
                            .forEach(ones::set);
                    return ones;
                }
            }
        }
        return null;
    }
}
