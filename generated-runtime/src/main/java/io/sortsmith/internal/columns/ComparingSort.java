package io.sortsmith.internal.columns;

import java.util.Arrays;

/** Stable sorts of some entries by comparing their rows, in the columns from a first one on. */
final class ComparingSort {
    /** So few rows are sorted soonest by insertion. */
    static final int FEW = 10;

    private ComparingSort() {}

    static void byMerging(Column[] columns, Entries entries, int start, int stop, int firstColumn) {
        Integer[] rows = new Integer[stop - start];
        Arrays.setAll(rows, i -> entries.row(start + i));
        Arrays.sort(rows, (row, other) -> Column.compare(columns, firstColumn, row, other));
        for (int i = start; i < stop; i++) {
            entries.longs[i] = rows[i - start] - (long) entries.from;
        }
    }

    /** Marks each entry that ties with the one before it. */
    static void byInsertion(Column[] columns, Entries entries, int start, int stop, int firstColumn) {
        long[] longs = entries.longs;
        for (int i = start + 1; i < stop; i++) {
            long entry = longs[i];
            int row = entries.row(i);
            int place = i;
            int order = 1;
            while (place > start && (order = Column.compare(columns, firstColumn, entries.row(place - 1), row)) > 0) {
                longs[place] = longs[place - 1];
                place--;
            }
            longs[place] = order == 0 ? entry | Entries.TIED : entry;
        }
    }
}
