package io.sortsmith.engine.arrays;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.SortsmithSource.Nullable;
import io.sortsmith.engine.backend.OrderLoops;
import io.sortsmith.engine.backend.Staging;
import io.sortsmith.engine.backend.TagKernel;
import io.sortsmith.engine.elements.None;
import io.sortsmith.engine.scratch.Pool;

/** The order of a leaf, by tags of 32 bits that lie in a staging. A kernel makes and sorts them where there is one. */
@SortsmithSource.Generated
final class LeafOrder<K> extends TagOrder<K, int[]> {
    final Staging<K, ?> staging;

    /** That of the back end which serves the call. */
    @Nullable
    TagKernel<K> kernel;

    LeafOrder(OrderLoops<K, int[]> loops, Pool<int[], None> ints, Staging<K, ?> staging) {
        super(loops, ints);
        this.staging = staging;
    }

    @Override
    void tagAndSort(K keys, int[] tags, int start, int stop) {
        if (kernel != null && stop - start >= TagKernel.SHORTEST) {
            exact = kernel.order(keys, from, stop - start, flip != 0, staging);
        } else {
            super.tagAndSort(keys, tags, start, stop);
        }
    }

    @Override
    void sort(int[] tags, int start, int stop) {
        if (kernel != null) {
            kernel.sortTags(start, stop, staging);
        } else {
            super.sort(tags, start, stop);
        }
    }
}
