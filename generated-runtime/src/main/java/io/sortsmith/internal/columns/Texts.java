package io.sortsmith.internal.columns;

import io.sortsmith.internal.elements.Bits;
import io.sortsmith.internal.policy.Handover;
import java.util.Arrays;

/** Sorts arrays of strings, and of byte strings. */
public final class Texts {

    private static final int MOST_SAMPLES = 96;

    /** In texts that come in groups, such as paths by folder, neighbours share this many characters more than others do. */
    private static final int GROUPED_START = 12;

    private static final int LONGEST_COMPARED_START = 256;

    /** Among few texts, a start is followed only for a fraction of their number. A longer one then counts as a group's. */
    private static final int SHORT_SAMPLE_SHARE = 8;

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
        if (Handover.takesFewTexts(to - from) || isNearlySorted(column, from, to)) {
            // A run at the start is checked for nulls as it is compared, so sorted input is read only once.
            int ordered = to - from < 2 ? from : column.orderedUpTo(from, to);
            checkNoNull(column, ordered, to);
            return ordered == to;
        }
        System.arraycopy(Gather.objects(a, argsort(column, from, to)), 0, a, from, to - from);
        return true;
    }

    private static boolean isNearlySorted(TextColumn<?> column, int from, int to) {
        int samples = Math.min(MOST_SAMPLES, 8 + (to - from) / 16);
        int stride = (to - from - 1) / samples;
        int falls = 0;
        int nearer = 0;
        for (int i = 0; i < samples; i++) {
            int row = from + i * stride + Bits.scatter(i, stride);
            int order = column.compare(row, row + 1);
            falls += order > 0 ? 1 : 0;
            int far = from + Bits.scatter(~i, to - from);
            int shared =
                    column.sharedStart(row, far, Math.min(LONGEST_COMPARED_START, (to - from) / SHORT_SAMPLE_SHARE))
                            + GROUPED_START;
            nearer += column.sharedStart(row, row + 1, shared + 1) > shared ? 1 : 0;
        }
        return Handover.takesOrderedTexts(samples, falls, nearer);
    }
}
