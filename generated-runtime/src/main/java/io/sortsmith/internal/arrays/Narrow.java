package io.sortsmith.internal.arrays;

import io.sortsmith.internal.dispatch.Gates;
import io.sortsmith.kernels.internal.backend.Leaves;
import io.sortsmith.kernels.internal.elements.None;
import io.sortsmith.kernels.internal.policy.Handover;
import io.sortsmith.kernels.internal.scratch.Call;
import java.util.Arrays;

/** Sorts bytes, which have no back end: as one leaf of ints while they are few, and by the JDK's counting sort once that wins. */
public final class Narrow {

    private Narrow() {}

    public static void sort(byte[] a, int from, int to) {
        int length = to - from;
        Gates.ofInt().isWarm();
        Leaves<int[], None> leaves = Handover.takesNarrowKeys(Byte.SIZE, length)
                ? null
                : Gates.ofInt().pool().route().backend.leaves;
        if (leaves == null || length > leaves.longest) {
            Arrays.sort(a, from, to);
            return;
        }
        try (Call<int[], None> call = Gates.ofInt().pool().claim()) {
            // A leaf needs no partition, so the partition's memory is free.
            int[] widened = call.staging.heldKeys;
            for (int i = 0; i < length; i++) {
                widened[i] = a[from + i];
            }
            leaves.sort(widened, None.VALUES, 0, length, call.staging);
            for (int i = 0; i < length; i++) {
                a[from + i] = (byte) widened[i];
            }
        }
    }
}
