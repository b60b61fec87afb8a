package io.sortsmith.engine.split;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.deal.Buckets;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.scratch.Call;
import io.sortsmith.engine.scratch.Workspace;
import java.util.Arrays;

/** The steps that the ways to finish a range by its {@link Buckets} have in common. */
@SortsmithSource.Generated
final class BucketSteps {
    private BucketSteps() {}

    /** Copies a range to the buffer, and counts the keys of each bucket. */
    static <K, V> void countCopy(Call<K, V> call, Workspace<K, V> work, int from, int to, int used) {
        call.type.copy(call.keys(), call.values(), from, work.buffer.keys, work.buffer.values, 0, to - from);
        Arrays.fill(work.buckets.counts, 0, used, 0);
        call.backend().deal.count(work.buffer.keys, to - from, work.buckets);
    }

    /** Sorts the keys of one bucket if they are a leaf, and else stacks them. */
    static <K, V> void sortBucket(Call<K, V> call, Workspace<K, V> work, int from, int to) {
        if (to - from <= call.leafSize()) {
            call.backend().leaves.sort(call.keys(), call.values(), from, to, call.staging);
        } else {
            push(work, bucket(call, work.buckets, from), from, to);
        }
    }

    /** Returns the bucket of the key at an index. */
    static long bucket(Call<?, ?> call, Buckets buckets, int index) {
        return (call.backend().deal.biased(call.key(index), buckets.bias) - buckets.origin) >>> buckets.shift;
    }

    /** Adding a bias rounds, so with one a bucket has no bounds but those of the range. */
    private static void push(Workspace<?, ?> work, long bucket, int from, int to) {
        Buckets buckets = work.buckets;
        if (buckets.bias == Buckets.NO_BIAS) {
            long low = buckets.low + (bucket << buckets.shift);
            work.parts.push(from, to, low, Bits.atMost(low, (1L << buckets.shift) - 1, buckets.high));
        } else {
            work.parts.push(from, to, buckets.low, buckets.high);
        }
    }
}
