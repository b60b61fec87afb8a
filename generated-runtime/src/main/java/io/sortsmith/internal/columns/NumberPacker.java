package io.sortsmith.internal.columns;

import io.sortsmith.kernels.internal.elements.Bits;

/** Packs the bits that tell rows apart in some columns of numbers into their {@link Entries}. */
final class NumberPacker {
    /** Keys are read in chunks that stay in the nearest cache. */
    private static final int CHUNK = 1024;

    /** With so many bits more than it takes to number the rows, ties are too rare to repay reading another column. */
    private static final int SPARE_BITS = 6;

    private final Column[] columns;
    private final Entries entries;
    private final long[] chunk;

    /** The bits that the last {@link #pack} gave each entry. With none, the rows tie in all columns that it read. */
    int used;

    /** What {@link #measure} found: the bounds of some keys, and the bits in which any two differ. */
    private long least;

    private long greatest;
    private long differing;

    NumberPacker(Column[] columns, Entries entries) {
        this.columns = columns;
        this.entries = entries;
        chunk = new long[2 * Math.min(CHUNK, entries.longs.length)];
    }

    /** Packs columns from {@code first} on, in the first of which no entry is null. Returns the first whose keys the entries do not tell apart completely. */
    int pack(int start, int stop, int first) {
        int room = entries.room;
        int column = first;
        used = 0;
        while (column < columns.length
                && used < Math.min(room, Bits.width(stop - start) + SPARE_BITS)
                && columns[column].keys() instanceof NumberColumn keys) {
            NullableColumn nullable = column > first && columns[column] instanceof NullableColumn some ? some : null;
            if (nullable != null && (used == 0 || used + 1 == room)) {
                break;
            }
            int flagBits = nullable == null ? 0 : 1;
            measure(keys, start, stop);
            int zeros = Long.numberOfTrailingZeros(differing);
            int needed = differing == 0 ? 0 : Bits.width((greatest - least) >>> zeros);
            int taken = Math.min(needed, room - used - flagBits);
            int shift = zeros + needed - taken;
            if (taken + flagBits > 0) {
                append(keys, start, stop, shift, taken + flagBits);
            }
            if (nullable != null) {
                nullable.flag(entries, start, stop, taken);
            }
            used += taken + flagBits;
            if (taken == needed
                    || (stop - start > entries.rows / 2
                            && FewKeys.differAbove(keys, entries.from, entries.rows, least, shift))) {
                column++;
            }
        }
        return column;
    }

    /** A narrow column that is the only one fits whatever its keys are. */
    private void measure(NumberColumn keys, int start, int stop) {
        if (columns.length == 1 && keys.bits < Long.SIZE) {
            least = keys.least();
            greatest = least + (1L << keys.bits) - 1;
            differing = -1;
            return;
        }
        long any = keys.key(entries.row(start));
        long low = any;
        long high = any;
        long bits = 0;
        for (int at = start, count; at < stop; at += count) {
            count = read(keys, at, stop);
            for (int i = 0; i < count; i++) {
                long key = chunk[i];
                if (key < low) {
                    low = key;
                } else if (key > high) {
                    high = key;
                }
                bits |= key ^ any;
            }
        }
        least = low;
        greatest = high;
        differing = bits;
    }

    /** Puts a column's bits below those that the entries have so far. The mask only matters if another thread changes a key. */
    private void append(NumberColumn keys, int start, int stop, int shift, int width) {
        long[] longs = entries.longs;
        long positionMask = entries.positionMask;
        int positionBits = entries.positionBits;
        long kept = used == 0 ? 0 : ~positionMask;
        long mask = (1L << width) - 1;
        for (int at = start, count; at < stop; at += count) {
            count = read(keys, at, stop);
            for (int i = 0; i < count; i++) {
                long entry = longs[at + i];
                longs[at + i] = (entry & kept) << width
                        | ((chunk[i] - least) >>> shift & mask) << positionBits
                        | (entry & positionMask);
            }
        }
    }

    /** Fills the chunk with the keys of the next entries, and returns how many. Rows that lie close are read in one go. */
    private int read(NumberColumn keys, int at, int stop) {
        int count = Math.min(CHUNK, stop - at);
        int first = entries.row(at);
        int span = entries.row(at + count - 1) - first + 1;
        if (span > 2 * count) {
            for (int i = 0; i < count; i++) {
                chunk[i] = keys.key(entries.row(at + i));
            }
            return count;
        }
        keys.read(first, chunk, span);
        for (int i = 0; span > count && i < count; i++) {
            chunk[i] = chunk[entries.row(at + i) - first];
        }
        return count;
    }
}
