package io.sortsmith;

/** The operations of {@link VectorSort} that return indexes. For a few of many, a scan finds the candidates first. */
final class Indexes {
    /** A larger sample lets fewer candidates through, and misses the cache more often. */
    private static final int SAMPLE = 2048;

    /** Collecting candidates one by one loses to packing all keys once more than 1/16 of them are wanted. */
    private static final int SCANNED_SHARE = 16;

    private Indexes() {}

    static <K> int[] first(Gate<K, None> gate, K keys, int from, int to, int count, boolean descending) {
        int length = to - from;
        Checks.count(count, length);
        if (count == 0) {
            return new int[0];
        }
        Argsort<K> argsort = new Argsort<>(gate.scalar, keys, from, to, descending);
        if (length < 256 || count > length / SCANNED_SHARE) {
            return argsort.first(count);
        }
        int stride = Math.max(SCANNED_SHARE, length / SAMPLE);
        double expected = (double) count / stride;
        // Four standard deviations: the threshold nearly always lets enough through.
        int rank = (int) (expected + 4 * Math.sqrt(expected) + 2);
        Backend<K, None> backend = gate.enter(length);
        long threshold = sampledKey(backend, keys, from, length / stride, stride, rank, descending);

        long[] positions = new long[(int) Math.min(length / 2, count + 3L * (rank + 1) * stride)];
        int size = 0;
        for (int i = from; ; i++) {
            // Once there are enough, a later key that only equals the threshold is of no use.
            i = nextCandidate(backend, keys, i, to, threshold, size >= count, descending);
            if (i == to || size == positions.length) {
                return i == to && size >= count ? argsort.first(count, positions, size) : argsort.first(count);
            }
            positions[size++] = (long) i - from;
        }
    }

    private static <K> long sampledKey(
            Backend<K, None> backend, K keys, int from, int size, int stride, int rank, boolean descending) {
        ScalarBackend<K, None> type = backend.scalar();
        K sample = type.newKeys(size);
        for (int i = 0; i < size; i++) {
            type.setKey(sample, i, type.key(keys, from + i * stride + Pivots.scatter(i, stride)));
        }
        int k = descending ? size - 1 - rank : rank;
        Quicksort.sort(backend, sample, None.VALUES, 0, size, k, k + 1);
        return type.key(sample, k);
    }

    private static <K> int nextCandidate(
            Backend<K, None> backend, K keys, int from, int to, long threshold, boolean strictly, boolean descending) {
        ScalarBackend<K, None> type = backend.scalar();
        int step = strictly ? 0 : 1;
        if (!strictly && threshold == (descending ? type.least : type.greatest)) {
            return from;
        }
        return descending
                ? backend.skipWithin(keys, from, to, type.least, threshold - step)
                : backend.skipWithin(keys, from, to, threshold + step, type.greatest);
    }
}
