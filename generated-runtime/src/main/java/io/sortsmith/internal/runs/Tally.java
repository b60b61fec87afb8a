package io.sortsmith.internal.runs;

import io.sortsmith.internal.backend.Bits;
import io.sortsmith.internal.backend.JdkSort;
import io.sortsmith.internal.backend.TallyLoops;
import io.sortsmith.internal.quicksort.Quicksort;
import io.sortsmith.internal.scratch.Call;
import io.sortsmith.internal.scratch.Workspace;
import java.util.Arrays;
import java.util.Objects;

/** Sorts keys that repeat a lot by counting each, sorting the distinct ones, and writing them out. */
final class Tally {
    /** With fewer repeats of the average key, sorting the distinct ones takes as long as sorting all. */
    private static final int KEYS_PER_DISTINCT = 12;

    /** Where a few keys make up most of the range, the splits are slower, so that a tally pays sooner. */
    private static final int KEYS_PER_DISTINCT_IF_SKEWED = 5;

    /** A table that is emptier than this predicts better, and takes longer to clear. */
    private static final int SLOTS_PER_DISTINCT = 4;

    /** With so few distinct keys, a few passes of a vector partition are quicker, be it ours or the JDK's native one. */
    private static final int VERY_FEW = 16;

    /** The sample would cost shorter random ranges too much. */
    private static final int SHORTEST = 1000;

    /** A larger sample judges the repeats better, and costs random input more. */
    private static final int MOST_SAMPLES = 512;

    private Tally() {}

    /** Returns false, with nothing moved, if there are too many distinct keys. */
    static <K, V> boolean sort(Call<K, V> call, int from, int to) {
        TallyLoops<K> loops = call.backend.tally();
        Workspace<K, V> work =
                loops != null && to - from >= SHORTEST && call.route.tallies(to - from) ? call.workspace() : null;
        if (loops == null || work == null) {
            return false;
        }
        int slots = Math.min(work.buckets.counts.length, work.buffer.capacity / 2);

        int samples = Math.min(MOST_SAMPLES, (int) Math.sqrt(to - from));
        int repeats = repeatsInSample(call, work.buckets.counts, from, to, samples);
        int most = Math.min(
                slots / 2, (to - from) / (3 * repeats > 2 * samples ? KEYS_PER_DISTINCT_IF_SKEWED : KEYS_PER_DISTINCT));
        // Among m samples of d equally common keys, about m * m / 2d repeat an earlier one.
        if (3L * repeats * most < (long) samples * samples) {
            return false;
        }
        boolean veryFew = samples - repeats <= VERY_FEW;
        if (veryFew && call.route.twoWayUpTo() == Integer.MAX_VALUE) {

            return false;
        }
        if (veryFew && call.route.jdkUpTo() > 0) {
            JdkSort.sort(Objects.requireNonNull(call.keys), from, to);
            return true;
        }
        return sort(call, loops, work, from, to, Bits.width(Math.min(slots, most * SLOTS_PER_DISTINCT) - 1), most);
    }

    /** Marks the hash of each sampled key in a table. A few repeats go unseen, as keys can take each other's slot. */
    private static int repeatsInSample(Call<?, ?> call, int[] marks, int from, int to, int samples) {
        int slotBits = Bits.width(samples) + 2;
        Arrays.fill(marks, 0, 1 << slotBits, 0);
        int stride = (to - from) / samples;
        int repeats = 0;
        for (int i = 0; i < samples; i++) {
            long key = call.key(from + i * stride + Bits.scatter(i, stride));
            int hash = (int) (((key ^ key >>> Integer.SIZE) * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) | 1;
            repeats += marks[hash >>> -slotBits] == hash ? 1 : 0;
            marks[hash >>> -slotBits] = hash;
        }
        return repeats;
    }

    private static <K, V> boolean sort(
            Call<K, V> call, TallyLoops<K> loops, Workspace<K, V> work, int from, int to, int slotBits, int most) {
        int[] counts = work.buckets.counts;
        int slots = 1 << slotBits;
        Arrays.fill(counts, 0, slots, 0);
        K keys = call.keys;
        int distinct = loops.tally(keys, from, to, work.buffer, counts, slotBits, most);
        if (distinct < 0) {
            return false;
        }
        call.keys = work.buffer.keys;
        call.denyWorkspace(true);
        Quicksort.sort(call, slots, slots + distinct);
        call.denyWorkspace(false);
        call.keys = keys;
        loops.writeTally(work.buffer, counts, slotBits, distinct, keys, from);
        return true;
    }
}
