package io.sortsmith.engine.arrays;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.dispatch.SortGate;
import io.sortsmith.engine.runs.Merge;
import io.sortsmith.engine.scratch.Call;

/** Merges runs that a caller has given, and which may therefore not be sorted. Merging those could lose keys. */
@SortsmithSource.Generated
public final class Merges {
    /** What {@link #ifSorted} returns once it has merged. */
    public static final int MERGED = -1;

    private Merges() {}

    /** Returns {@link #MERGED}; or, with nothing moved, the first index at which one of the runs falls. */
    public static <K, V> int ifSorted(SortGate<K, V> gate, K keys, V values, int from, int middle, int to) {
        long started = gate.start(to - from);
        int fall;
        try (Call<K, V> call = gate.pool().open(keys, values)) {
            fall = firstFall(call, from, middle);
            fall = fall == MERGED ? firstFall(call, middle, to) : fall;
            if (fall == MERGED) {
                Merge.merge(call, from, middle, to);
            }
        }
        gate.stop(started, to - from);
        return fall;
    }

    private static <K, V> int firstFall(Call<K, V> call, int from, int to) {
        int end = from == to ? to : call.backend().scans.runEnd(call.keys(), from, to, false);
        return end < to ? end : MERGED;
    }
}
