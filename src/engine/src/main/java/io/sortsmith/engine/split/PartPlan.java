package io.sortsmith.engine.split;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.deal.PartTable;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.scratch.Call;
import io.sortsmith.engine.scratch.Workspace;
import java.util.Arrays;

/** Fills the table of a block split from a sample, so that the parts come out equally long whatever the keys. */
@SortsmithSource.Generated
public final class PartPlan {
    /** Shorter parts are counted within the nearest cache. Longer ones mean fewer blocks at once, and fewer parts. */
    private static final int PART_LENGTH = 4096;

    /** With fewer parts, the next key too often waits for the last one's place to be stored. */
    private static final int FEWEST_PARTS = 32;

    /** More samples make parts more equal, and each misses the cache. */
    private static final int SAMPLES_PER_PART = 8;

    /** A cell that holds all but this fraction of the sample takes the whole table. The rest mispredicts a branch. */
    private static final int OUTLIER_SHARE = 8;

    private PartPlan() {}

    /** Returns false if nearly all keys are one, or NaN. */
    public static <K, V> boolean make(Call<K, V> call, Workspace<K, V> work, int from, int to) {
        PartTable table = work.table;
        int[] counts = work.buckets.counts;
        int parts = Math.max(FEWEST_PARTS, Math.min(PartTable.PARTS - 2, (to - from) / PART_LENGTH));
        int samples = parts * SAMPLES_PER_PART;
        int stride = (to - from) / samples;
        int cellBits = Math.min(PartTable.CELL_BITS, Bits.width(samples) + 1);
        long least = call.type.least;
        long greatest = call.type.greatest - (call.type.floating ? 1 : 0);
        // Each round leaves out at least the top bit of the last one's span.
        for (int round = 0; round < Long.SIZE; round++) {
            table.low = Long.MAX_VALUE;
            table.high = Long.MIN_VALUE;
            for (int i = 0; i < samples; i++) {
                long key = sample(call, from, stride, i);
                if (key >= least && key <= greatest) {
                    table.low = Math.min(table.low, key);
                    table.high = Math.max(table.high, key);
                }
            }
            if (table.low >= table.high) {
                return false;
            }
            table.shift = Math.max(0, Bits.width(table.high - table.low) - cellBits);
            int cells = table.cellOf(table.high) + 1;
            Arrays.fill(counts, 0, cells, 0);
            int inside = 0;
            int full = -1;
            for (int i = 0; i < samples; i++) {
                long key = sample(call, from, stride, i);
                if (key >= table.low && key <= table.high) {
                    inside++;
                    if (++counts[table.cellOf(key)] > samples - samples / OUTLIER_SHARE) {
                        full = table.cellOf(key);
                    }
                }
            }
            if (inside == 0) {
                throw Call.changed();
            }
            if (full < 0) {
                assign(work, cells, parts, inside);
                return true;
            }
            least = table.low + ((long) full << table.shift);
            greatest = Bits.atMost(least, (1L << table.shift) - 1, table.high);
        }
        return false;
    }

    private static long sample(Call<?, ?> call, int from, int stride, int number) {
        int start = from + number * stride;
        return call.key(start + Bits.scatter(start, stride));
    }

    /** A cell's place in the sample gives its part. One that has a claim to several is cut by further bits. */
    private static void assign(Workspace<?, ?> work, int cells, int parts, int samples) {
        PartTable table = work.table;
        int scale = (parts << Character.SIZE) / samples - 1;
        work.bounds[0] = table.low - 1;
        for (int cell = 0, before = 0; cell < cells; cell++) {
            int first = 1 + ((before * scale) >> Character.SIZE);
            before += work.buckets.counts[cell];
            int claimed = 1 + ((before * scale) >> Character.SIZE) - first;
            int bits = Math.min(table.shift, Bits.width(claimed >> 1));
            table.assign(cell, first, bits);
            for (int i = 0; i < 1 << bits; i++) {
                long end = (((long) cell << bits) + i + 1) << (table.shift - bits);
                work.bounds[first + i] = Bits.atMost(table.low, end - 1, table.high);
            }
        }
    }
}
