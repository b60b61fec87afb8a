package io.sortsmith.internal.backend;

import io.sortsmith.internal.deal.DealLoops;
import io.sortsmith.internal.elements.Keys;
import io.sortsmith.internal.elements.None;
import org.jspecify.annotations.Nullable;

/**
 * The loops that serve one pair of array types: all scalar, or with vector code where there is some. They keep nothing
 * of a call, so threads share them.
 *
 * @param <K> the type of the key array
 * @param <V> the type of the value array, or {@link None}
 * @param tally null for pairs, whose values cannot be counted
 * @param mergeKernel null where the scalar loop merges
 * @param lanes the keys in a vector, or 0 for scalar code
 */
public record Backend<K, V>(
        Keys<K, V> type,
        Scans<K, V> scans,
        Partition<K, V> partition,
        Leaves<K, V> leaves,
        DealLoops<K, V> deal,
        MergeLoops<K, V> merge,
        @Nullable TallyLoops<K> tally,
        @Nullable MergeKernel<K> mergeKernel,
        int lanes) {

    public boolean isVector() {
        return lanes > 0;
    }
}
