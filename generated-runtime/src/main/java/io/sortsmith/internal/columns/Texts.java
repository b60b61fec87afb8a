package io.sortsmith.internal.columns;

import java.util.Arrays;

/** Sorts arrays of strings, and of byte strings. */
public final class Texts {
    private Texts() {}

    public static void sort(String[] a, int from, int to) {
        if (!sort(TextColumn.of(a, Column.Direction.ASCENDING), a, from, to)) {
            Arrays.sort(a, from, to);
        }
    }

    public static void sortUnsigned(byte[][] a, int from, int to) {
        if (!sort(TextColumn.of(a, Column.Direction.ASCENDING), a, from, to)) {
            Arrays.sort(a, from, to, Arrays::compareUnsigned);
        }
    }

    public static int[] argsort(TextColumn<?> column, int from, int to) {
        checkNoNull(column, from, to);
        return Argsort.first(new Column[] {column}, from, to, to - from);
    }

    private static void checkNoNull(TextColumn<?> column, int from, int to) {
        int row = column.nextUndeclaredNull(from, to);
        if (row < to) {
            throw new NullPointerException("the key at index " + row + " is null");
        }
    }

    /** Returns false, with nothing moved, if the JDK is quicker. */
    private static <T> boolean sort(TextColumn<T> column, T[] a, int from, int to) {
        if (TextHandover.takesFewTexts(to - from) || new TextSample<>(column, from, to).favoursComparisons()) {
            // A run at the start is checked for nulls as it is compared, so sorted input is read only once.
            int ordered = to - from < 2 ? from : column.orderedUpTo(from, to);
            checkNoNull(column, ordered, to);
            return ordered == to;
        }
        System.arraycopy(Gather.objects(a, argsort(column, from, to)), 0, a, from, to - from);
        return true;
    }
}
