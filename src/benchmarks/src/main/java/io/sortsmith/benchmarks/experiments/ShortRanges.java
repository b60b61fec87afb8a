package io.sortsmith.benchmarks.experiments;

import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Sorts;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Ranges;
import org.openjdk.jmh.annotations.Param;

/** Short ranges of mixed lengths, against {@code Arrays.sort}. Pairs are pairs of longs. */
@SuppressWarnings("NullAway.Init")
public class ShortRanges extends SortExperiment {
    @Param({"int", "long", "double", "pair"})
    public String type;

    @Param({"9-16", "17-32", "33-64", "65-128", "129-256", "257-4096"})
    public String lengths;

    @Override
    public String title() {
        return Ranges.parse(lengths).title(type);
    }

    @Override
    public Duel duel() {
        Ranges ranges = Ranges.parse(lengths);
        if (!type.equals("pair")) {
            return sorting(Numbers.random(type, ranges.total()), ranges.offsets());
        }
        long[] values = new long[ranges.total()];
        return Sorts.againstJdk(
                (long[]) Numbers.random("long", values.length), ranges.offsets(), entry.sortWith(values));
    }
}
