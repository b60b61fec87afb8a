package io.sortsmith.engine.split;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.deal.Buckets;
import io.sortsmith.engine.deal.DealLoops;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.elements.Holder;
import io.sortsmith.engine.policy.Handover;
import io.sortsmith.engine.scratch.Call;
import io.sortsmith.engine.scratch.Workspace;
import java.util.Arrays;

/**
 * The many-way split of a range that fits the buffer, by counting the keys in {@link Buckets}. One pass sorts keys of few
 * possible values. Otherwise {@link Windows} finish the range where the route has them. Elsewhere two stable passes, out and
 * back, order so many leading bits that few keys are left tied.
 *
 * <p>Another thread may change the range between two passes over it. Wrong counts could then send keys
 * outside the range, so they are taken from a copy in the buffer. Where there is no room for one, each place is kept within the range.
 */
@SortsmithSource.Generated
public final class CountSplit {
    private CountSplit() {}

    /** Stacks the parts that are left to sort. Returns false, with nothing moved, if a pivot would do better. */
    public static <K, V> boolean split(Call<K, V> call, Workspace<K, V> work, int from, int to, long low, long high) {
        if (call.isInCrowdedRange(from)) {
            return false;
        }
        Buckets buckets = work.buckets;
        if (!BucketPlan.lay(call, buckets, from, to, low, high)) {
            return buckets.low == buckets.high || handOver(call, buckets, from, to);
        }
        long span = BucketPlan.span(call.backend().deal, buckets);
        if (span == 0) {
            return true;
        }
        int length = to - from;
        int spanBits = Bits.width(span);
        boolean unbiased = buckets.bias == Buckets.NO_BIAS;
        if (unbiased && BucketPlan.isCountedOnce(span, length) && span < buckets.counts.length - 1) {
            countOnce(call, work, from, to, (int) span + 1);
        } else if (call.route().hasWindows()) {
            return Windows.sort(call, work, from, to, span);
        } else {
            int half = (Math.min(spanBits, Bits.width(length) + BucketPlan.SPARE_BITS) + 1) / 2;
            buckets.shift = Math.max(0, spanBits - 2 * half);
            countTwice(call, work, from, to, span, half);
            if (buckets.shift > 0 || !unbiased) {
                sortTies(call, work, from, to);
            }
        }
        return true;
    }

    /** Gives keys that are too skewed for buckets to the JDK, and returns true, if that is quicker than our pivots. */
    private static boolean handOver(Call<?, ?> call, Buckets buckets, int from, int to) {
        if (!call.route().handover.takesSkewedKeys()) {
            return false;
        }
        Handover.sortWithin(call.keys(), from, to, buckets, buckets.counts);
        return true;
    }

    /** Sorts keys that have a bucket for each value. */
    private static <K, V> void countOnce(Call<K, V> call, Workspace<K, V> work, int from, int to, int used) {
        work.buckets.shift = 0;
        BucketSteps.countCopy(call, work, from, to, used);
        toStarts(work.buckets.counts, 0, used, from, to);
        call.backend().deal.scatterBack(work.buffer, work.buckets, call.keys(), call.values(), to - from, 0);
    }

    /** One pass counts for both. The counts hold those of the low bits, those of the high bits, and perhaps a copy of the first. */
    private static <K, V> void countTwice(
            Call<K, V> call, Workspace<K, V> work, int from, int to, long span, int lowBits) {
        DealLoops<K, V> deal = call.backend().deal;
        Holder<K, V> buffer = work.buffer;
        int[] counts = work.buckets.counts;
        int length = to - from;
        int lows = 1 << lowBits;
        int end = lows + (int) (span >>> (work.buckets.shift + lowBits)) + 1;
        boolean copies = 2 * length <= buffer.capacity;
        K keys = copies ? buffer.keys : call.keys();
        V values = copies ? buffer.values : call.values();
        int start = copies ? length : from;
        if (copies) {
            call.type.copy(call.keys(), call.values(), from, keys, values, start, length);
        }
        Arrays.fill(counts, 0, end, 0);
        deal.countInTwo(keys, start, start + length, work.buckets, lowBits);
        toStarts(counts, 0, lows, 0, length);
        if (copies) {
            deal.scatterOut(keys, values, start, start + length, buffer, work.buckets, lows - 1);
            toStarts(counts, lows, end, from, to);
            deal.scatterBack(buffer, work.buckets, call.keys(), call.values(), length, lowBits);
            return;
        }
        System.arraycopy(counts, 0, counts, end, lows);
        deal.scatterOut(keys, values, from, to, buffer, work.buckets, lows - 1);
        // Each bucket must end where the next one starts. A gap would hold keys of an earlier call.
        int gaps = 0;
        for (int i = 0; i < lows - 1; i++) {
            gaps |= counts[i] ^ counts[end + 1 + i];
        }
        if (gaps != 0) {
            throw Call.changed();
        }
        toStarts(counts, lows, end, 0, length);
        deal.scatterBackWithin(buffer, work.buckets, keys, values, from, length, lowBits);
    }

    /**
     * Turns each count into the place where its keys start, and moves those to the front. If the last keys do not end where
     * they must, a key was out of bounds.
     */
    private static void toStarts(int[] counts, int first, int last, int start, int end) {
        int sum = start;
        for (int i = first; i < last; i++) {
            int count = counts[i];
            counts[i - first] = sum;
            sum += count;
        }
        if (sum != end) {
            throw Call.changed();
        }
    }

    /** Keys can be out of order only within a bucket. */
    private static <K, V> void sortTies(Call<K, V> call, Workspace<K, V> work, int from, int to) {
        for (int next = from; next < to; ) {
            int fall = call.backend().scans.runEnd(call.keys(), next, to, false);
            if (fall == to) {
                return;
            }
            long bucket = BucketSteps.bucket(call, work.buckets, fall);
            int start = fall - 1;
            while (start > next && BucketSteps.bucket(call, work.buckets, start - 1) == bucket) {
                start--;
            }
            next = fall + 1;
            while (next < to && BucketSteps.bucket(call, work.buckets, next) == bucket) {
                next++;
            }
            if (next - start == 2) {
                call.type.swap(call.keys(), call.values(), start, fall);
            } else {
                BucketSteps.sortBucket(call, work, start, next);
            }
        }
    }
}
