package io.sortsmith.engine.runs;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.scratch.Call;

/** For a range that one key fills most of, such as a column that is mostly zeros. */
@SortsmithSource.Generated
final class CommonKey {
    /** The look would cost shorter random ranges more than a hundredth. */
    private static final int SHORTEST = 512;

    private static final int SAMPLES = 24;

    /** Each other key costs a mispredicted branch, so with more of them in the sample a split is quicker. */
    private static final int MOST_OTHERS = 5;

    private CommonKey() {}

    /** Whether a sample shows one key to be that common. */
    static boolean fillsMostOf(Call<?, ?> call, int from, int to) {
        if (to - from < SHORTEST) {
            return false;
        }
        int stride = (to - from) / SAMPLES;
        long common = candidate(call, from, to);
        for (int i = 0, others = 0; i < SAMPLES; i++) {
            if (call.key(from + i * stride + Bits.scatter(i, stride)) != common && ++others > MOST_OTHERS) {
                return false;
            }
        }
        return true;
    }

    /** Moves all other keys to the front, and returns their end. Returns {@code to} if the range is sorted already. */
    static <K, V> int gatherOthers(Call<K, V> call, int from, int to) {
        int sorted = call.backend().scans.runEnd(call.keys(), from, to, false);
        if (sorted == to) {
            return to;
        }
        long common = candidate(call, from, to);
        int firstOther = call.key(from) == common ? call.type.upperBound(call.keys(), from, sorted, common) : from;
        return call.backend().merge.gatherOthers(call.keys(), call.values(), from, firstOther, to, common);
    }

    private static <K, V> long candidate(Call<K, V> call, int from, int to) {
        int stride = (to - from) / SAMPLES;
        return call.type.medianKey(call.keys(), from + stride, from + SAMPLES / 2 * stride, to - stride);
    }

    /** Moves the common keys from behind the sorted others to their place among them. */
    static <K, V> void moveBetween(Call<K, V> call, int from, int others, int to) {
        int greater = others - call.type.upperBound(call.keys(), from, others, call.key(others));
        if (greater > to - others) {
            Merge.merge(call, from, others, to);
            return;
        }
        for (int i = 1; i <= greater; i++) {
            call.type.swap(call.keys(), call.values(), others - i, to - i);
        }
    }
}
