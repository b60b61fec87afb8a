package io.sortsmith.internal.columns;

/** A stable sort of a few entries by comparing their rows, in the columns from a first one on. */
final class InsertionSort {
    /** So few rows are sorted soonest by insertion. */
    static final int FEW = 10;

    private InsertionSort() {}

    /** Marks each entry that ties with the one before it. */
    static void sort(Column[] columns, Entries entries, int start, int stop, int firstColumn) {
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
