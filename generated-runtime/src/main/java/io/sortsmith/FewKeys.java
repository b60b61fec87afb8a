package io.sortsmith;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lists the distinct keys of a long input if they are few, and soon gives up if they are not. */
final class FewKeys {
    /** The table is kept an eighth full, so that probes predict well. Larger serves more inputs, from a slower cache. */
    private static final int SLOT_BITS = 14;

    private static final int MOST = 1 << (SLOT_BITS - 3);

    /** Shorter inputs stay in the cache, and would not repay the table. */
    private static final int SHORTEST = 1 << 16;

    private FewKeys() {}

    /** Returns the distinct keys in order, or null. */
    static long @Nullable [] distinct(long[] keys) {
        if (keys.length < SHORTEST) {
            return null;
        }
        // The first key marks a free slot, so it needs none.
        long free = keys[0];
        long[] table = new long[1 << SLOT_BITS];
        Arrays.fill(table, free);
        long[] found = new long[MOST];
        found[0] = free;
        int count = 1;
        int spareProbes = keys.length;
        for (long key : keys) {
            int slot = (int) (((key ^ (key >>> Integer.SIZE)) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
            while (table[slot] != key) {
                if (count == MOST || spareProbes-- == 0) {
                    return null;
                }
                if (table[slot] == free) {
                    table[slot] = key;
                    found[count++] = key;
                } else {
                    slot = (slot + 1) & (table.length - 1);
                }
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }
}
