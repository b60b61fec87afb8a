package io.sortsmith.benchmarks.experiments;

import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.NativePeer;
import io.sortsmith.benchmarks.contenders.Sorts;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Ranges;
import io.sortsmith.kernels.v256.IntBitonic16v;

/** One proved network as Java and as C, which shows what the JIT costs. */
@SuppressWarnings("NullAway.Init")
public class NativeKernel extends Experiment {

    @Override
    public String title() {
        return "IntBitonic16v, against its own C export";
    }

    @Override
    public Duel duel() {
        boolean wide = NativePeer.kernelBits() == 512;
        int size = wide ? io.sortsmith.kernels.v512.IntBitonic16v.SIZE : IntBitonic16v.SIZE;
        if (!(wide ? io.sortsmith.kernels.v512.IntBitonic16v.warmUp() : IntBitonic16v.warmUp())) {
            throw new IllegalStateException("IntBitonic16v is not accelerated");
        }
        Ranges ranges = new Ranges(size, size);
        int[] keys = (int[]) Numbers.random("int", ranges.total());
        Duel java = Sorts.againstJdk(
                keys,
                ranges.offsets(),
                wide
                        ? (a, from, to) -> io.sortsmith.kernels.v512.IntBitonic16v.sort(a, from)
                        : (a, from, to) -> IntBitonic16v.sort(a, from));
        return new Duel(java.keys(), java.ours(), NativePeer.job(NativePeer.Contender.KERNEL, keys, ranges.offsets()));
    }
}
