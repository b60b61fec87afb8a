package io.sortsmith.internal.runs;

import io.sortsmith.internal.elements.Bits;
import io.sortsmith.internal.scratch.Call;

/** Estimates what it costs to merge the pieces that {@link Runs} has found, in levels of merging random keys. */
final class MergeCost {
    /** A level of runs that hardly overlap is only copied. */
    private static final double APART = 0.2;

    /** Pairs of runs that are looked at. More estimate better, and each takes a search. */
    private static final int MOST_PAIRS = 8;

    /** The keys of a run among which those of another are looked for. */
    private static final int LOOKED_AT = 256;

    private MergeCost() {}

    /** In a good order of merging, a piece takes part in about log2(range / piece) levels. One thread merges. */
    static boolean isBelowSorting(Call<?, ?> call, int pieces, int threads) {
        if (pieces == 1) {
            return true;
        }
        double length = Runs.boundary(call, pieces) - Runs.boundary(call, 0);
        double levels = 0;
        double sorted = 0;
        for (int piece = 0; piece < pieces; piece++) {
            double share = length(call, piece) / length;
            levels -= share * Math.log(share) / Math.log(2);
            sorted += Runs.isSorted(call, piece) ? share : 0;
        }
        double saved = sorted * Math.max(1, call.route.mergeLevels() / threads);
        return levels <= saved || (levels * APART <= saved && levels * ofLevel(call, pieces) <= saved);
    }

    /** The mean over a sample of pairs, near and far, since upper levels merge runs that lie far apart. */
    private static double ofLevel(Call<?, ?> call, int pieces) {
        double sum = 0;
        int pairs = 0;
        for (int i = 1; i <= 4 * MOST_PAIRS && pairs < MOST_PAIRS; i++) {
            int one = Bits.scatter(i, pieces);
            int other = (one + 1 + Bits.scatter(-i, pieces - 1)) % pieces;
            if (isLongRun(call, one) && isLongRun(call, other)) {
                sum += ofPair(call, one, other);
                pairs++;
            }
        }
        return pairs == 0 ? 1 : sum / pairs;
    }

    /** Two runs lie apart if no key of the other falls among some keys in the middle of one. */
    private static <K, V> double ofPair(Call<K, V> call, int one, int other) {
        int first = Runs.boundary(call, one) + (length(call, one) - LOOKED_AT) / 2;
        int to = Runs.boundary(call, other + 1);
        int rank = call.type.upperBound(call.keys, Runs.boundary(call, other), to, call.key(first));
        return rank == to || call.key(rank) > call.key(first + LOOKED_AT - 1) ? APART : 1;
    }

    private static boolean isLongRun(Call<?, ?> call, int piece) {
        return Runs.isSorted(call, piece) && length(call, piece) >= LOOKED_AT;
    }

    private static int length(Call<?, ?> call, int piece) {
        return Runs.boundary(call, piece + 1) - Runs.boundary(call, piece);
    }
}
