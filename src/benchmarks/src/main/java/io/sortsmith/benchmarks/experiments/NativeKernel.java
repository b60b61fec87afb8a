package io.sortsmith.benchmarks.experiments;

import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Generated;
import io.sortsmith.benchmarks.contenders.NativePeer;
import io.sortsmith.benchmarks.contenders.Sorts;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Ranges;

/** One proved network as Java and as C, which shows what the JIT costs. */
@SuppressWarnings("NullAway.Init")
public class NativeKernel extends Experiment {

    @Override
    public String title() {
        return "IntBitonic16v, against its own C export";
    }

    @Override
    public Duel duel() {
        Generated generated = new Generated("Int", NativePeer.kernelBits());
        Ranges ranges = new Ranges(generated.size(), generated.size());
        Object keys = Numbers.random("int", ranges.total());
        Duel java = Sorts.againstJdk(keys, ranges.offsets(), generated.kernel(ranges.total()));
        return new Duel(java.keys(), java.ours(), NativePeer.job(NativePeer.Contender.KERNEL, keys, ranges.offsets()));
    }
}
