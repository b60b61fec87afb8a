package io.sortsmith.benchmarks.experiments;

import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Shape;
import org.openjdk.jmh.annotations.Param;

/** Made-up keys with a shape, against {@code Arrays.sort}. */
@SuppressWarnings("NullAway.Init")
public class Shapes extends SortExperiment {
    private static final int LENGTH = 200_000;

    @Param
    public Shape shape;

    @Param({"int", "double"})
    public String type;

    @Override
    public String title() {
        return shape.title() + " (" + type + ")";
    }

    @Override
    public Duel duel() {
        return sorting(Numbers.as(type, shape.keys(LENGTH)));
    }
}
