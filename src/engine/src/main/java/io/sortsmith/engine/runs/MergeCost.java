package io.sortsmith.engine.runs;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.scratch.Call;

/** Estimates what it costs to merge the pieces that {@link Runs} has found, in levels of merging random keys. */
@SortsmithSource.Generated
final class MergeCost {
    /** A {@link Tally} of runs costs about this share of a sort, as equal keys in a row wait for each other's counts. */
    static final double TALLY = 0.55;

    /** A level of runs that hardly overlap is only copied. */
    private static final double APART = 0.2;

    /** The same copying as a share of a sort, for back ends whose levels are by vector networks. */
    private static final double APART_OF_SORT = 0.065;

    /** A level of runs that take turns regularly, as readings at fixed intervals do, has its branches predicted. */
    private static final double REGULAR = 0.45;

    /** Pairs of runs that are looked at. More estimate better, and each takes four searches. */
    private static final int MOST_PAIRS = 8;

    /** The keys of a run between two of those searches. With fewer, random runs look regular more often. */
    private static final int STRIDE = 64;

    private MergeCost() {}

    /**
     * The cost of merging the pieces, as a share of what sorting them would cost. In a good
     * order of merging, a piece takes part in about log2(range / piece) levels. One thread merges.
     */
    static double shareOfSorting(Call<?, ?> call, int pieces, int threads) {
        if (pieces == 1) {
            return 0;
        }
        double length = Runs.boundary(call, pieces) - Runs.boundary(call, 0);
        double levels = 0;
        double sorted = 0;
        for (int piece = 0; piece < pieces; piece++) {
            double part = length(call, piece) / length;
            levels -= part * Math.log(part) / Math.log(2);
            sorted += Runs.isSorted(call, piece) ? part : 0;
        }
        double saved = sorted * Math.max(1, call.route().mergeLevels / threads);
        double share = levels / saved;
        // A closer look is worth its searches only if a tally or a sort could be quicker.
        double rival = length < call.route().talliesFrom ? 1 : TALLY;
        return share <= rival || share * APART > 1 ? share : share * ofLevel(call, pieces);
    }

    /** The mean over a sample of pairs, near and far, since upper levels merge runs that lie far apart. */
    private static double ofLevel(Call<?, ?> call, int pieces) {
        double sum = 0;
        int pairs = 0;
        int wanted = Math.min(MOST_PAIRS, pieces * (pieces - 1) / 2);
        for (int i = 1; i <= 4 * wanted && pairs < wanted; i++) {
            int one = Bits.scatter(i, pieces);
            int other = (one + 1 + Bits.scatter(-i, pieces - 1)) % pieces;
            if (isLongRun(call, one) && isLongRun(call, other)) {
                sum += ofPair(call, one, other);
                pairs++;
            }
        }
        return pairs == 0 ? 1 : sum / pairs;
    }

    /** Counts the keys of the other run that fall between each two of four keys in the middle of one. */
    private static <K, V> double ofPair(Call<K, V> call, int one, int other) {
        int first = Runs.boundary(call, one) + length(call, one) / 2 - 2 * STRIDE;
        int to = Runs.boundary(call, other + 1);
        int rank = call.type.upperBound(call.keys(), Runs.boundary(call, other), to, call.key(first));
        int fewest = Integer.MAX_VALUE;
        int most = 0;
        for (int i = 1; i < 4; i++) {
            int between = call.type.upperBound(call.keys(), rank, to, call.key(first + i * STRIDE)) - rank;
            fewest = Math.min(fewest, between);
            most = Math.max(most, between);
            rank += between;
        }
        if (call.backend().mergeKernel != null) {
            return most == 0 ? APART_OF_SORT * call.route().mergeLevels : 1;
        }
        if (most == 0) {
            return APART;
        }
        boolean noticed = Math.min(length(call, one), length(call, other)) >= BufferedMerge.SHORTEST_LOOKED_AT;
        return noticed && most - fewest <= 1 && takeRegularTurns(call, first, other) ? REGULAR : 1;
    }

    /** Tries out the merge with another run from the moment at which the key at {@code first} is next in its own. */
    private static <K, V> boolean takeRegularTurns(Call<K, V> call, int first, int other) {
        int to = Runs.boundary(call, other + 1);
        int next = call.type.upperBound(call.keys(), Runs.boundary(call, other), to, call.key(first) - 1);
        return to - next >= Turns.STEPS && Turns.areRegular(call.type, call.keys(), first, next);
    }

    private static boolean isLongRun(Call<?, ?> call, int piece) {
        return Runs.isSorted(call, piece) && length(call, piece) >= 4 * STRIDE;
    }

    private static int length(Call<?, ?> call, int piece) {
        return Runs.boundary(call, piece + 1) - Runs.boundary(call, piece);
    }
}
