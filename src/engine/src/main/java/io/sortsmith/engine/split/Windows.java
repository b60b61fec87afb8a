package io.sortsmith.engine.split;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.scratch.Call;
import io.sortsmith.engine.scratch.Workspace;

/**
 * Finishes a range with one counting pass into small buckets, and one kernel on each window of whole buckets. A window
 * may reach into the next one, which does no harm. So all have one size, and need no padding and no choice of kernel.
 */
@SortsmithSource.Generated
final class Windows {
    /** Twice as many keys do as well, and half as many leave more of each window unused. */
    private static final int WINDOW = 64;

    /** A bucket has about 2^this keys on average. Smaller ones fill the windows better, and take longer to add up. */
    private static final int BUCKET_BITS = 4;

    /** A bucket of more keys takes so long a network that counting has gained it little. */
    private static final int CROWDED = 256;

    /** Pivots are quicker if more than one key in so many is in a crowded bucket. */
    private static final int CROWDED_SHARE = 3;

    private Windows() {}

    /** Stacks the buckets that are no leaves. Returns false, with nothing moved, if too many keys share their buckets. */
    static <K, V> boolean sort(Call<K, V> call, Workspace<K, V> work, int from, int to, long span) {
        int length = to - from;
        int shift = Math.max(0, Bits.width(span) - Bits.width(length - 1) + BUCKET_BITS);
        int used = (int) (span >>> shift) + 1;
        int[] counts = work.buckets.counts;
        work.buckets.shift = shift;
        BucketSteps.countCopy(call, work, from, to, used);
        if (crowdedKeys(counts, used) > length / CROWDED_SHARE) {
            call.markCrowded(to);
            return false;
        }
        int first = used;
        int last = plan(counts, used, from, to);
        call.backend().deal.scatterBack(work.buffer, work.buckets, call.keys(), call.values(), length, 0);
        // Taking every other window spares it the wait for the stores of the one before.
        for (int turn = first; turn < first + 2; turn++) {
            for (int window = turn; window < last; window += 2) {
                int start = Math.min(counts[window], to - WINDOW);
                call.backend().leaves.sort(call.keys(), call.values(), start, start + WINDOW, call.staging);
            }
        }
        for (int window = first; window < last; window++) {
            if (counts[window + 1] - counts[window] > WINDOW) {
                BucketSteps.sortBucket(call, work, counts[window], counts[window + 1]);
            }
        }
        return true;
    }

    private static int crowdedKeys(int[] counts, int used) {
        int crowded = 0;
        for (int i = 0; i < used; i++) {
            crowded += counts[i] & ((CROWDED - counts[i]) >> 31);
        }
        return crowded;
    }

    /**
     * Turns each count into the place where its keys start, and lists behind them where the windows start. Each takes as
     * many whole buckets as it holds, or one that is overfull. Returns the index of the list's last entry, the range's end.
     */
    private static int plan(int[] counts, int used, int from, int to) {
        int last = used;
        int window = from;
        int start = from;
        for (int i = 0; i < used; i++) {
            int end = start + counts[i];
            counts[i] = start;
            counts[last] = window;
            int opens = (WINDOW - (end - window)) >> 31;
            window += (start - window) & opens;
            last -= opens;
            start = end;
        }
        if (start != to) {
            throw Call.changed();
        }
        counts[last] = window;
        counts[last + 1] = to;
        return last + 1;
    }
}
