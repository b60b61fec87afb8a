package io.sortsmith.generator.internal.search;

import io.sortsmith.generator.network.Comparator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The first comparators of a network, which a run leaves alone, and the patterns of zeros and ones that they can put
 * out. The rest of the network has to sort only those. Wires that no comparator has connected keep separate sets.
 */
final class Prefix {
    /** More patterns than this make each successful mutation too slow to test. */
    private static final int MOST_PATTERNS = 60_000;

    /** A comparator in a later layer must remove e^this times as many patterns to be preferred. */
    private static final double LAYER_COST = 0.3;

    /** Records begin by comparing like with like: wires that hold a one in about as many patterns. */
    private static final double UNLIKENESS_COST = 5;

    private final int wires;
    private final List<Comparator> comparators = new ArrayList<>();

    /** For each wire, the sorted patterns of the wires connected to it. Connected wires share one array. */
    private final int[][] patternsOf;

    /** For each wire, the layers that the comparators on it have taken. */
    private final int[] depths;

    private Prefix(int wires) {
        this.wires = wires;
        depths = new int[wires];
        patternsOf = new int[wires][];
        Arrays.setAll(patternsOf, wire -> IntStream.of(0, 1 << wire).sorted().toArray());
    }

    /** The first comparators of a list: as many as wanted, and more until few enough patterns are left. */
    static Prefix of(int wires, List<Comparator> all, int wanted, boolean symmetric) {
        Prefix prefix = new Prefix(wires);
        for (Comparator comparator : all) {
            if (prefix.isLongEnough(wanted)) {
                break;
            }
            prefix.add(comparator);
        }
        prefix.extend(0, symmetric, new SplittableRandom(0));
        return prefix;
    }

    /** No comparator at all, and the patterns that are two sorted runs. */
    static Prefix ofRuns(int wires, int firstRun) {
        Prefix prefix = new Prefix(wires);
        int[] patterns = product(sortedPatterns(0, firstRun), sortedPatterns(firstRun, wires));
        Arrays.sort(patterns);
        Arrays.fill(prefix.patternsOf, patterns);
        return prefix;
    }

    /** Fills layer after layer with the comparators that leave the fewest patterns, and breaks ties at random. */
    static Prefix greedy(int wires, int wanted, boolean symmetric, SplittableRandom random) {
        Prefix prefix = new Prefix(wires);
        prefix.extend(wanted, symmetric, random);
        return prefix;
    }

    List<Comparator> comparators() {
        return comparators;
    }

    /** A symmetric sorter that gets a pattern right also gets its mirror image right, so for one of those only one is kept. */
    int[] patterns(boolean forSymmetricSorter) {
        int[] all = Arrays.stream(Arrays.stream(patternsOf)
                        .distinct()
                        .reduce(Prefix::product)
                        .orElseThrow())
                .sorted()
                .toArray();
        return Arrays.stream(all)
                .filter(pattern -> {
                    int mirror = Integer.reverse(~pattern) >>> -wires;
                    return !forSymmetricSorter || mirror >= pattern || Arrays.binarySearch(all, mirror) < 0;
                })
                .toArray();
    }

    private void extend(int wanted, boolean symmetric, SplittableRandom random) {
        while (!isLongEnough(wanted)) {
            double[] ones = IntStream.range(0, wires)
                    .mapToDouble(wire -> Arrays.stream(patternsOf[wire])
                            .map(pattern -> pattern >>> wire & 1)
                            .average()
                            .orElseThrow())
                    .toArray();
            List<Comparator> best = new ArrayList<>();
            double most = Double.NEGATIVE_INFINITY;
            for (int low = 0; low < wires; low++) {
                for (int high = low + 1; high < wires; high++) {
                    double share = shareRemoved(low, high);
                    double merit = Math.log(share)
                            - LAYER_COST * Math.max(depths[low], depths[high])
                            - UNLIKENESS_COST * Math.abs(ones[low] - ones[high]);
                    if (merit > most) {
                        most = merit;
                        best.clear();
                    }
                    if (merit == most && share > 0) {
                        best.add(new Comparator(low, high));
                    }
                }
            }
            if (best.isEmpty()) {
                return;
            }
            Comparator chosen = best.get(random.nextInt(best.size()));
            add(chosen);
            if (symmetric && chosen.low() + chosen.high() != wires - 1) {
                add(new Comparator(wires - 1 - chosen.high(), wires - 1 - chosen.low()));
            }
        }
    }

    private boolean isLongEnough(int wanted) {
        return comparators.size() >= wanted
                && Arrays.stream(patternsOf)
                                .distinct()
                                .mapToDouble(set -> set.length)
                                .reduce(1, (a, b) -> a * b)
                        <= MOST_PATTERNS;
    }

    /** A pattern disappears if the comparator turns it into one that is there already. */
    private double shareRemoved(int low, int high) {
        return patternsOf[low] == patternsOf[high]
                ? shareWithTwin(patternsOf[low], 1 << low | 1 << high, 1 << low)
                : shareWithTwin(patternsOf[low], 1 << low, 1 << low) * shareWithTwin(patternsOf[high], 1 << high, 0);
    }

    /** The share of patterns that have certain bits under a mask, and whose twin with those bits flipped exists. */
    private static double shareWithTwin(int[] patterns, int mask, int bits) {
        int count = 0;
        for (int pattern : patterns) {
            count += (pattern & mask) == bits && Arrays.binarySearch(patterns, pattern ^ mask) >= 0 ? 1 : 0;
        }
        return (double) count / patterns.length;
    }

    private void add(Comparator c) {
        int[] one = patternsOf[c.low()];
        int[] other = patternsOf[c.high()];
        int both = 1 << c.low() | 1 << c.high();
        int[] after = Arrays.stream(one == other ? one : product(one, other))
                .map(pattern -> (pattern & both) == 1 << c.low() ? pattern ^ both : pattern)
                .sorted()
                .distinct()
                .toArray();
        Arrays.setAll(
                patternsOf, wire -> patternsOf[wire] == one || patternsOf[wire] == other ? after : patternsOf[wire]);
        comparators.add(c);
        depths[c.low()] = Math.max(depths[c.low()], depths[c.high()]) + 1;
        depths[c.high()] = depths[c.low()];
    }

    private static int[] product(int[] one, int[] other) {
        return Arrays.stream(one)
                .flatMap(a -> Arrays.stream(other).map(b -> a | b))
                .toArray();
    }

    private static int[] sortedPatterns(int from, int to) {
        return IntStream.rangeClosed(from, to)
                .map(firstOne -> (int) ((1L << to) - (1L << firstOne)))
                .toArray();
    }
}
