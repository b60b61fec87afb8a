package io.sortsmith.benchmarks.experiments;

import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.inputs.RealData;
import org.openjdk.jmh.annotations.Param;

/** Columns of public data, against {@code Arrays.sort}. */
@SuppressWarnings("NullAway.Init")
public class RealColumns extends SortExperiment {
    @Param
    public RealData.Column column;

    @Override
    public String title() {
        return column.title();
    }

    @Override
    public Duel duel() {
        return sorting(column.keys());
    }
}
