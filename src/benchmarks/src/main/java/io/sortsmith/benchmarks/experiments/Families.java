package io.sortsmith.benchmarks.experiments;

import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Sorts;
import io.sortsmith.benchmarks.inputs.Family;
import io.sortsmith.benchmarks.inputs.Numbers;
import org.openjdk.jmh.annotations.Param;

/** The inputs of Bentley and McIlroy, against {@code Arrays.sort}. */
@SuppressWarnings("NullAway.Init")
public class Families extends Experiment {
    private static final int LENGTH = 30_000;

    @Param({"1", "8", "64", "512", "4096", "32768"})
    public int m;

    @Param
    public Family.Kind kind;

    @Param
    public Family.Change change;

    @Param({"int", "double"})
    public String type;

    @Override
    public String title() {
        return new Family(kind, m, change) + " (" + type + ")";
    }

    @Override
    public Duel duel() {
        return Sorts.duel(Numbers.as(type, new Family(kind, m, change).keys(LENGTH)));
    }
}
