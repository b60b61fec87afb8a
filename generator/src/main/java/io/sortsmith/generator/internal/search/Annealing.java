package io.sortsmith.generator.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a network of a given depth by simulated annealing. A {@link Walk} moves only among networks that do the
 * job, and seldom loses a whole layer that way. This moves among networks of the right depth, towards fewer wrong patterns.
 */
final class Annealing {
    /**
     * A change that gets a share {@code s} more patterns wrong is kept with the probability {@code e^(-s / temperature)}.
     * The temperature falls from the first of these to the second, again and again.
     */
    private static final double HOT = 0.14;

    private static final double COLD = 0.02;
    private static final int STEPS_PER_COOLING = 30_000;

    private static final int MOST_DOUBLINGS = Integer.numberOfTrailingZeros(Goal.MAX_WIRES);

    private final int[] prefixDepths;
    private final int firstLayer;
    private final boolean symmetric;
    private final Examiner examiner;
    private final SplittableRandom random;

    /** For each layer, the wire that each wire is compared with. An idle wire is its own partner. */
    private final int[][] partners;

    private final int[] before;
    private int steps;
    private int wrong = Integer.MAX_VALUE;

    private Annealing(int depth, int[] prefixDepths, boolean symmetric, Examiner examiner, SplittableRandom random) {
        this.prefixDepths = prefixDepths;
        this.symmetric = symmetric;
        this.examiner = examiner;
        this.random = random;
        firstLayer = IntStream.of(prefixDepths).min().orElseThrow();
        before = new int[prefixDepths.length];
        partners = new int[depth][];
        Arrays.setAll(partners, layer -> IntStream.range(0, prefixDepths.length).toArray());
    }

    /** Returns null if the prefix, whose comparators take so many layers on each wire, leaves no layer to fill. */
    static @Nullable Annealing of(
            int depth, int[] prefixDepths, boolean symmetric, Examiner examiner, SplittableRandom random) {
        return IntStream.of(prefixDepths).anyMatch(taken -> taken >= depth)
                ? null
                : new Annealing(depth, prefixDepths, symmetric, examiner, random);
    }

    /** Tries one change to one layer, and writes the comparators into a candidate. Returns whether they do the job. */
    boolean step(Candidate candidate) {
        int wires = before.length;
        int layer = random.nextInt(firstLayer, partners.length);
        int one = random.nextInt(wires);
        // The last layer of a sorter needs to compare only neighbours, and each layer before it reaches about twice as
        // far.
        int reach = (2 << Math.min(MOST_DOUBLINGS, partners.length - 1 - layer)) - 1;
        int other = random.nextInt(Math.max(0, one - reach), Math.min(wires, one + reach + 1));
        if (prefixDepths[one] > layer || prefixDepths[other] > layer) {
            return false;
        }
        System.arraycopy(partners[layer], 0, before, 0, wires);
        rewire(partners[layer], one, other);
        writeTo(candidate);
        steps = (steps + 1) % STEPS_PER_COOLING;
        double temperature = HOT - (HOT - COLD) * steps / STEPS_PER_COOLING;
        double limit = wrong * (1 - temperature * StrictMath.log(1 - random.nextDouble()));
        int count = examiner.countWrong(candidate, limit);
        if (count <= limit) {
            wrong = count;
        } else {
            System.arraycopy(before, 0, partners[layer], 0, wires);
        }
        return count == 0;
    }

    /** Compares two wires with each other, and the partners that they leave too. */
    private void rewire(int[] partner, int one, int other) {
        int left = partner[one];
        int otherLeft = partner[other];
        join(partner, one, other);
        if (partner[left] == left && partner[otherLeft] == otherLeft) {
            join(partner, left, otherLeft);
        }
    }

    private void join(int[] partner, int one, int other) {
        int last = partner.length - 1;
        joinOnce(partner, one, other);
        if (symmetric) {
            joinOnce(partner, last - one, last - other);
        }
    }

    private static void joinOnce(int[] partner, int one, int other) {
        int left = partner[one];
        int otherLeft = partner[other];
        partner[left] = left;
        partner[otherLeft] = otherLeft;
        partner[one] = other;
        partner[other] = one;
    }

    private void writeTo(Candidate candidate) {
        candidate.clear();
        for (int layer = firstLayer; layer < partners.length; layer++) {
            for (int wire = 0; wire < before.length; wire++) {
                int partner = partners[layer][wire];
                // A symmetric candidate adds each comparator's mirror image itself.
                if (wire < partner && (!symmetric || wire + partner < before.length)) {
                    candidate.append(wire, partner);
                }
            }
        }
    }
}
