package io.sortsmith.generator.internal.schedule;

import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.prove.Verdict;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Proves the networks that sort only inputs which are partly in order. A threshold turns such an input into one of a
 * few inputs of zeros and ones, so by the 0-1 principle it is enough to try all of those.
 */
public final class MergeProof {
    private MergeProof() {}

    /** Throws {@link IllegalArgumentException} unless the network sorts each input that rises and falls, or falls and rises. */
    public static void check(Network network) {
        int wires = network.wires();
        for (int i = 0; i <= wires; i++) {
            int start = i;
            if (findFailing(network, (end, wire) -> wire >= start && wire < end) != null
                    || findFailing(network, (end, wire) -> wire < start || wire >= end) != null) {
                throw new IllegalArgumentException(
                        "the network does not merge a bitonic input that turns at wire " + start);
            }
        }
    }

    /** Decides whether the network merges a sorted run on its first wires with a sorted run on the others. */
    public static Verdict ofRuns(Network network, int firstRun) {
        for (int i = 0; i <= firstRun; i++) {
            int zeros = i;
            List<Integer> failing = findFailing(network, (start, wire) -> wire >= (wire < firstRun ? zeros : start));
            if (failing != null) {
                return new Verdict.Fails(failing);
            }
        }
        return new Verdict.Sorts(List.of());
    }

    /** One input for each number from 0 to the count of wires. */
    private interface Inputs {
        boolean isOne(int input, int wire);
    }

    /** Runs all the inputs at once, one a bit. */
    private static @Nullable List<Integer> findFailing(Network network, Inputs inputs) {
        int wires = network.wires();
        BitSet[] values = new BitSet[wires];
        for (int wire = 0; wire < wires; wire++) {
            values[wire] = new BitSet();
            for (int input = 0; input <= wires; input++) {
                values[wire].set(input, inputs.isOne(input, wire));
            }
        }
        for (Comparator c : network.comparators()) {
            BitSet low = (BitSet) values[c.low()].clone();
            values[c.low()].and(values[c.high()]);
            values[c.high()].or(low);
        }
        for (int wire = 1; wire < wires; wire++) {
            values[wire - 1].andNot(values[wire]);
            int input = values[wire - 1].nextSetBit(0);
            if (input >= 0) {
                return IntStream.range(0, wires)
                        .mapToObj(w -> inputs.isOne(input, w) ? 1 : 0)
                        .toList();
            }
        }
        return null;
    }
}
