package io.sortsmith.benchmarks.experiments;

import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Job;
import io.sortsmith.benchmarks.contenders.MedianFilter;
import io.sortsmith.benchmarks.contenders.NativePeer;
import io.sortsmith.benchmarks.contenders.Sorts;
import io.sortsmith.benchmarks.generated.DoubleBitonic16v;
import io.sortsmith.benchmarks.generated.IntBitonic;
import io.sortsmith.benchmarks.generated.IntBitonic16v;
import io.sortsmith.benchmarks.generated.LongBitonic16v;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.runner.Processor;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** Generated classes against {@code Arrays.sort}, and everything that races native code. */
public final class KernelCases {
    private static final int BATCH = SortCases.BATCH;

    private KernelCases() {}

    static void generated(Map<String, Supplier<Duel>> cases) {
        cases.put(
                "IntBitonic16v",
                () -> duel(
                        IntBitonic16v.warmUp(),
                        (int[]) Numbers.random("int", BATCH),
                        IntBitonic16v.SIZE,
                        IntBitonic16v::sort));
        cases.put(
                "LongBitonic16v",
                () -> duel(
                        LongBitonic16v.warmUp(),
                        (long[]) Numbers.random("long", BATCH),
                        LongBitonic16v.SIZE,
                        LongBitonic16v::sort));
        cases.put(
                "DoubleBitonic16v",
                () -> duel(
                        DoubleBitonic16v.warmUp(),
                        (double[]) Numbers.random("double", BATCH),
                        DoubleBitonic16v.SIZE,
                        DoubleBitonic16v::sort));
        for (int[] lengths : new int[][] {{9, 16}, {17, 64}, {65, 256}}) {
            cases.put("IntBitonic, " + lengths[0] + " to " + lengths[1] + " keys", () -> {
                IntBitonic.warmUp();
                int[] offsets = Numbers.offsets(lengths[0], lengths[1], BATCH);
                return Duel.onCopies(
                        (int[]) Numbers.random("int", BATCH),
                        a -> {
                            for (int i = 1; i < offsets.length; i++) {
                                IntBitonic.sort(a, offsets[i - 1], offsets[i]);
                            }
                        },
                        a -> Sorts.jdk(a, offsets));
            });
        }
        cases.put("FloatMedian9 as a 3 by 3 filter", () -> new MedianFilter().duel());
    }

    static void againstNative(Map<String, Supplier<Duel>> cases) {
        for (String type : List.of("int", "long", "double")) {
            cases.put(
                    "a million " + type + "s, against VQSort",
                    () -> sort("vqsort", type, SortCases.MILLION, SortCases.MILLION, SortCases.MILLION));
            cases.put(
                    "ten million " + type + "s, against VQSort",
                    () -> sort("vqsort", type, 10 * SortCases.MILLION, 10 * SortCases.MILLION, 10 * SortCases.MILLION));
        }
        cases.put("IntBitonic16v, against its own C export", () -> {
            int[] keys = (int[]) Numbers.random("int", BATCH);
            boolean wide = widestBits() == 512;
            int size =
                    wide ? io.sortsmith.kernels.v512.IntBitonic16v.SIZE : io.sortsmith.kernels.v256.IntBitonic16v.SIZE;
            Duel java = wide
                    ? duel(
                            io.sortsmith.kernels.v512.IntBitonic16v.warmUp(),
                            keys,
                            size,
                            io.sortsmith.kernels.v512.IntBitonic16v::sort)
                    : duel(
                            io.sortsmith.kernels.v256.IntBitonic16v.warmUp(),
                            keys,
                            size,
                            io.sortsmith.kernels.v256.IntBitonic16v::sort);
            return new Duel(BATCH, java.ours(), new NativePeer("kernel", keys, Numbers.offsets(size, size, BATCH)));
        });
    }

    static void paper(Map<String, Supplier<Duel>> cases) {
        for (String type : List.of("int", "double")) {
            cases.put("4 to 256 " + type + "s, against std::sort", () -> sort("std", type, 4, 256, BATCH));
            cases.put("partition of a million " + type + "s, against std::partition", () -> {
                Object keys = Numbers.random(type, SortCases.MILLION);
                Job ours = keys instanceof int[] ints
                        ? Job.onCopy(ints, a -> VectorSort.partition(a, 0))
                        : Job.onCopy((double[]) keys, a -> VectorSort.partition(a, 0));
                return new Duel(
                        SortCases.MILLION, ours, new NativePeer("partition", keys, new int[] {0, SortCases.MILLION}));
            });
            cases.put(
                    "a million " + type + "s, against std::sort",
                    () -> sort("std", type, SortCases.MILLION, SortCases.MILLION, SortCases.MILLION));
        }
    }

    /** The width of the kernel that races its C export. */
    public static int widestBits() {
        return Processor.hasAvx512() ? 512 : 256;
    }

    private static Duel sort(String peer, String type, int shortest, int longest, int total) {
        Object keys = Numbers.random(type, total);
        int[] offsets = Numbers.offsets(shortest, longest, total);
        VectorSort.warmUp(keys.getClass());
        return new Duel(total, Job.onCopy(keys, a -> Sorts.ours(a, offsets)), new NativePeer(peer, keys, offsets));
    }

    private static <A> Duel duel(boolean accelerated, A keys, int size, ObjIntConsumer<A> kernel) {
        if (!accelerated && VectorSort.status().vectorBits() >= 256) {
            throw new IllegalStateException("the kernel is not accelerated, although this JVM has vectors");
        }
        int[] offsets = Numbers.offsets(size, size, BATCH);
        return Duel.onCopies(
                keys,
                a -> {
                    for (int offset = 0; offset < BATCH; offset += size) {
                        kernel.accept(a, offset);
                    }
                },
                a -> Sorts.jdk(Objects.requireNonNull(a), offsets));
    }
}
