package io.sortsmith.engine.split;

import io.sortsmith.engine.SortsmithSource;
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

    /** One pass pays up to so many possible values for each key. It draws level with two passes at four, and with windows a little below three. */
    private static final int VALUES_PER_KEY = 3;

    /** Where the medians lie within 2^this values, the counts of equal keys wait for each other, and a quick partition is better. */
    private static final int CROWDED_BITS = 2;

    /** So few buckets tell all keys apart, however they are spread. */
    private static final int EXACT_BITS = 8;

    /** Skewed numbers keep their finer steps for so many doublings below a large one of the sample. */
    private static final int FINE_DOUBLINGS = 8;

    private BucketPlan() {}

    /** Returns false if a pivot would do better. Either way, the buckets then have bounds of the keys. */
    static <K, V> boolean lay(Call<K, V> call, Buckets buckets, int from, int to, long low, long high) {
        Keys<K, V> type = call.type;
        int ninth = (to - from) / 9;
        long a = type.medianKey(call.keys(), from, from + 3 * ninth, from + 6 * ninth);
        long b = type.medianKey(call.keys(), from + ninth, from + 4 * ninth + 1, from + 7 * ninth);
        long c = type.medianKey(call.keys(), from + 2 * ninth + 1, from + 5 * ninth, to - 1);
        buckets.lesser = Bits.min(a, Bits.min(b, c));
        buckets.greater = Bits.max(a, Bits.max(b, c));
        buckets.low = low;
        buckets.high = high;
        if (call.route().prefersPivots() && (buckets.greater - buckets.lesser) >>> CROWDED_BITS == 0) {
            return false;
        }
        if (fit(call, buckets, from, to, Spread.WIDE)) {
            return true;
        }
        call.backend().scans.findBounds(call.keys(), from, to, buckets);
        if (isOrderedExactly(call, buckets.high - buckets.low, to - from)) {
            return fit(call, buckets, from, to, Spread.ANY);
        }
        if (!call.route().countsUnevenKeys) {
            return fit(call, buckets, from, to, Spread.EVEN);
        }
        // Here the sample only chooses among the biases.
        return (call.type.floating && fit(call, buckets, from, to, Spread.EVEN))
                || fit(call, buckets, from, to, Spread.SOME);
    }

    /** The biased keys lie from the origin to this much above it, unsigned. */
    static long span(DealLoops<?, ?> deal, Buckets buckets) {
        return deal.biased(buckets.high, buckets.bias) - buckets.origin;
    }

    /** Whether one pass can give each value a bucket of its own. */
    static boolean isCountedOnce(long span, int length) {
        return span >= 0 && span < (long) VALUES_PER_KEY * length;
    }

    /** Whether counting alone sorts keys of that span, however they are spread. */
    private static boolean isOrderedExactly(Call<?, ?> call, long span, int length) {
        return call.route().hasWindows()
                ? isCountedOnce(span, length)
                : Bits.width(span) <= Bits.width(length) + SPARE_BITS;
    }

    /** Tries each bias that the keys may have, until the buckets meet the demand. */
    private static boolean fit(Call<?, ?> call, Buckets buckets, int from, int to, int demand) {
        if (!call.type.floating) {
            return fitBiased(call, buckets, from, to, demand, Buckets.NO_BIAS);
        }
        if (buckets.high == call.type.greatest) {
            return false;
        }
        // The bits of numbers are spread as their values are only within a power of two. A bias moves all into one.
        int fractionBits = call.type.keyBits == Long.SIZE ? 52 : 23;
        DealLoops<?, ?> deal = call.backend().deal;
        double least = deal.number(buckets.low);
        double width = deal.number(buckets.high) - least;
        if ((buckets.high - buckets.low) >>> fractionBits != 0 && width < Double.MAX_VALUE / 4) {
            double large = Double.longBitsToDouble((Math.getExponent(width) + 1024L) << 52) - least;
            if (large != 0 && fitBiased(call, buckets, from, to, demand, large)) {
                return true;
            }
        }
        // Skewed numbers are spread by their bits, but a zero would bring in all the empty doublings above it.
        double small = deal.number(buckets.greater) / (1 << FINE_DOUBLINGS);
        boolean nearsZero = least >= 0 && least < small / (1 << FINE_DOUBLINGS);
        return (nearsZero && fitBiased(call, buckets, from, to, demand, small))
                || fitBiased(call, buckets, from, to, demand, Buckets.NO_BIAS);
    }

    private static boolean fitBiased(Call<?, ?> call, Buckets buckets, int from, int to, int demand, double bias) {
        DealLoops<?, ?> deal = call.backend().deal;
        buckets.bias = bias;
        buckets.origin = deal.biased(buckets.low, bias);
        long span = span(deal, buckets);
        if (call.type.floating && (buckets.origin ^ (buckets.origin + span)) < 0) {
            return false;
        }
        return span >>> EXACT_BITS == 0 ? bias == Buckets.NO_BIAS : Spread.meets(demand, call, buckets, from, to, span);
    }
}
