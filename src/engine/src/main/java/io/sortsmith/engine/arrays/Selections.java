package io.sortsmith.engine.arrays;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.SortsmithSource.Nullable;
import io.sortsmith.engine.dispatch.SortGate;
import io.sortsmith.engine.quicksort.Quicksort;
import io.sortsmith.engine.runs.Sorter;
import io.sortsmith.engine.scratch.Call;

/** The operations that take only some of the quicksort's steps. Arguments have been checked. */
@SortsmithSource.Generated
public final class Selections {
    private Selections() {}

    /** Moves the keys that are at most the pivot before the others, and returns where those start. */
    public static <K, V> int partition(SortGate<K, V> gate, K keys, V values, int from, int to, long pivot) {
        long started = gate.start(to - from);
        int middle = to;
        try (Call<K, V> call = gate.pool().open(keys, values)) {
            if (pivot < call.type.greatest) {
                middle = call.backend().partition.partition(keys, values, from, to, pivot, call.staging);
            }
        }
        gate.stop(started, to - from);
        return middle;
    }

    /** Puts the elements that belong in {@code [first, end)} in their places, or there only those of the given ranks. */
    public static <K, V> void select(
            SortGate<K, V> gate, K keys, V values, int from, int to, int first, int end, int @Nullable [] ranks) {
        long started = gate.start(to - from);
        try (Call<K, V> call = gate.pool().open(keys, values)) {
            if (end > first && !Sorter.sortIfMostlyRuns(call, from, to)) {
                call.want(first, end, ranks);
                Quicksort.sort(call, from, to);
            }
        }
        gate.stop(started, to - from);
    }
}
