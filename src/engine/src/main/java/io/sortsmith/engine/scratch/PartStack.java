package io.sortsmith.engine.scratch;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.deal.PartTable;

/** The parts that many-way splits have made and that wait to be sorted, each with inclusive bounds for its keys. */
@SortsmithSource.Generated
public final class PartStack {
    /** Room for four splits, one within another. Deeper ranges are split two ways. */
    private static final int MOST = 4 * PartTable.PARTS;

    public final int[] froms = new int[MOST];
    public final int[] tos = new int[MOST];
    public final long[] lows = new long[MOST];
    public final long[] highs = new long[MOST];
    public int size;

    public boolean hasRoomForSplit() {
        return size + PartTable.PARTS <= MOST;
    }

    /** Parts come in rising order. On a full stack, the last one grows to take in the new one. */
    public void push(int from, int to, long low, long high) {
        if (size < MOST) {
            froms[size] = from;
            lows[size++] = low;
        }
        tos[size - 1] = to;
        highs[size - 1] = high;
    }
}
