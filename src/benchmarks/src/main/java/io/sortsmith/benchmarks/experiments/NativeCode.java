package io.sortsmith.benchmarks.experiments;

import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.NativePeer;
import io.sortsmith.benchmarks.contenders.Sorts;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Ranges;
import org.openjdk.jmh.annotations.Param;

/** Against Highway's VQSort, which is C++. */
@SuppressWarnings("NullAway.Init")
public class NativeCode extends Experiment {
    @Param({"int", "long", "double"})
    public String type;

    @Param({"33-256", "257-4096", "1000000", "10000000"})
    public String lengths;

    @Override
    public String title() {
        return Ranges.parse(lengths).title(type) + ", against VQSort";
    }

    @Override
    public Duel duel() {
        return against(NativePeer.Contender.VQSORT, type, Ranges.parse(lengths));
    }

    static Duel against(NativePeer.Contender peer, String type, Ranges ranges) {
        Object keys = Numbers.random(type, ranges.total());
        Duel ours = Sorts.duel(keys, ranges.offsets());
        return new Duel(ours.keys(), ours.ours(), NativePeer.job(peer, keys, ranges.offsets()));
    }
}
