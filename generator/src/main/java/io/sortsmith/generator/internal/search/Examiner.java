package io.sortsmith.generator.internal.search;

import io.sortsmith.generator.network.Selection;
import java.util.SplittableRandom;

/**
 * Tests comparators on the patterns that a prefix leaves, 64 at a time, one in each bit of a long. A pattern that has
 * just refuted a candidate moves to the first group, so that most bad candidates fail on that group alone.
 */
final class Examiner {
    private final int wires;
    private final int[] ranks;
    private final boolean unordered;

    /** Each group has a word for each input wire, and then one for what each selected output must be. */
    private final long[][] groups;

    private final long[] values;
    private int nextPlace;

    /** The fingerprint of the last candidate that passed. Many mutations only reorder comparators that share no wire. */
    private long passed;

    Examiner(Goal goal, int[] patterns, SplittableRandom random) {
        wires = goal.wires();
        Selection selection = goal.selection();
        ranks = goal.ranks();
        unordered = selection != null && selection.unordered();
        values = new long[wires];
        groups = new long[(patterns.length + Long.SIZE - 1) / Long.SIZE][wires + ranks.length];
        for (int i = 0; i < patterns.length; i++) {
            int other = i + random.nextInt(patterns.length - i);
            int pattern = patterns[other];
            patterns[other] = patterns[i];
            long[] group = groups[i / Long.SIZE];
            for (int wire = 0; wire < wires; wire++) {
                group[wire] |= (long) (pattern >>> wire & 1) << (i % Long.SIZE);
            }
            for (int r = 0; r < ranks.length; r++) {
                group[wires + r] |= (Integer.bitCount(pattern) >= wires - ranks[r] ? 1L : 0L) << (i % Long.SIZE);
            }
        }
    }

    /** Returns -1 if the candidate gets every pattern right, and else a wrong output, with wire {@code w} in bit {@code w}. */
    long findWrongOutput(Candidate candidate) {
        long fingerprint = 0;
        for (int g = 0; g < groups.length; g++) {
            if (g == 2 && (fingerprint = candidate.fingerprint(values)) == passed) {
                return -1;
            }
            System.arraycopy(groups[g], 0, values, 0, wires);
            candidate.apply(values);
            long wrong = wrong(groups[g]);
            if (wrong != 0) {
                int bit = Long.numberOfTrailingZeros(wrong);
                if (g > 0) {
                    promote(g, bit);
                }
                long output = 0;
                for (int wire = 0; wire < wires; wire++) {
                    output |= (values[wire] >>> bit & 1) << wire;
                }
                return output;
            }
        }
        passed = fingerprint;
        return -1;
    }

    /** The groups of patterns, to which the time of a whole test is proportional. */
    int groups() {
        return groups.length;
    }

    /** Counts the patterns that a candidate gets wrong, and stops once they are more than a limit. */
    int countWrong(Candidate candidate, double limit) {
        int count = 0;
        for (int g = 0; g < groups.length && count <= limit; g++) {
            System.arraycopy(groups[g], 0, values, 0, wires);
            candidate.apply(values);
            count += Long.bitCount(wrong(groups[g]));
        }
        return count;
    }

    private long wrong(long[] group) {
        if (unordered) {
            return ((values[ranks[0]] & values[ranks[1]]) ^ group[wires])
                    | ((values[ranks[0]] | values[ranks[1]]) ^ group[wires + 1]);
        }
        long wrong = 0;
        for (int r = 0; r < ranks.length; r++) {
            wrong |= values[ranks[r]] ^ group[wires + r];
        }
        return wrong;
    }

    /** Trades a pattern for one in a group much nearer the front. */
    private void promote(int g, int bit) {
        long[] front = groups[g / 4];
        nextPlace = (nextPlace + 1) % Long.SIZE;
        for (int word = 0; word < front.length; word++) {
            long differ = (front[word] >>> nextPlace ^ groups[g][word] >>> bit) & 1;
            front[word] ^= differ << nextPlace;
            groups[g][word] ^= differ << bit;
        }
    }
}
