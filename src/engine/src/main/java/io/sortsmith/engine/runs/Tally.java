package io.sortsmith.engine.runs;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.backend.TallyLoops;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.policy.Handover;
import io.sortsmith.engine.quicksort.Quicksort;
import io.sortsmith.engine.scratch.Call;
import io.sortsmith.engine.scratch.Workspace;
import java.util.Arrays;

/** Sorts keys that repeat a lot by counting each, sorting the distinct ones, and writing them out. */
@SortsmithSource.Generated
final class Tally {
    /** With fewer repeats of the average key, sorting the distinct ones takes as long as sorting all. */
    private static final int KEYS_PER_DISTINCT = 12;

    /** A table that is emptier than this predicts better, and takes longer to clear. */
    private static final int SLOTS_PER_DISTINCT = 4;

    /** The sample would cost shorter random ranges too much. */
    private static final int SHORTEST = 1000;

    /** In a shorter range, the sample is so small that most doubtful tallies fail. */
    private static final int SHORTEST_HOPED_FOR = 1 << 14;

    /** A larger sample judges the repeats better, and costs random input more. */
    private static final int MOST_SAMPLES = 512;

    private Tally() {}

    /**
     * Returns false, with nothing moved, if there are too many distinct keys.
     *
     * @param hopeful whether to try a long range even if there seem to be somewhat too many. That pays where the other choice is a
     *     costly sort, since the estimate is rough, and a tally that fails costs less than one that is missed.
     */
    static <K, V> boolean sort(Call<K, V> call, int from, int to, boolean hopeful) {
        if (to - from >= SHORTEST && EveryKey.sortIfClose(call, from, to)) {
            return true;
        }
        TallyLoops<K> loops = call.backend().tally;
        Workspace<K, V> work = loops != null && to - from >= SHORTEST && to - from >= call.route().talliesFrom
                ? call.workspace()
                : null;
        if (loops == null || work == null) {
            return false;
        }
        int slots = Math.min(work.buckets.counts.length, work.buffer.capacity / 2);

        int most = Math.min(slots / 2, (to - from) / KEYS_PER_DISTINCT);
        int distinct = estimateDistinct(call, work.buckets.counts, from, to);
        if (distinct > (hopeful && to - from >= SHORTEST_HOPED_FOR ? most + most / 2 : most)) {
            return false;
        }
        if (distinct <= Handover.VERY_FEW_KEYS && call.route().prefersPivots()) {
            return false;
        }
        if (call.route().handover.takesRepeats(distinct)) {
            Handover.sort(call.keys(), from, to);
            return true;
        }
        return sort(call, loops, work, from, to, Bits.width(Math.min(slots, most * SLOTS_PER_DISTINCT) - 1), most);
    }

    /**
     * Estimates the number of distinct keys from those that a sample has once and twice, after Chao, "Nonparametric
     * Estimation of the Number of Classes in a Population" (1984). A few common keys do not mislead it. Each slot of
     * the table has a key's hash, and in its two lowest bits how often that was seen, up to three times.
     */
    private static int estimateDistinct(Call<?, ?> call, int[] table, int from, int to) {
        int samples = Math.min(MOST_SAMPLES, (int) Math.sqrt(to - from));
        int slotBits = Bits.width(samples) + 2;
        Arrays.fill(table, 0, 1 << slotBits, 0);
        int stride = (to - from) / samples;
        int distinct = 0;
        int once = 0;
        int twice = 0;
        for (int i = 0; i < samples; i++) {
            long key = call.key(from + i * stride + Bits.scatter(i, stride));
            int hash = (int) (((key ^ key >>> Integer.SIZE) * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) & ~3;
            int slot = hash >>> -slotBits;
            int seen = (table[slot] & ~3) == hash ? table[slot] & 3 : 0;
            table[slot] = hash | Math.min(3, seen + 1);
            distinct += seen == 0 ? 1 : 0;
            once += seen == 0 ? 1 : seen == 1 ? -1 : 0;
            twice += seen == 1 ? 1 : seen == 2 ? -1 : 0;
        }
        return distinct + once * (once - 1) / (2 * (twice + 1));
    }

    private static <K, V> boolean sort(
            Call<K, V> call, TallyLoops<K> loops, Workspace<K, V> work, int from, int to, int slotBits, int most) {
        int[] counts = work.buckets.counts;
        int slots = 1 << slotBits;
        Arrays.fill(counts, 0, slots, 0);
        K keys = call.keys();
        int distinct = loops.tally(keys, from, to, work.buffer, counts, slotBits, most);
        if (distinct < 0) {
            return false;
        }
        call.turnToWorkspace(work);
        Quicksort.sort(call, slots, slots + distinct);
        call.turnBackTo(keys);
        loops.writeTally(work.buffer, counts, slotBits, distinct, keys, from);
        return true;
    }
}
