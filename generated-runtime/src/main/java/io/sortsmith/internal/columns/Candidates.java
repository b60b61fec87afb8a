package io.sortsmith.internal.columns;

import io.sortsmith.kernels.internal.dispatch.SortsmithGate;
import io.sortsmith.kernels.internal.elements.Bits;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where only the first few of many rows are wanted, a scan finds the rows that can be among them: those that do not
 * come after a threshold row, which is taken from a sample.
 */
final class Candidates {
    /** A larger sample lets fewer candidates through, and misses the cache more often. */
    private static final int SAMPLE = 2048;

    /** Collecting candidates one by one loses to packing all keys once more than 1/16 of them are wanted. */
    private static final int SCANNED_SHARE = 16;

    private Candidates() {}

    /**
     * Returns rising positions, counted from {@code from}, that include those of the first {@code count} rows. Returns
     * null if sorting all rows is quicker, or if the sample misled.
     */
    static long @Nullable [] find(Column[] columns, int from, int to, int count) {
        int length = to - from;
        if (length < 256 || count > length / SCANNED_SHARE) {
            return null;
        }
        SortsmithGate gate = columns[0].gate();
        long started = gate == null ? 0 : gate.start(length);
        int stride = Math.max(SCANNED_SHARE, length / SAMPLE);
        int[] sample = new int[length / stride];
        Arrays.setAll(sample, i -> from + i * stride + Bits.scatter(i, stride));
        double expected = (double) count / stride;
        // Four standard deviations: the threshold nearly always lets enough through.
        int rank = (int) (expected + 4 * Math.sqrt(expected) + 2);
        int threshold = rowOfRank(columns, sample, rank);
        long[] found = scan(columns, decidingColumn(columns, sample, threshold), threshold, from, to, count);
        if (gate != null) {
            gate.stop(started, length);
        }
        return found;
    }

    /** Keeps the first rows so far in a heap. Few later ones get in among them. */
    private static int rowOfRank(Column[] columns, int[] sample, int rank) {
        Queue<Integer> first = new PriorityQueue<>((row, other) -> Column.compare(columns, 0, other, row));
        for (int row : sample) {
            if (first.size() <= rank || Column.compare(columns, 0, row, first.element()) < 0) {
                first.add(row);
            }
            if (first.size() > rank + 1) {
                first.remove();
            }
        }
        return first.element();
    }

    /** The first column in which few rows of the sample still tie with the threshold, or else the last that has keys. */
    private static int decidingColumn(Column[] columns, int[] sample, int threshold) {
        int[] ties = sample;
        for (int i = 0; i < columns.length - 1; i++) {
            Column column = columns[i];
            ties = IntStream.of(ties)
                    .filter(row -> column.compare(row, threshold) == 0)
                    .toArray();
            if (ties.length <= 1 + sample.length / (4 * SCANNED_SHARE) || !columns[i + 1].hasKeys()) {
                return i;
            }
        }
        return columns.length - 1;
    }

    /**
     * A candidate comes before the threshold in one of the columns up to the deciding one, or ties with it in that one.
     * Each of those columns skips ahead to its next such row, and only the nearest of these rows is compared in full.
     */
    private static long @Nullable [] scan(Column[] columns, int deciding, int threshold, int from, int to, int count) {
        long[] positions = new long[2 * count + 64];
        int size = 0;
        int[] next = new int[deciding + 1];
        Arrays.fill(next, from - 1);
        for (int row = from - 1; ; ) {
            // Once there are enough, a later row that only equals the threshold is of no use.
            boolean wantsTies = size < count || deciding < columns.length - 1;
            int nearest = to;
            for (int i = 0; i <= deciding; i++) {
                if (next[i] == row) {
                    next[i] = columns[i].nextBefore(threshold, i == deciding && wantsTies, row + 1, to);
                }
                nearest = Math.min(nearest, next[i]);
            }
            row = nearest;
            if (row == to || size > (to - from) / 4) {
                return row == to && size >= count ? Arrays.copyOf(positions, size) : null;
            }
            if (columns.length == 1 || Column.compare(columns, 0, row, threshold) < (size < count ? 1 : 0)) {
                positions = size < positions.length ? positions : Arrays.copyOf(positions, 4 * size);
                positions[size++] = (long) row - from;
            }
        }
    }
}
