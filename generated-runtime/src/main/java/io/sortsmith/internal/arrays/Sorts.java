package io.sortsmith.internal.arrays;

import io.sortsmith.internal.parallel.ForkJoinTeam;
import io.sortsmith.kernels.internal.arrays.Merges;
import io.sortsmith.kernels.internal.arrays.Selections;
import io.sortsmith.kernels.internal.dispatch.SortGate;
import io.sortsmith.kernels.internal.elements.None;
import io.sortsmith.kernels.internal.runs.Sorter;
import io.sortsmith.kernels.internal.scratch.Call;
import io.sortsmith.kernels.internal.scratch.Pool;

/** The in-place operations of {@code VectorSort}, once for all types. Arguments have been checked. */
public final class Sorts {
    /** Each range looks through all ranks. With more, sorting everything between the outermost is as quick. */
    private static final int MOST_RANKS = 64;

    private Sorts() {}

    public static <K, V> void sort(SortGate<K, V> gate, K keys, V values, int from, int to) {
        long started = gate.start(to - from);
        Pool<K, V> pool = gate.pool();
        Sorter.sort(pool, pool.route(), keys, values, from, to);
        gate.stop(started, to - from);
    }

    public static <K, V> void sortUnsigned(SortGate<K, V> gate, K keys, V values, int from, int to) {
        flipSigns(keys, from, to);
        try {
            sort(gate, keys, values, from, to);
        } finally {
            flipSigns(keys, from, to);
        }
    }

    public static <K, V> void parallelSort(SortGate<K, V> gate, K keys, V values, int from, int to) {
        int threads = ForkJoinTeam.threadsFor(to - from);
        if (threads == 1) {
            sort(gate, keys, values, from, to);
            return;
        }
        long started = gate.start(to - from);
        try (Call<K, V> call = gate.pool().open(keys, values)) {
            Sorter.sort(call, from, to, new ForkJoinTeam<>(gate.pool(), threads));
        }
        gate.stop(started, to - from);
    }

    public static <K> void merge(SortGate<K, None> gate, K keys, int from, int middle, int to) {
        int fall = Merges.ifSorted(gate, keys, None.VALUES, from, middle, to);
        if (fall != Merges.MERGED) {
            String run = fall < middle ? from + " to " + middle : middle + " to " + to;
            throw new IllegalArgumentException("the run from " + run + " is not sorted at index " + fall);
        }
    }

    public static <K> int sortDistinct(SortGate<K, None> gate, K keys, int from, int to) {
        sort(gate, keys, None.VALUES, from, to);
        return from == to ? to : gate.pool().type.dropRepeats(keys, None.VALUES, from, to);
    }

    public static <K, V> void select(SortGate<K, V> gate, K keys, V values, int from, int to, int[] ks) {
        int first = to;
        int end = from;
        for (int k : ks) {
            first = Math.min(first, k);
            end = Math.max(end, k + 1);
        }
        Selections.select(gate, keys, values, from, to, first, end, ks.length <= MOST_RANKS ? ks : null);
    }

    public static <K, V> void partialSort(SortGate<K, V> gate, K keys, V values, int from, int to, int end) {
        Selections.select(gate, keys, values, from, to, from, end, null);
    }

    public static <K, V> void sortSegments(SortGate<K, V> gate, K keys, V values, int[] offsets) {
        if (offsets.length > 1) {
            long started = gate.start(offsets[offsets.length - 1] - offsets[0]);
            try (Call<K, V> call = gate.pool().open(keys, values)) {
                for (int i = 1; i < offsets.length; i++) {
                    Sorter.sort(call, offsets[i - 1], offsets[i], null);
                }
            }
            gate.stop(started, offsets[offsets.length - 1] - offsets[0]);
        }
    }

    /** Flipping the top bit of ints or longs turns their unsigned order into signed order, and back. */
    private static <K> void flipSigns(K keys, int from, int to) {
        if (keys instanceof int[] ints) {
            for (int i = from; i < to; i++) {
                ints[i] ^= Integer.MIN_VALUE;
            }
        } else {
            long[] longs = (long[]) keys;
            for (int i = from; i < to; i++) {
                longs[i] ^= Long.MIN_VALUE;
            }
        }
    }
}
