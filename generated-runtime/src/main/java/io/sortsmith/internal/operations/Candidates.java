package io.sortsmith.internal.operations;

import io.sortsmith.internal.backend.Backend;
import io.sortsmith.internal.backend.Bits;
import io.sortsmith.internal.backend.Keys;
import io.sortsmith.internal.backend.None;
import io.sortsmith.internal.dispatch.Gate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where only the first few of many rows are wanted, one scan finds the rows that can be among them. */
final class Candidates {
    /** A larger sample lets fewer candidates through, and misses the cache more often. */
    private static final int SAMPLE = 2048;

    /** Collecting candidates one by one loses to packing all keys once more than 1/16 of them are wanted. */
    private static final int SCANNED_SHARE = 16;

    private Candidates() {}

    /**
     * Returns rising positions, counted from {@code from}, that include those of the first {@code count} keys. Returns
     * null if sorting all rows is quicker, or if the sample misled.
     *
     * @param allTies whether further columns decide among equal keys, so that all of those are needed
     */
    static <K> long @Nullable [] find(
            Gate<K, None> gate, K keys, int from, int to, int count, boolean descending, boolean allTies) {
        int length = to - from;
        if (length < 256 || count > length / SCANNED_SHARE) {
            return null;
        }
        int stride = Math.max(SCANNED_SHARE, length / SAMPLE);
        double expected = (double) count / stride;
        // Four standard deviations: the threshold nearly always lets enough through.
        int rank = (int) (expected + 4 * Math.sqrt(expected) + 2);
        Backend<K, None> backend = gate.enter(length).backend();
        long threshold = sampledKey(gate, keys, from, length / stride, stride, rank, descending);

        long[] positions = new long[(int) Math.min(length / 2, count + 3L * (rank + 1) * stride)];
        int size = 0;
        for (int i = from; ; i++) {
            // Once there are enough, a later key that only equals the threshold is of no use.
            i = nextCandidate(backend, keys, i, to, threshold, size >= count && !allTies, descending);
            if (i == to) {
                return size >= count ? Arrays.copyOf(positions, size) : null;
            }
            if (size == positions.length) {
                if (size > length / 4) {
                    return null;
                }
                positions = Arrays.copyOf(positions, 2 * size);
            }
            positions[size++] = (long) i - from;
        }
    }

    private static <K> long sampledKey(
            Gate<K, None> gate, K keys, int from, int size, int stride, int rank, boolean descending) {
        Keys<K, None> type = gate.type;
        K sample = type.newKeys(size);
        for (int i = 0; i < size; i++) {
            type.setKey(sample, i, type.key(keys, from + i * stride + Bits.scatter(i, stride)));
        }
        int k = descending ? size - 1 - rank : rank;
        Sorts.select(gate, sample, None.VALUES, 0, size, k);
        return type.key(sample, k);
    }

    private static <K> int nextCandidate(
            Backend<K, None> backend, K keys, int from, int to, long threshold, boolean strictly, boolean descending) {
        Keys<K, None> type = backend.type();
        int step = strictly ? 0 : 1;
        if (!strictly && threshold == (descending ? type.least : type.greatest)) {
            return from;
        }
        return descending
                ? backend.scans().skipWithin(keys, from, to, type.least, threshold - step)
                : backend.scans().skipWithin(keys, from, to, threshold + step, type.greatest);
    }
}
