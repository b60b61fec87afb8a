package io.sortsmith.internal.columns;

import io.sortsmith.kernels.internal.dispatch.SortsmithGate;
import org.jspecify.annotations.Nullable;

/** A key for each row of a table, and the direction in which those keys are ordered. */
public abstract class Column {
    /** How keys are ordered. */
    public enum Direction {
        ASCENDING,
        DESCENDING,
        UNSIGNED;

        public static Direction of(boolean descending) {
            return descending ? DESCENDING : ASCENDING;
        }
    }

    Column() {}

    /** Whether the column has keys to read. If not, only rows that tie in the columns before it may be compared. */
    public boolean hasKeys() {
        return true;
    }

    /** The column for those rows that are not null. */
    Column keys() {
        return this;
    }

    /** Returns the first row from {@code from} on whose key is null and must not be, or {@code to}. */
    public int nextUndeclaredNull(int from, int to) {
        return to;
    }

    /** Compares two rows as a {@code Comparator} would. */
    abstract int compare(int row, int other);

    /** Returns where the rows from {@code from}, at least one, stop being in order. */
    int orderedUpTo(int from, int to) {
        int end = from + 1;
        while (end < to && compare(end - 1, end) <= 0) {
            end++;
        }
        return end;
    }

    /** Returns the first row from {@code from} on that comes before another, or if so asked ties with it; or {@code to}. */
    int nextBefore(int other, boolean orTies, int from, int to) {
        int row = from;
        while (row < to && compare(row, other) >= (orTies ? 1 : 0)) {
            row++;
        }
        return row;
    }

    /** The gate of the loops that scan this column, or null. Scans count as work towards its warm-up. */
    @Nullable
    SortsmithGate gate() {
        return null;
    }

    /** Returns a column that orders some rows as this one does, and is quicker to sort by if possible. */
    Column simplified(int from, int to) {
        return this;
    }

    /** Compares two rows by the columns from {@code first} on. */
    public static int compare(Column[] columns, int first, int row, int other) {
        int order = 0;
        for (int i = first; i < columns.length && order == 0; i++) {
            order = columns[i].compare(row, other);
        }
        return order;
    }
}
