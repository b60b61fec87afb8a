package io.sortsmith.benchmarks.experiments;

import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Job;
import io.sortsmith.benchmarks.contenders.NativePeer;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Ranges;
import io.sortsmith.benchmarks.runner.Jvm;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;

/** The three experiments of Bramas's paper, on its own algorithm. */
@SuppressWarnings("NullAway.Init")
@Fork(
        value = 2,
        jvmArgsAppend = {Jvm.MODULE, Paper.FLAG})
public class Paper extends Experiment {
    public static final String FLAG = "-Dsortsmith.split=two-way";

    private static final String PARTITION = "partition";

    @Param({"int", "double"})
    public String type;

    @Param({"4-256", PARTITION, "1000000"})
    public String work;

    @Override
    public String title() {
        return work.equals(PARTITION)
                ? "partition of a million " + type + "s, against std::partition"
                : Ranges.parse(work).title(type) + ", against std::sort";
    }

    @Override
    public Duel duel() {
        if (!work.equals(PARTITION)) {
            return NativeCode.against(NativePeer.Contender.STD_SORT, type, Ranges.parse(work));
        }
        Object keys = Numbers.random(type, Ranges.MILLION);
        VectorSort.warmUp(keys.getClass());
        Job ours = keys instanceof int[] ints
                ? Job.onCopy(ints, a -> VectorSort.partition(a, 0))
                : Job.onCopy((double[]) keys, a -> VectorSort.partition(a, 0));
        return new Duel(Ranges.MILLION, ours, NativePeer.job(NativePeer.Contender.STD_PARTITION, keys, new int[] {
            0, Ranges.MILLION
        }));
    }
}
