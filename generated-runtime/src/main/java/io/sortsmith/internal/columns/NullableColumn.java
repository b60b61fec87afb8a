package io.sortsmith.internal.columns;

import java.util.function.IntPredicate;

/** A column in which some rows are null. They are equal, whatever their keys, and come before or after all others. */
public final class NullableColumn extends Column {
    private final Column keys;
    final boolean nullsFirst;
    private final IntPredicate isNull;

    public NullableColumn(Column keys, IntPredicate isNull, boolean nullsFirst) {
        this.keys = keys;
        this.isNull = isNull;
        this.nullsFirst = nullsFirst;
    }

    @Override
    int compare(int row, int other) {
        boolean one = isNull.test(row);
        boolean two = isNull.test(other);
        return one || two ? Boolean.compare(one != nullsFirst, two != nullsFirst) : keys.compare(row, other);
    }

    @Override
    Column keys() {
        return keys;
    }

    @Override
    public int nextUndeclaredNull(int from, int to) {
        int row = keys.nextUndeclaredNull(from, to);
        while (row < to && isNull.test(row)) {
            row = keys.nextUndeclaredNull(row + 1, to);
        }
        return row;
    }

    @Override
    Column simplified(int from, int to) {
        return new NullableColumn(keys.simplified(from, to), isNull, nullsFirst);
    }

    /** Moves the null entries to their end of a range, keeps the order of both kinds, and returns where they meet. */
    int partition(Entries entries, int start, int stop) {
        long[] longs = entries.longs;
        int[] later = new int[stop - start];
        int middle = start;
        int firstIfNull = nullsFirst ? 1 : 0;
        // Nulls come at random, so each entry is written to both places, and no branch depends on it.
        for (int i = start; i < stop; i++) {
            int position = (int) (longs[i] & entries.positionMask);
            longs[middle] = position;
            later[i - middle] = position;
            middle += (isNull.test(entries.from + position) ? 0 : 1) ^ firstIfNull;
        }
        for (int i = middle; i < stop; i++) {
            longs[i] = later[i - middle];
        }
        return middle;
    }

    /** Sets the bit above the entries' last key bits so that it orders the nulls, and makes those key bits equal in all nulls. */
    void flag(Entries entries, int start, int stop, int keyBits) {
        long flag = 1L << (entries.positionBits + keyBits);
        long changedIfNull = (2 * flag - 1) & ~entries.positionMask;
        for (int i = start; i < stop; i++) {
            long ifNull = changedIfNull * (isNull.test(entries.row(i)) ? 1 : 0);
            entries.longs[i] = nullsFirst ? (entries.longs[i] | flag) & ~ifNull : entries.longs[i] | ifNull;
        }
    }
}
