package io.sortsmith.engine.quicksort;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.elements.Holder;
import io.sortsmith.engine.scratch.Call;
import io.sortsmith.engine.scratch.PartSink;
import io.sortsmith.engine.scratch.PartStack;
import io.sortsmith.engine.scratch.Workspace;
import io.sortsmith.engine.split.BlockSplit;
import io.sortsmith.engine.split.CountSplit;

/**
 * The hybrid quicksort of Bramas's paper, for every type and back end: split until a range fits a leaf. A split goes
 * two ways around a pivot, as in the paper, or many ways by leading bits. Ranges that hold no wanted index are skipped.
 *
 * <p>Each range knows bounds for its keys from the splits above it. Equal bounds end it, which makes equal keys cheap,
 * and where keys have proved to be spread evenly between the bounds, a pivot needs no sample.
 */
@SortsmithSource.Generated
public final class Quicksort {
    /** A split is bad if it sheds less than 1/8. Stricter bounds the depth better, and gives up on innocent input. */
    private static final int BAD_SPLIT_SHIFT = 3;

    /** Ranges this long look up the route anew, so that a running sort follows the warm-up. */
    private static final int REROUTED = 1 << 17;

    /** The next four say what the split above has shown about a range. This one stands for nothing. */
    private static final int UNKNOWN = 0;

    /** Its keys are spread evenly between their bounds. */
    private static final int EVEN = 1;

    /** A split by leading bits has left most keys together, so the next one must be by a pivot. */
    private static final int NEEDS_PIVOT = 2;

    /** The range above was not finished by windows, and nothing shows that this one would be. */
    private static final int UNEVEN = 3;

    private Quicksort() {}

    /** Puts the wanted elements of a range in their places, and the others on their side of them. */
    public static <K, V> void sort(Call<K, V> call, int from, int to) {
        sort(call, from, to, call.type.least, call.type.greatest, credit(to - from));
    }

    /** The same, with inclusive bounds of the keys. */
    public static <K, V> void sort(Call<K, V> call, int from, int to, long low, long high, int credit) {
        call.begin(from, to);
        descend(call, from, to, low, high, UNKNOWN, credit);
    }

    /** How many bad splits a path may take before heapsort takes over. This bounds both time and stack. */
    public static int credit(int length) {
        return Bits.width(length);
    }

    /** Sorts the parts that a many-way split of {@code length} elements has stacked from {@code first} on. */
    public static <K, V> void sortParts(Call<K, V> call, PartStack parts, int first, int length, int credit) {
        for (int part = first; part < parts.size; part++) {
            int from = parts.froms[part];
            int to = parts.tos[part];
            boolean bad = isBad(to - from, length);
            int known = bad ? NEEDS_PIVOT : UNKNOWN;
            descend(call, from, to, parts.lows[part], parts.highs[part], known, bad ? credit - 1 : credit);
        }
        parts.size = first;
    }

    /** Splitting many ways pays only if most parts are wanted. */
    public static boolean splitsManyWays(Call<?, ?> call, int from, int to) {
        int limit = call.route().twoWayUpTo;
        return to - from > limit && (limit == 0 || call.wantsMost(from, to));
    }

    private static <K, V> void descend(Call<K, V> call, int from, int to, long low, long high, int known, int credit) {
        while (to - from > 1 && low < high && call.wants(from, to)) {
            int length = to - from;
            PartSink sink = call.sink();
            if (sink != null && !call.isWhole(from, to)) {
                sink.take(from, to, low, high, credit);
                return;
            }
            if (length <= call.leafSize()) {
                // A common key is soon a pivot, and may then fill the leaf below it.
                if (!isFilledBy(call, from, to, high)) {
                    call.backend().leaves.sort(call.keys(), call.values(), from, to, call.staging);
                }
                return;
            }
            if (credit == 0) {
                Heapsort.sort(call.type, call.keys(), call.values(), from, to);
                return;
            }
            if (length >= REROUTED) {
                call.followRoute();
            }
            if (known != NEEDS_PIVOT
                    && !isHalvedToFit(call, length)
                    && (splitsManyWays(call, from, to) || (known != UNEVEN && suitsWindows(call, from, to)))
                    && sortManyWays(call, from, to, low, high, credit)) {
                return;
            }
            long pivot;
            if (known == EVEN) {
                pivot = Pivots.interpolate(low, high, length, call.leafSize());
            } else {
                pivot = Pivots.sample(call.type, call.keys(), from, length);
                if (isFilledBy(call, from, to, pivot)) {
                    return;
                }
                // If the pivot is the upper bound, split off the keys that equal it: they are done.
                pivot = Math.min(pivot, high - 1);
            }
            int middle = call.backend().partition.partition(call.keys(), call.values(), from, to, pivot, call.staging);
            boolean bad = isBad(Math.max(middle - from, to - middle), length);
            credit -= bad ? 1 : 0;
            boolean splitsOn = Math.max(middle - from, to - middle) > call.leafSize();
            known = splitsOn && !bad && Pivots.predicts(low, high, pivot, middle - from, length)
                    ? EVEN
                    : suitsWindows(call, from, to) ? UNEVEN : UNKNOWN;
            descend(call, from, middle, low, pivot, known, credit);
            from = middle;
            low = pivot + 1;
        }
    }

    /** Returns false, with nothing moved, if there is no memory or the keys do not suit. */
    private static <K, V> boolean sortManyWays(Call<K, V> call, int from, int to, long low, long high, int credit) {
        Workspace<K, V> work = call.workspace();
        if (work == null || !work.parts.hasRoomForSplit()) {
            return false;
        }
        int first = work.parts.size;
        boolean split = to - from <= work.buffer.capacity
                ? CountSplit.split(call, work, from, to, low, high)
                : BlockSplit.split(call, work, from, to, low, high);
        if (work.parts.size > first) {
            sortParts(call, work.parts, first, to - from, credit);
        }
        return split;
    }

    /** Whether a range is so little longer than the scratch that pivots should make it fit. */
    private static boolean isHalvedToFit(Call<?, ?> call, int length) {
        return length <= call.route().halvedUpTo && length > Holder.capacity(call.type);
    }

    private static boolean suitsWindows(Call<?, ?> call, int from, int to) {
        return to - from > call.route().windowsBeyond
                && to - from <= Holder.capacity(call.type)
                && call.wantsMost(from, to);
    }

    private static <K, V> boolean isFilledBy(Call<K, V> call, int from, int to, long key) {
        return call.key(from) == key && call.backend().scans.skipWithin(call.keys(), from, to, key, key) == to;
    }

    private static boolean isBad(int part, int length) {
        return length - part < length >> BAD_SPLIT_SHIFT;
    }
}
