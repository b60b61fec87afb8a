package io.sortsmith;

/**
 * A stable order as indexes. Each entry is a long, with a key's leading bits above its position, so a plain sort of
 * longs does the work and ties fall in order of position. Where 64-bit keys do not fit whole, entries that share their
 * leading bits are packed again with the bits that tell them apart.
 */
final class Argsort<K> {
    private final ScalarBackend<K, None> type;
    private final K keys;
    private final int from;
    private final int length;
    private final int positionBits;
    private final long positionMask;

    /** All ones for descending order. */
    private final long flip;

    Argsort(ScalarBackend<K, None> type, K keys, int from, int to, boolean descending) {
        this.type = type;
        this.keys = keys;
        this.from = from;
        length = to - from;
        positionBits = Integer.SIZE - Integer.numberOfLeadingZeros(length);
        positionMask = (1L << positionBits) - 1;
        flip = descending ? -1 : 0;
    }

    /** The first {@code count} indexes of the whole range's order. */
    int[] first(int count) {
        long[] entries = new long[length];
        type.readKeys(keys, from, entries);
        long least = type.least;
        long greatest = type.greatest;
        long differing = -1;
        if (shift(least, greatest) > 0 && length > 0) {
            long first = entries[0];
            least = first;
            greatest = first;
            differing = 0;
            for (long key : entries) {
                if (key < least) {
                    least = key;
                } else if (key > greatest) {
                    greatest = key;
                }
                differing |= key ^ first;
            }
        }
        int shift = shift(least, greatest);
        long base = Math.min(least ^ flip, greatest ^ flip);
        for (int i = 0; i < entries.length; i++) {
            entries[i] = ((entries[i] ^ flip) - base) >>> shift << positionBits | i;
        }
        sort(entries, 0, length, count, shift > Long.numberOfTrailingZeros(differing));
        return indexes(entries, count);
    }

    /** The first {@code count} indexes of the order of {@code size} rising positions. */
    int[] first(int count, long[] positions, int size) {
        refine(positions, 0, size, count);
        return indexes(positions, count);
    }

    /** Orders entries that are in order of position, as far as {@code end}. */
    private void refine(long[] entries, int start, int stop, int end) {
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        for (int i = start; i < stop; i++) {
            long key = key(entries[i]);
            least = Math.min(least, key);
            greatest = Math.max(greatest, key);
        }
        if (least < greatest) {
            int shift = shift(least, greatest);
            for (int i = start; i < stop; i++) {
                entries[i] = (key(entries[i]) - least) >>> shift << positionBits | (entries[i] & positionMask);
            }
            sort(entries, start, stop, end, shift > 0);
        }
    }

    private void sort(long[] entries, int start, int stop, int end, boolean truncated) {
        Backend<long[], None> longs = LongScalar.GATE.enter(stop - start);
        int sorted = stop;
        if (end == stop) {
            Sorts.sortRange(longs, entries, None.VALUES, start, stop, false);
        } else if (!Runs.sort(longs, entries, None.VALUES, start, stop, false)) {
            Quicksort.sort(longs, entries, None.VALUES, start, stop, start, end);
            sorted = end;
            if (truncated) {
                // Entries beyond the end that tie with the last one may yet come before it.
                sorted = Sorts.partition(LongScalar.GATE, entries, None.VALUES, end, stop, entries[end - 1] | positionMask);
                Sorts.sortRange(longs, entries, None.VALUES, end, sorted, false);
            }
        }
        for (int i = start; truncated && i < end && i < sorted - 1; i++) {
            if ((entries[i] ^ entries[i + 1]) <= positionMask) {
                int tiesEnd = longs.skipWithin(entries, i, sorted, 0, entries[i] | positionMask);
                refine(entries, i, tiesEnd, Math.min(end, tiesEnd));
                i = tiesEnd - 1;
            }
        }
    }

    /** How many low bits of a key do not fit an entry, whose sign bit stays clear. */
    private int shift(long least, long greatest) {
        return Math.max(0, positionBits + 1 - Long.numberOfLeadingZeros(greatest - least));
    }

    private long key(long entry) {
        return type.key(keys, from + (int) (entry & positionMask)) ^ flip;
    }

    private int[] indexes(long[] entries, int count) {
        int[] indexes = new int[count];
        for (int i = 0; i < count; i++) {
            indexes[i] = from + (int) (entries[i] & positionMask);
        }
        return indexes;
    }
}
