package io.sortsmith.internal.columns;

import io.sortsmith.internal.arrays.Sorts;
import io.sortsmith.internal.dispatch.Gates;
import io.sortsmith.kernels.internal.arrays.Selections;
import io.sortsmith.kernels.internal.dispatch.SortGate;
import io.sortsmith.kernels.internal.elements.Bits;
import io.sortsmith.kernels.internal.elements.None;
import org.jspecify.annotations.Nullable;

/**
 * A long for each row, with some leading bits of the row's keys above its position. A plain sort of these longs orders
 * the rows by those bits, and ties fall in order of position, which makes it stable.
 */
final class Entries {
    /** Once an entry is in its place, this bit can say that its row equals the one before in every column. */
    static final long TIED = Long.MIN_VALUE;

    final long[] longs;

    /** The first row, and the number of rows. There may be entries for only some. */
    final int from;

    final int rows;
    final int positionBits;
    final long positionMask;

    /** The bits that are left for keys. */
    final int room;

    /** Takes rising positions, counted from the first row, or null for all. */
    Entries(long @Nullable [] positions, int from, int to) {
        longs = positions != null ? positions : new long[to - from];
        for (int i = 0; positions == null && i < longs.length; i++) {
            longs[i] = i;
        }
        this.from = from;
        rows = to - from;
        positionBits = Bits.width(rows);
        positionMask = (1L << positionBits) - 1;
        room = Long.SIZE - 1 - positionBits;
    }

    int row(int entry) {
        return from + (int) (longs[entry] & positionMask);
    }

    void setKey(int entry, long key) {
        longs[entry] = key << positionBits | (longs[entry] & positionMask);
    }

    /** Sorts as far as {@code end}. Returns the end of the sorted entries, which takes in all that tie with the last one wanted. */
    int sort(int start, int stop, int end, boolean tiesMatter) {
        SortGate<long[], None> gate = Gates.ofLong();
        if (end >= stop) {
            Sorts.sort(gate, longs, None.VALUES, start, stop);
            return stop;
        }
        Sorts.partialSort(gate, longs, None.VALUES, start, stop, end);
        if (!tiesMatter) {
            return end;
        }
        int tiesEnd = Selections.partition(gate, longs, None.VALUES, end, stop, longs[end - 1] | positionMask);
        Sorts.sort(gate, longs, None.VALUES, end, tiesEnd);
        return tiesEnd;
    }

    /** Returns the first entry whose key bits are those of the next, or {@code stop}. */
    int nextTie(int start, int stop) {
        for (int i = start; i < stop - 1; i++) {
            if ((longs[i] ^ longs[i + 1]) <= positionMask) {
                return i;
            }
        }
        return stop;
    }

    int tieEnd(int start, int stop) {
        long last = longs[start] | positionMask;
        int end = start + 1;
        while (end < stop && longs[end] <= last) {
            end++;
        }
        return end;
    }

    /** Marks the entries that follow one with the same key bits, or all that follow another. */
    void markTies(int start, int stop, boolean all) {
        long keyMask = all ? 0 : ~positionMask;
        long previous = longs[start];
        for (int i = start + 1; i < stop; i++) {
            long entry = longs[i];
            longs[i] = entry | (((entry ^ previous) & keyMask) - 1 & TIED);
            previous = entry;
        }
    }

    /** Writes the row of each entry, and returns the index of each that is not marked, and then their count. */
    int[] readGroups(int[] sortedRows) {
        int groups = 0;
        for (int i = 0; i < sortedRows.length; i++) {
            sortedRows[i] = row(i);
            groups += (int) (~longs[i] >>> (Long.SIZE - 1));
        }
        int[] offsets = new int[groups + 1];
        for (int i = 0, group = 0; i < sortedRows.length; i++) {
            offsets[group] = i;
            group += (int) (~longs[i] >>> (Long.SIZE - 1));
        }
        offsets[groups] = sortedRows.length;
        return offsets;
    }
}
