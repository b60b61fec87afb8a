package io.sortsmith.engine.runs;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.backend.TallyLoops;
import io.sortsmith.engine.deal.Buckets;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.scratch.Call;
import io.sortsmith.engine.scratch.Workspace;

/** Sorts integers that can have only few values, with a count for every possible key. */
@SortsmithSource.Generated
final class EveryKey {
    /** Counting every possible byte wins from this length. For 16-bit keys that takes as many keys as there are possible ones. */
    private static final int SHORTEST_OF_BYTES = 65;

    /** Each possible key costs a mispredicted branch when it is written out, so with fewer keys for each, vector code is as quick. */
    private static final int KEYS_PER_POSSIBLE = 16;

    /** Up to so many passes of a quick partition take less time than counting. */
    private static final int BISECTED_BITS = 2;

    private static final int SAMPLES = 8;

    private EveryKey() {}

    /** Returns false, with nothing moved, unless the keys are so narrow and so many that a count for each possible one pays. */
    static <K, V> boolean sortIfNarrow(Call<K, V> call, int from, int to) {
        int bits = call.type.keyBits;
        TallyLoops<K> loops = call.backend().tally;
        if (bits > Short.SIZE || loops == null || to - from < shortestCounted(call)) {
            return false;
        }
        if (Runs.sortIfOneRun(call.backend(), call.keys(), call.values(), from, to)) {
            return true;
        }
        if (bits == Byte.SIZE) {
            return loops.countEveryKey(call.keys(), from, to, call.type.least, 1 << bits, call.staging.tail);
        }
        Workspace<K, V> work = call.workspace();
        return work != null
                && loops.countEveryKey(call.keys(), from, to, call.type.least, 1 << bits, work.buckets.counts);
    }

    /** The same for wider keys that lie close together, as scores, years and minutes do. */
    static <K, V> boolean sortIfClose(Call<K, V> call, int from, int to) {
        TallyLoops<K> loops = call.backend().tally;
        Workspace<K, V> work =
                loops != null && call.route().countsCloseKeys && seemClose(call, from, to) ? call.workspace() : null;
        if (loops == null || work == null) {
            return false;
        }
        Buckets buckets = work.buckets;
        call.backend().scans.findBounds(call.keys(), from, to, buckets);
        long span = buckets.high - buckets.low;
        if (span >>> BISECTED_BITS == 0 && call.route().prefersPivots()) {
            bisect(call, from, to, buckets.low, buckets.high);
            return true;
        }
        return pays(span, to - from)
                && span < buckets.counts.length
                && loops.countEveryKey(call.keys(), from, to, buckets.low, (int) span + 1, buckets.counts);
    }

    private static int shortestCounted(Call<?, ?> call) {
        return Math.max(call.leafSize() + 1, call.type.keyBits == Byte.SIZE ? SHORTEST_OF_BYTES : 1 << Short.SIZE);
    }

    /** Whether a sample makes a scan for the bounds worth its time. Keys that lie far apart fail after two have been read. */
    private static boolean seemClose(Call<?, ?> call, int from, int to) {
        int stride = (to - from) / SAMPLES;
        long low = call.key(to - 1);
        long high = low;
        for (int i = 0; i < SAMPLES; i++) {
            long key = call.key(from + i * stride + Bits.scatter(i, stride));
            low = Bits.min(low, key);
            high = Bits.max(high, key);
            if (!pays(high - low, to - from)) {
                return false;
            }
        }
        return true;
    }

    private static <K, V> void bisect(Call<K, V> call, int from, int to, long low, long high) {
        if (low < high && to - from > 1) {
            long pivot = low + (high - low) / 2;
            int middle = call.backend().partition.partition(call.keys(), call.values(), from, to, pivot, call.staging);
            bisect(call, from, middle, low, pivot);
            bisect(call, middle, to, pivot + 1, high);
        }
    }

    /** The span is unsigned. */
    private static boolean pays(long span, int length) {
        return span >= 0 && span < length / KEYS_PER_POSSIBLE;
    }
}
