package io.sortsmith.generator.internal.schedule;

import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.prove.Verdict;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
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
        Trial trial = new Trial(network);
        int inputs = network.wires() + 1;
        for (int i = 0; i < inputs; i++) {
            // Input n has ones from this wire up to wire n and zeros elsewhere, or the other way round.
            int start = i;
            if (trial.findFailing(wire -> wire >= start ? range(wire + 1, inputs) : range(0, 0)) != null
                    || trial.findFailing(wire -> range(0, wire < start ? inputs : wire + 1)) != null) {
                throw new IllegalArgumentException(
                        "the network does not merge a bitonic input that turns at wire " + start);
            }
        }
    }

    /** Decides whether the network merges a sorted run on its first wires with a sorted run on the others. */
    public static Verdict ofRuns(Network network, int firstRun) {
        Trial trial = new Trial(network);
        int inputs = network.wires() + 1;
        for (int i = 0; i <= firstRun; i++) {
            // In input n, the second run has ones from wire n on.
            int zeros = i;
            List<Integer> failing =
                    trial.findFailing(wire -> range(0, wire >= firstRun ? wire + 1 : wire >= zeros ? inputs : 0));
            if (failing != null) {
                return new Verdict.Fails(failing);
            }
        }
        return new Verdict.Sorts(List.of());
    }

    private static BitSet range(int from, int to) {
        BitSet bits = new BitSet(to);
        bits.set(from, to);
        return bits;
    }

    /** Runs a network on many inputs at once, one a bit. They are numbered from 0 to the count of wires. */
    private static final class Trial {
        private final int wires;
        private final int[] lows;
        private final int[] highs;

        Trial(Network network) {
            wires = network.wires();
            lows = network.comparators().stream().mapToInt(Comparator::low).toArray();
            highs = network.comparators().stream().mapToInt(Comparator::high).toArray();
        }

        /** Returns an input that is left unsorted. The function gives the inputs that have a one on a wire. */
        @Nullable
        List<Integer> findFailing(IntFunction<BitSet> onesOn) {
            List<long[]> ones = IntStream.range(0, wires)
                    .mapToObj(wire -> onesOn.apply(wire).toLongArray())
                    .toList();
            long[] values = new long[wires];
            for (int word = 0; word <= wires / Long.SIZE; word++) {
                for (int wire = 0; wire < wires; wire++) {
                    values[wire] = word < ones.get(wire).length ? ones.get(wire)[word] : 0;
                }
                long unsorted = run(values);
                if (unsorted != 0) {
                    int input = word * Long.SIZE + Long.numberOfTrailingZeros(unsorted);
                    return IntStream.range(0, wires)
                            .mapToObj(wire -> onesOn.apply(wire).get(input) ? 1 : 0)
                            .toList();
                }
            }
            return null;
        }

        /** Returns a bit for each of 64 inputs that ends with a one before a zero. */
        private long run(long[] values) {
            for (int i = 0; i < lows.length; i++) {
                long low = values[lows[i]];
                values[lows[i]] = low & values[highs[i]];
                values[highs[i]] |= low;
            }
            long unsorted = 0;
            for (int wire = 1; wire < wires; wire++) {
                unsorted |= values[wire - 1] & ~values[wire];
            }
            return unsorted;
        }
    }
}
