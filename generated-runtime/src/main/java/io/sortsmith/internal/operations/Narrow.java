package io.sortsmith.internal.operations;

import io.sortsmith.internal.backend.JdkSort;
import io.sortsmith.internal.backend.None;
import io.sortsmith.internal.dispatch.Gate;
import io.sortsmith.internal.dispatch.Gates;
import io.sortsmith.internal.runs.Sorter;
import io.sortsmith.internal.scratch.Call;
import java.util.Arrays;
import java.util.Objects;

/** Bytes, shorts and chars: by the quicksort while short, and by the JDK's counting sort once that wins. */
public final class Narrow {
    /** Counting sort pays for 256 buckets, however few the bytes. The longer the leaves, the later it wins. */
    private static final int BYTE_LEAVES = 3;

    private static final int MOST_BYTES = 768;

    /** Up to here {@code Arrays.sort} inserts bytes one by one. */
    private static final int INSERTED_BYTES = 64;

    /** And it pays for 65,536 buckets with shorts and chars. */
    private static final int SHORT_LEAVES = 512;

    private static final int FEWEST_SHORTS = 1 << 16;

    private static final int[] NO_INTS = {};

    private Narrow() {}

    public static <K> void sort(Gate<K, None> gate, K a, int from, int to) {
        if (to - from
                > Math.max(
                        FEWEST_SHORTS,
                        SHORT_LEAVES * gate.pool.route().backend().leaves().size)) {
            JdkSort.sort(Objects.requireNonNull(a), from, to);
        } else {
            Sorts.sort(gate, a, None.VALUES, from, to);
        }
    }

    public static void sort(byte[] a, int from, int to) {
        int length = to - from;
        if (length < 8 || length > MOST_BYTES || !sortAsInts(a, from, length)) {
            Arrays.sort(a, from, to);
        }
    }

    private static boolean sortAsInts(byte[] a, int from, int length) {
        Gate<int[], None> gate = Gates.ofInt();
        if (length
                > Math.max(
                        INSERTED_BYTES,
                        BYTE_LEAVES * gate.enter(length).backend().leaves().size)) {
            return false;
        }
        try (Call<int[], None> call = gate.pool.open(NO_INTS, None.VALUES)) {
            int[] widened = call.widenedBytes(MOST_BYTES);
            call.keys = widened;
            for (int i = 0; i < length; i++) {
                widened[i] = a[from + i];
            }
            Sorter.sort(call, 0, length, null);
            for (int i = 0; i < length; i++) {
                a[from + i] = (byte) widened[i];
            }
        }
        return true;
    }
}
