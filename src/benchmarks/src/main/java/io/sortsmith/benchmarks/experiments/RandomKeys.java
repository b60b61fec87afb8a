package io.sortsmith.benchmarks.experiments;

import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Ranges;
import org.openjdk.jmh.annotations.Param;

/** Long ranges of random keys, against {@code Arrays.sort}. */
@SuppressWarnings("NullAway.Init")
public class RandomKeys extends SortExperiment {
    @Param({"int", "float", "long", "double"})
    public String type;

    @Param({"1000", "8192-32768", "135000", "1000000"})
    public String length;

    @Override
    public String title() {
        return Ranges.parse(length).title(type);
    }

    @Override
    public Duel duel() {
        Ranges ranges = Ranges.parse(length);
        return sorting(Numbers.random(type, ranges.total()), ranges.offsets());
    }
}
