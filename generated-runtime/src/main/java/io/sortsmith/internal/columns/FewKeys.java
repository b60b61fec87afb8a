package io.sortsmith.internal.columns;

import io.sortsmith.internal.dispatch.Gates;
import io.sortsmith.kernels.internal.backend.TallyLoops;
import io.sortsmith.kernels.internal.elements.Holder;
import io.sortsmith.kernels.internal.elements.None;
import java.util.Arrays;

/** Where a long column has few distinct keys, finding that out saves fetching each key again, at a cache miss each. */
final class FewKeys {
    /** The table is kept an eighth full, so that probes predict well. Larger serves more inputs, from a slower cache. */
    private static final int SLOT_BITS = 14;

    private static final int SLOTS = 1 << SLOT_BITS;
    private static final int MOST = SLOTS / 8;

    /** The keys are read and counted in at least so many chunks, which keeps the copy small. */
    private static final int CHUNKS = 16;

    /** Shorter inputs stay in the cache, and would not repay the table. */
    private static final int SHORTEST = 1 << 16;

    private FewKeys() {}

    /** Whether the keys are few, and {@code (key - least) >>> shift} tells them all apart. Soon gives up if they are many. */
    static boolean differAbove(NumberColumn column, int from, int length, long least, int shift) {
        TallyLoops<long[]> loops = Gates.ofLong().pool().route().backend.tally;
        if (length < SHORTEST || loops == null) {
            return false;
        }
        Holder<long[], None> table = new Holder<>(Gates.ofLong().pool().type);
        int[] counts = new int[SLOTS];
        long[] chunk = new long[Math.min(SHORTEST, length / CHUNKS)];
        int distinct = 0;
        for (int at = 0, count; at < length; at += count) {
            // The keys that are known so far are counted again with the next chunk.
            count = Math.min(chunk.length - distinct, length - at);
            column.read(from + at, chunk, count);
            System.arraycopy(table.keys, SLOTS, chunk, count, distinct);
            distinct = loops.tally(chunk, 0, count + distinct, table, counts, SLOT_BITS, MOST);
            if (distinct < 0) {
                return false;
            }
        }
        return Arrays.stream(table.keys, SLOTS, SLOTS + distinct)
                        .map(key -> (key - least) >>> shift)
                        .distinct()
                        .count()
                == distinct;
    }
}
