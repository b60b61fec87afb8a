package io.sortsmith.engine.runs;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.backend.Backend;
import io.sortsmith.engine.elements.Keys;
import io.sortsmith.engine.scratch.Call;

/** Finds long runs of rising, equal or falling keys, and makes them all rise. */
@SortsmithSource.Generated
final class Runs {
    /**
     * A run counts only if it is this fraction of the range or more, as more runs cost more to merge than to sort. The
     * call has an entry for each, and for the disorder before, between and after them.
     */
    private static final int MOST_RUNS = (Call.PIECE_ENTRIES - 4) / 2;

    /** Looks for a run in disorder. More find shorter runs, at the cost of random input. */
    private static final int MOST_LOOKS = 32;

    /** Shorter runs are taken for chance. */
    private static final int SHORTEST_RUN = 16;

    /** Keys between two looks for a run. Fewer find shorter runs in short ranges, at the cost of random input. */
    private static final int SHORTEST_STRIDE = 512;

    /** Below this, a network is quicker than a look. */
    private static final int SHORTEST_CHECKED = 8;

    private Runs() {}

    /** Returns false, with nothing moved, unless the range is one run. */
    static <K, V> boolean sortIfOneRun(Backend<K, V> backend, K keys, V values, int from, int to) {
        if (to - from < SHORTEST_CHECKED) {
            return false;
        }
        int steps = backend.type.compareFive(keys, from, (to - from - 1) >> 2);
        if (steps == Keys.ZIGZAG || backend.scans.runEnd(keys, from, to, steps == Keys.FALLS) < to) {
            return false;
        }
        if (steps == Keys.FALLS) {
            backend.scans.reverse(keys, values, from, to);
        }
        return true;
    }

    /**
     * Cuts a range into long runs and what lies between them, which is disorder or one short run, and returns the number of pieces: 0 without a run.
     * In disorder it reads five keys at each of 33 places at most.
     */
    static <K, V> int find(Call<K, V> call, int from, int to) {
        int shortest = Math.max(SHORTEST_RUN, (to - from - 1) / MOST_RUNS + 1);

        int stride = Math.max(SHORTEST_STRIDE, (to - from) / MOST_LOOKS);
        int[] pieces = call.pieces;
        int count = 0;
        int listed = from;
        int sorted = from;
        pieces[0] = from;
        int start = nextRun(call, from, from, to, stride);
        // Reversing runs one by one would break a falling trend.
        if (start < to && Trend.reverseIfFalling(call, from, to)) {
            start = nextRun(call, from, from, to, stride);
        }
        while (start < to) {
            int end = joinRuns(call, start, to);
            if (end - start >= shortest) {
                if (start > listed) {
                    pieces[++count] = start == sorted ? start : ~start;
                }
                pieces[++count] = end;
                listed = end;
                sorted = end;
            } else if (start == listed && end - start >= SHORTEST_RUN) {
                // Sorted groups differ in length, so a short one is no sign that disorder follows.
                sorted = end;
            }
            start = nextRun(call, end, end == sorted ? end : (long) end + stride, to, stride);
        }
        if (count > 0 && listed < to) {
            pieces[++count] = to == sorted ? to : ~to;
        }
        return count;
    }

    /** Where a piece that {@link #find} has listed starts. The end of a piece of disorder is stored with its bits flipped. */
    static int boundary(Call<?, ?> call, int piece) {
        int entry = call.pieces[piece];
        return entry < 0 ? ~entry : entry;
    }

    static boolean isSorted(Call<?, ?> call, int piece) {
        return call.pieces[piece + 1] >= 0;
    }

    /** Looks at {@code first} and each stride on, the range's end last. Returns a run's start, or {@code to}. */
    private static <K, V> int nextRun(Call<K, V> call, int from, long first, int to, int stride) {
        int last = to - 5;
        if (from > last) {
            return to;
        }
        for (long next = first; ; next += stride) {
            int at = (int) Math.min(next, last);
            int steps = call.type.compareFive(call.keys(), at, 1);
            if (steps != Keys.ZIGZAG) {
                int start = call.backend().merge.runStart(call.keys(), from, at, steps == Keys.FALLS);
                // A plateau may also be the end of a falling run.
                return call.key(start) == call.key(at)
                        ? call.backend().merge.runStart(call.keys(), from, start, true)
                        : start;
            }
            if (at == last) {
                return to;
            }
        }
    }

    /** Returns the end of the runs from {@code from} that follow each other in order once they all rise, as falling pages do. */
    private static <K, V> int joinRuns(Call<K, V> call, int from, int to) {
        int end = makeRise(call, from, to);
        for (int start = from; end < to && end - start >= SHORTEST_RUN / 2; ) {
            long last = call.key(end - 1);
            if (call.key(end) < last) {
                break;
            }
            start = end;
            end = makeRise(call, start, to);
            if (call.key(start) < last) {
                return start;
            }
        }
        return end;
    }

    /** Returns the end of the run at {@code from}, which is reversed if it falls. */
    private static <K, V> int makeRise(Call<K, V> call, int from, int to) {
        int end = call.backend().scans.runEnd(call.keys(), from, to, false);
        if (end < to && call.key(from) == call.key(end - 1)) {
            int equalEnd = end;
            end = call.backend().scans.runEnd(call.keys(), equalEnd - 1, to, true);
            // A step down from a long plateau is more likely the next run's start.
            if (end < to && end - equalEnd < SHORTEST_RUN && equalEnd - from >= SHORTEST_RUN) {
                return equalEnd;
            }
            call.backend().scans.reverse(call.keys(), call.values(), from, end);
        }
        return end;
    }
}
