package io.sortsmith.engine.split;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.backend.Backend;
import io.sortsmith.engine.deal.Buckets;
import io.sortsmith.engine.deal.DealLoops;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.elements.Keys;
import io.sortsmith.engine.scratch.Call;

/** Lays {@link Buckets} over the keys of a short range: it sets their bounds, their bias and their origin. */
@SortsmithSource.Generated
final class BucketPlan {

    /** Two passes make 2^this buckets a key. More leave fewer ties, and take longer to add up. */
    static final int SPARE_BITS = 6;

    /** The known bounds are trusted if a sample spans 2^-this of them, and else the keys are scanned. Even keys span about 3/8. */
    private static final int TRUSTED_BITS = 3;

    /** A sample that spans less of the true bounds shows keys too skewed for equally wide buckets. */
    private static final int EVEN_BITS = 7;

    /** So few buckets tell all keys apart, however they are spread. */
    private static final int EXACT_BITS = 8;

    /** Skewed numbers keep their finer steps for so many doublings below a large one of the sample. */
    private static final int FINE_DOUBLINGS = 8;

    private BucketPlan() {}

    /** Returns false if a pivot would do better. */
    static <K, V> boolean lay(Call<K, V> call, Buckets buckets, int from, int to, long low, long high) {
        Keys<K, V> type = call.type;
        int ninth = (to - from) / 9;
        long a = type.medianKey(call.keys(), from, from + 3 * ninth, from + 6 * ninth);
        long b = type.medianKey(call.keys(), from + ninth, from + 4 * ninth + 1, from + 7 * ninth);
        long c = type.medianKey(call.keys(), from + 2 * ninth + 1, from + 5 * ninth, to - 1);
        long lesser = Bits.min(a, Bits.min(b, c));
        long greater = Bits.max(a, Bits.max(b, c));
        buckets.low = low;
        buckets.high = high;
        if (fit(call.backend(), buckets, lesser, greater, TRUSTED_BITS)) {
            return true;
        }
        call.backend().scans.findBounds(call.keys(), from, to, buckets);
        if (call.route().prefersPivots() || (call.route().handover.takesSkewedKeys() && call.isWhole(from, to))) {
            // Counting beats a quick vector partition, ours or the JDK's, only on even keys.
            return fit(call.backend(), buckets, lesser, greater, TRUSTED_BITS);
        }
        // Two passes order so many bits exactly, however the keys are spread.
        boolean exact = Bits.width(buckets.high - buckets.low) <= Bits.width(to - from) + SPARE_BITS;
        return fit(call.backend(), buckets, lesser, greater, exact ? Long.SIZE - 2 : EVEN_BITS);
    }

    /** The biased keys lie from the origin to this much above it, unsigned. */
    static long span(DealLoops<?, ?> deal, Buckets buckets) {
        return deal.biased(buckets.high, buckets.bias) - buckets.origin;
    }

    private static boolean fit(Backend<?, ?> backend, Buckets buckets, long lesser, long greater, int bits) {
        if (backend.type.floating) {
            if (buckets.high == backend.type.greatest) {
                return false;
            }
            // The bits of numbers are spread as their values are only within a power of two. A bias moves all into one.
            int fractionBits = backend.type.keyBits == Long.SIZE ? 52 : 23;
            double least = backend.deal.number(buckets.low);
            double width = backend.deal.number(buckets.high) - least;
            if ((buckets.high - buckets.low) >>> fractionBits != 0 && width < Double.MAX_VALUE / 4) {
                buckets.bias = Double.longBitsToDouble((Math.getExponent(width) + 1024L) << 52) - least;
                if (buckets.bias != 0 && fitBiased(backend, buckets, lesser, greater, bits)) {
                    return true;
                }
            }
            // Skewed numbers are spread by their bits, but a zero would bring in all the empty doublings above it.
            buckets.bias = backend.deal.number(greater) / (1 << FINE_DOUBLINGS);
            if (least >= 0
                    && least < buckets.bias / (1 << FINE_DOUBLINGS)
                    && fitBiased(backend, buckets, lesser, greater, bits)) {
                return true;
            }
        }
        buckets.bias = Buckets.NO_BIAS;
        return fitBiased(backend, buckets, lesser, greater, bits);
    }

    private static boolean fitBiased(Backend<?, ?> backend, Buckets buckets, long lesser, long greater, int bits) {
        DealLoops<?, ?> deal = backend.deal;
        buckets.origin = deal.biased(buckets.low, buckets.bias);
        long span = span(deal, buckets);
        if (backend.type.floating && (buckets.origin ^ (buckets.origin + span)) < 0) {
            return false;
        }
        long sampled = deal.biased(greater, buckets.bias) - deal.biased(lesser, buckets.bias);
        return span >>> EXACT_BITS == 0 ? buckets.bias == Buckets.NO_BIAS : sampled >>> 1 >= span >>> (bits + 1);
    }
}
