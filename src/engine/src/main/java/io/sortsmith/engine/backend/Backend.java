package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.SortsmithSource.Nullable;
import io.sortsmith.engine.deal.DealLoops;
import io.sortsmith.engine.elements.Keys;

/**
 * The loops that serve one pair of array types: all scalar, or with vector code where there is some. They keep nothing
 * of a call, so threads share them.
 *
 * @param <K> the type of the key array
 * @param <V> the type of the value array, or {@code None}
 */
@SortsmithSource.Generated
public final class Backend<K, V> {
    public final Keys<K, V> type;
    public final Scans<K, V> scans;
    public final Partition<K, V> partition;
    public final Leaves<K, V> leaves;
    public final DealLoops<K, V> deal;
    public final MergeLoops<K, V> merge;

    /** Null for pairs, whose values cannot be counted. */
    public final @Nullable TallyLoops<K> tally;

    /** Null where the scalar loop merges. */
    public final @Nullable MergeKernel<K> mergeKernel;

    /** Null where scalar loops make the tags of a stable order. */
    public final @Nullable TagKernel<K> tagKernel;

    /** The keys in a vector of the scans, or 0 for scalar code. */
    public final int lanes;

    public Backend(
            Keys<K, V> type,
            Scans<K, V> scans,
            Partition<K, V> partition,
            Leaves<K, V> leaves,
            DealLoops<K, V> deal,
            MergeLoops<K, V> merge,
            @Nullable TallyLoops<K> tally,
            @Nullable MergeKernel<K> mergeKernel,
            @Nullable TagKernel<K> tagKernel,
            int lanes) {
        this.type = type;
        this.scans = scans;
        this.partition = partition;
        this.leaves = leaves;
        this.deal = deal;
        this.merge = merge;
        this.tally = tally;
        this.mergeKernel = mergeKernel;
        this.tagKernel = tagKernel;
        this.lanes = lanes;
    }

    public boolean isVector() {
        return lanes > 0;
    }
}
