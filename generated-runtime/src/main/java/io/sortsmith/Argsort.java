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

    /** The bounds of some keys, and the bits in which any two differ. */
    private record Span(long least, long greatest, long differing) {
        static Span of(long[] keys) {
            long first = keys[0];
            long least = first;
            long greatest = first;
            long differing = 0;
            for (long key : keys) {
                if (key < least) {
                    least = key;
                } else if (key > greatest) {
                    greatest = key;
                }
                differing |= key ^ first;
            }
            return new Span(least, greatest, differing);
        }
    }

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
        Span span = shift(type.least, type.greatest) == 0 ? new Span(type.least, type.greatest, -1) : Span.of(entries);
        int shift = shift(span.least(), span.greatest());
        long base = Math.min(span.least() ^ flip, span.greatest() ^ flip);
        boolean truncated = shift > Long.numberOfTrailingZeros(span.differing()) && mayTie(entries, base, shift);
        for (int i = 0; i < entries.length; i++) {
            entries[i] = ((entries[i] ^ flip) - base) >>> shift << positionBits | i;
        }
        sort(entries, 0, length, count, truncated);
        return indexes(entries, count);
    }

    /**
     * Whether different keys may share their leading bits. Where there are few distinct keys, finding out saves
     * fetching every key again, at a cache miss each.
     */
    private boolean mayTie(long[] all, long base, int shift) {
        long[] distinct = FewKeys.distinct(all);
        if (distinct == null) {
            return true;
        }
        for (int i = 1; i < distinct.length; i++) {
            if (((distinct[i - 1] ^ flip) - base) >>> shift == ((distinct[i] ^ flip) - base) >>> shift) {
                return true;
            }
        }
        return false;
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
                sorted = Sorts.partition(
                        LongScalar.GATE, entries, None.VALUES, end, stop, entries[end - 1] | positionMask);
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
