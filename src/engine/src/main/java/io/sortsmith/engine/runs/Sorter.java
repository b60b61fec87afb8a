package io.sortsmith.engine.runs;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.SortsmithSource.Nullable;
import io.sortsmith.engine.backend.Leaves;
import io.sortsmith.engine.backend.Staging;
import io.sortsmith.engine.policy.Handover;
import io.sortsmith.engine.policy.Route;
import io.sortsmith.engine.quicksort.Quicksort;
import io.sortsmith.engine.quicksort.Team;
import io.sortsmith.engine.scratch.Call;
import io.sortsmith.engine.scratch.Pool;

/** A whole sort: it uses the order that the input has, and gives the quicksort the rest. */
@SortsmithSource.Generated
public final class Sorter {
    /** Shorter ranges are only checked for being one run. */
    private static final int SHORTEST_MERGED = 64;

    /** So are leaves up to this length, for which looking for runs would cost more than a twentieth. */
    private static final int LONGEST_UNMERGED_LEAF = 512;

    private Sorter() {}

    /** Sorts a whole input. A short one does not pay for setting up a {@link Call}. */
    public static <K, V> void sort(Pool<K, V> pool, Route<K, V> route, K keys, V values, int from, int to) {
        Leaves<K, V> leaves = route.backend.leaves;
        int length = to - from;
        if (route.handover.takesLength(length)) {
            Handover.sort(keys, from, to);
        } else if (length > Math.min(route.leafSize, Staging.SHORT_LEAF)) {
            try (Call<K, V> call = pool.open(keys, values)) {
                sort(call, from, to, null);
            }
        } else if (length > route.uncheckedUpTo && Runs.sortIfOneRun(route.backend, keys, values, from, to)) {
            return;
        } else if (length <= leaves.inPlaceSize) {
            leaves.sortInPlace(keys, values, from, to);
        } else {
            Call<K, V> call = pool.claim();
            try {
                leaves.sort(keys, values, from, to, call.staging);
                call.release();
            } catch (RuntimeException | Error e) {
                call.releaseWithLittleStack();
                throw e;
            }
        }
    }

    /** Sorts a range of an open call, with a team if there is one. */
    public static <K, V> void sort(Call<K, V> call, int from, int to, @Nullable Team<K, V> team) {
        if (EveryKey.sortIfNarrow(call, from, to)) {
            return;
        }
        if (!CommonKey.fillsMostOf(call, from, to)) {
            sortUsingRuns(call, from, to, team);
            return;
        }
        int others = CommonKey.gatherOthers(call, from, to);
        if (others < to) {
            sortUsingRuns(call, from, others, team);
            CommonKey.moveBetween(call, from, others, to);
        }
    }

    /** Sorts a range if it is so nearly sorted that even a selection would take longer. Else it only rearranges it. */
    public static <K, V> boolean sortIfMostlyRuns(Call<K, V> call, int from, int to) {
        if (to - from < Trend.SHORTEST) {
            return Runs.sortIfOneRun(call.backend(), call.keys(), call.values(), from, to);
        }
        int pieces = Runs.find(call, from, to);
        for (int piece = 0; piece < pieces; piece++) {
            if (Runs.boundary(call, piece + 1) - Runs.boundary(call, piece) > (to - from) / 8 * 7
                    && Runs.isSorted(call, piece)) {
                mergePieces(call, pieces, null);
                return true;
            }
        }
        return false;
    }

    /** Merges the long runs of a range, if it has any and that is quicker than counting its keys or sorting it afresh. */
    private static <K, V> void sortUsingRuns(Call<K, V> call, int from, int to, @Nullable Team<K, V> team) {
        if (call.route().handover.takesLength(to - from)) {
            Handover.sort(call.keys(), from, to);
        } else if (to - from < SHORTEST_MERGED || to - from <= Math.min(call.leafSize(), LONGEST_UNMERGED_LEAF)) {
            if (!Runs.sortIfOneRun(call.backend(), call.keys(), call.values(), from, to)) {
                Quicksort.sort(call, from, to);
            }
        } else {
            int pieces = Runs.find(call, from, to);
            double cost = pieces == 0
                    ? Double.POSITIVE_INFINITY
                    : MergeCost.shareOfSorting(call, pieces, team == null ? 1 : team.threads());
            if (cost > 1) {
                sortDisordered(call, from, to, team);
            } else if (cost <= MergeCost.TALLY || team != null || !Tally.sort(call, from, to, false)) {
                mergePieces(call, pieces, team);
            }
        }
    }

    /** Sorts a range that has no long run. */
    private static <K, V> void sortDisordered(Call<K, V> call, int from, int to, @Nullable Team<K, V> team) {
        boolean rises = to - from >= Trend.SHORTEST && Trend.makeRising(call, from, to);
        int sorted = rises ? Trend.setStraysAside(call, from, to) : from;
        if (sorted == from && team == null) {
            // Beside a quick partition, a tally that fails costs more than one that is missed.
            if (Tally.sort(call, from, to, !call.route().prefersPivots())) {
                return;
            }
            sorted = rises ? Trend.sortInChunks(call, from, to) : from;
        }
        if (team != null) {
            team.sort(call, sorted, to);
        } else {
            Quicksort.sort(call, sorted, to);
        }
        Merge.merge(call, from, sorted, to);
    }

    /**
     * Sorts the pieces that are no runs, and merges all in the order of Munro and Wild's powersort. Each boundary
     * between two pieces has a power: the first bit at which their middles differ, as fractions of the range. Pieces
     * are merged across a boundary as soon as one of lower power follows it. This is a loop, because C2 would inline a
     * recursion with all of the merge, which takes JDK 17 half a second.
     */
    private static <K, V> void mergePieces(Call<K, V> call, int pieces, @Nullable Team<K, V> team) {
        long origin = 2L * Runs.boundary(call, 0);
        int length = Runs.boundary(call, pieces) - Runs.boundary(call, 0);
        // The runs that wait form a stack. Their starts overwrite the boundaries that have been passed. Their powers
        // rise from bottom to top, so one bit for each power records them all.
        int[] starts = call.pieces;
        long powers = 0;
        for (int piece = 0; piece < pieces; piece++) {
            int from = Runs.boundary(call, piece);
            int to = Runs.boundary(call, piece + 1);
            if (!Runs.isSorted(call, piece)) {
                sortDisordered(call, from, to, team);
            }
            int power = 0;
            if (piece + 1 < pieces) {
                long middle = (((long) from + to - origin) << 30) / length;
                long next = (((long) to + Runs.boundary(call, piece + 2) - origin) << 30) / length;
                power = Long.numberOfLeadingZeros(middle ^ next);
            }
            for (; powers >>> power != 0; powers ^= Long.highestOneBit(powers)) {
                int start = starts[Long.bitCount(powers) - 1];
                Merge.merge(call, start, from, to);
                from = start;
            }
            starts[Long.bitCount(powers)] = from;
            powers |= 1L << power;
        }
    }
}
