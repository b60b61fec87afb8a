package io.sortsmith.engine.split;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.deal.Buckets;
import io.sortsmith.engine.deal.DealLoops;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.scratch.Call;

/** Judges from samples how well {@link Buckets} spread the keys of a range. The first four constants are what can be demanded. */
@SortsmithSource.Generated
final class Spread {
    /** Three medians span an eighth of the buckets, so bounds that may be loose can be trusted. Even keys span about 3/8. */
    static final int WIDE = 0;

    /** A larger sample does not crowd into few places. */
    static final int EVEN = 1;

    /** The medians span 1/128 of the buckets. */
    static final int SOME = 2;

    /** The keys may lie anywhere within the buckets. */
    static final int ANY = 3;

    private static final int WIDE_BITS = 3;
    private static final int SOME_BITS = 7;

    /** The buckets are cut into so many cells. Keys pass for even ones up to about ten times their mean density. */
    private static final int CELLS = 256;

    /** Beside a quick partition, windows lose from about three times the mean density. */
    private static final int CELLS_BESIDE_PARTITION = 64;

    private Spread() {}

    static boolean meets(int demand, Call<?, ?> call, Buckets buckets, int from, int to, long span) {
        DealLoops<?, ?> deal = call.backend().deal;
        long sampled = deal.biased(buckets.greater, buckets.bias) - deal.biased(buckets.lesser, buckets.bias);
        boolean wide = sampled >>> 1 >= span >>> (WIDE_BITS + 1);
        boolean some = sampled >>> 1 >= span >>> (SOME_BITS + 1);
        if (demand == EVEN) {
            // Wide medians may still be those of repeats or clusters, which cost windows more than they do two passes.
            return (wide && !call.route().hasWindows()) || (some && isEven(call, buckets, from, to, span));
        }
        return demand == WIDE ? wide : demand == ANY || some;
    }

    /** Whether most keys of a sample add a cell to those that the others have taken. */
    private static <K, V> boolean isEven(Call<K, V> call, Buckets buckets, int from, int to, long span) {
        int cells = call.route().prefersPivots() ? CELLS_BESIDE_PARTITION : CELLS;
        buckets.shift = Math.max(0, Bits.width(span) - DealLoops.SCALE_BITS);
        int scale = (cells << DealLoops.SCALE_BITS) / ((int) (span >>> buckets.shift) + 1);
        long taken =
                call.backend().deal.sampleCells(call.keys(), from, (to - from) / DealLoops.SAMPLES, buckets, scale);
        return Long.bitCount(taken) > DealLoops.SAMPLES / 2;
    }
}
