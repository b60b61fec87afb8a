package io.sortsmith;

/** Shortcuts for input that is mostly in order already, on which the merge in {@code Arrays.sort} is hard to beat. */
final class Runs {
    /** Shorter runs are taken for disorder. {@code Arrays.sort} merges only runs that average 128 keys. */
    private static final int LONG_RUN = 64;

    private Runs() {}

    /** Sorts a range that is one run, or, if {@code mayMerge}, nearly all a few long runs. Else changes nothing. */
    static <K, V> boolean sort(Backend<K, V> backend, K keys, V values, int from, int to, boolean mayMerge) {
        int rising = backend.runEnd(keys, from, to, false);
        if (rising == to) {
            return true;
        }
        int falling = backend.runEnd(keys, from, to, true);
        if (falling == to) {
            backend.reverse(keys, values, from, to);
            return true;
        }
        int end = Math.max(rising, falling);
        if (!mayMerge || end - from < LONG_RUN) {
            return false;
        }
        int longRunsEnd = end;
        for (int runs = backend.mostMergedRuns(to - from); runs > 1 && end < to; runs--) {
            int start = end;
            end = Math.max(backend.runEnd(keys, start, to, false), backend.runEnd(keys, start, to, true));
            if (end - start >= LONG_RUN || end == to) {
                longRunsEnd = end;
            } else if (start > longRunsEnd) {
                break;
            }
        }
        if (to - longRunsEnd > (to - from) / 8) {
            return false;
        }
        // A short tail becomes one more run.
        Quicksort.sort(backend, keys, values, longRunsEnd, to, longRunsEnd, to);
        backend.scalar().sortWithJdk(keys, from, to);
        return true;
    }
}
