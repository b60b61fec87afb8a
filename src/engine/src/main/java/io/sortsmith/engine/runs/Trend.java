package io.sortsmith.engine.runs;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Keys;
import io.sortsmith.engine.quicksort.Quicksort;
import io.sortsmith.engine.scratch.Call;
import io.sortsmith.engine.scratch.Workspace;

/** For keys that look sorted from afar but have no long run, such as a log with late entries. Either a few keys are
 * strays, which means far from their places, or each key is near its place. */
@SortsmithSource.Generated
final class Trend {
    /** Looking for a trend would cost shorter random ranges more than a hundredth. */
    static final int SHORTEST = 2048;

    /** Setting strays aside mispredicts a branch for each, so it loses with more than one in so many. */
    private static final int STRAY_SHARE = 10;

    /** Chunks are sorted within the nearest cache. Longer ones allow keys to be further from their places. */
    private static final int CHUNK = 2048;

    private Trend() {}

    /** Whether two of the range's three thirds have the same trend. If it falls, the range is reversed. */
    static <K, V> boolean makeRising(Call<K, V> call, int from, int to) {
        int rising = 0;
        int falling = 0;
        for (int third = 0; third < 3 && (third < 2 || rising + falling > 0); third++) {
            int steps = steps(call, from, to, third);
            rising += (steps & Keys.FALLS) == 0 ? 1 : 0;
            falling += (steps & Keys.RISES) == 0 ? 1 : 0;
        }
        if (falling >= 2 && falling > rising) {
            call.backend().scans.reverse(call.keys(), call.values(), from, to);
        }
        return Math.max(rising, falling) >= 2;
    }

    /** Reverses a range that is not short, if two of its thirds fall and are no plateau. */
    static <K, V> boolean reverseIfFalling(Call<K, V> call, int from, int to) {
        int falling = 0;
        for (int third = 0; third < 3 && to - from >= SHORTEST; third++) {
            falling += steps(call, from, to, third) == Keys.FALLS ? 1 : 0;
        }
        if (falling >= 2) {
            call.backend().scans.reverse(call.keys(), call.values(), from, to);
        }
        return falling >= 2;
    }

    /** Moves keys that are out of order to the back. Returns the end of the sorted rest, or {@code from} if short. */
    static <K, V> int setStraysAside(Call<K, V> call, int from, int to) {
        int sorted = call.backend().merge.keepRising(call.keys(), call.values(), from, to, STRAY_SHARE);
        return sorted - from > (to - from) / 2 ? sorted : from;
    }

    /**
     * Sorts one chunk after another and merges it with those before, for as long as they overlap little. Returns the
     * end of what is sorted, or {@code from} if that is too little to repay a merge.
     */
    static <K, V> int sortInChunks(Call<K, V> call, int from, int to) {
        Workspace<K, V> work = call.workspace();
        // A range that fits the buffer is counted within the cache anyway, so its merges would be wasted.
        if (work == null || to - from <= work.buffer.capacity) {
            return from;
        }
        long overlaps = 0;
        int sorted = from;
        while (sorted < to) {
            int end = to - sorted < 2 * CHUNK ? to : sorted + CHUNK;
            Quicksort.sort(call, sorted, end);
            overlaps += sorted - call.type.upperBound(call.keys(), from, sorted, call.key(sorted));
            if (overlaps > (sorted - from) / 2 + CHUNK) {
                return sorted - from > (to - from) / 2 ? sorted : from;
            }
            Merge.merge(call, from, sorted, end);
            sorted = end;
        }
        return to;
    }

    private static <K, V> int steps(Call<K, V> call, int from, int to, int third) {
        int stride = (to - from) / 15;
        return call.type.compareFive(call.keys(), from + stride / 2 + 5 * third * stride, stride);
    }
}
