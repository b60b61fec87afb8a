package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Holder;

/** The loops that count how often each key occurs. */
@SortsmithSource.Generated
public interface TallyLoops<K> {

    /**
     * Counts each bit pattern in a hash table of {@code 2^slotBits} slots in the buffer, and lists the patterns behind
     * it. The counts must be clear. Returns how many patterns there are, or -1 if more than {@code most} or they collide.
     */
    int tally(K keys, int from, int to, Holder<K, ?> buffer, int[] counts, int slotBits, int most);

    /** Writes each pattern of that list as often as it was counted. */
    void writeTally(Holder<K, ?> buffer, int[] counts, int slotBits, int distinct, K keys, int from);

    /**
     * Sorts integers with a count for each of the possible keys from {@code low} on. The counts' length is a power of two that
     * is enough for that, and at least 256. Returns false, with nothing moved, for floating-point keys.
     */
    default boolean countEveryKey(K keys, int from, int to, long low, int possible, int[] counts) {
        return false;
    }
}
