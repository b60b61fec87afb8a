package io.sortsmith.internal.columns;

import java.util.Arrays;

/** Where a long column has few distinct keys, finding that out saves fetching each key again, at a cache miss each. */
final class FewKeys {
    /** The table is kept an eighth full, so that probes predict well. Larger serves more inputs, from a slower cache. */
    private static final int SLOT_BITS = 14;

    private static final int MOST = 1 << (SLOT_BITS - 3);

    /** Shorter inputs stay in the cache, and would not repay the table. */
    private static final int SHORTEST = 1 << 16;

    private FewKeys() {}

    /** Whether the keys are few, and {@code (key - least) >>> shift} tells them all apart. Soon gives up if not. */
    static boolean differAbove(NumberColumn column, int from, int length, long least, int shift) {
        if (length < SHORTEST) {
            return false;
        }
        // The least key marks a free slot, so it needs none. Keys that share their leading bits share their slot.
        long[] table = new long[1 << SLOT_BITS];
        Arrays.fill(table, least);
        long[] chunk = new long[MOST];
        int distinct = 0;
        int spareProbes = length;
        for (int at = 0, count; at < length; at += count) {
            count = Math.min(chunk.length, length - at);
            column.read(from + at, chunk, count);
            for (int i = 0; i < count; i++) {
                long key = chunk[i];
                long leading = (key - least) >>> shift;
                int slot = (int) ((leading * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
                while (table[slot] != key) {
                    if ((table[slot] - least) >>> shift == leading || distinct == MOST || spareProbes-- == 0) {
                        return false;
                    }
                    if (table[slot] == least) {
                        table[slot] = key;
                        distinct++;
                    } else {
                        slot = (slot + 1) & (table.length - 1);
                    }
                }
            }
        }
        return true;
    }
}
