package io.sortsmith.engine.deal;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Holder;

/**
 * Maps keys to parts in rising order. Keys below {@code low} go to the first part, and those above {@code high} to the
 * last. The span between is cut into cells by leading bits. A cell lies in one part, or is cut again by further bits:
 * the low byte of its entry is the shift for that, and the high byte what is then added.
 */
@SortsmithSource.Generated
public final class PartTable {
    public static final int PARTS = Holder.BLOCKS;
    public static final int LAST = PARTS - 1;

    /** More cells follow a sample more closely, and take more of the L1 cache. */
    public static final int CELL_BITS = 12;

    final char[] cells = new char[1 << CELL_BITS];
    public long low;
    public long high;
    public int shift;

    /** Gives a cell {@code 2^bits} parts, from {@code first} on. */
    public void assign(int cell, int first, int bits) {
        cells[cell] = (char) ((first - (cell << bits)) << Byte.SIZE | (shift - bits));
    }

    public int cellOf(long key) {
        return (int) ((key - low) >>> shift);
    }

    public int partOf(long key) {
        if (key < low || key > high) {
            return key < low ? 0 : LAST;
        }
        int cell = cells[cellOf(key)];
        return ((int) ((key - low) >>> (cell & 0xFF)) + (cell >>> Byte.SIZE)) & LAST;
    }
}
