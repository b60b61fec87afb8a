package io.sortsmith.benchmarks.experiments;

import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Sorts;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Ranges;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.Param;

/** Short ranges of the kinds of keys on which the speed of tags depends, against {@code Arrays.sort}. */
@SuppressWarnings("NullAway.Init")
public class TaggedKeys extends Experiment {
    private static final String PAIR = "double:int pair";

    @Param({
        "65-256 long",
        "65-1024 log-normal long",
        "65-1024 clustered long",
        "65-256 double",
        "257-1024 double",
        "65-1024 partly missing double",
        "33-1024 " + PAIR
    })
    public String input;

    @Override
    public String title() {
        return ranges().title(kind());
    }

    @Override
    public Duel duel() {
        int[] offsets = ranges().offsets();
        if (!kind().equals(PAIR)) {
            return Sorts.duel(keys(), offsets);
        }
        VectorSort.warmUp(double[].class, int[].class);
        int[] values = new int[Ranges.BATCH];
        return Sorts.againstJdk(
                (double[]) Numbers.random("double", Ranges.BATCH),
                offsets,
                (keys, from, to) -> VectorSort.sortByKey(keys, values, from, to));
    }

    private Object keys() {
        SplittableRandom random = new SplittableRandom(1);
        return switch (kind()) {
            case "log-normal long" -> draw("long", () -> Math.exp(20 + 2 * random.nextGaussian()));
            case "clustered long" -> draw("long", () -> random.nextInt(2) * 1e15 + random.nextInt(1_000_000));
            case "partly missing double" ->
                draw("double", () -> random.nextInt(100) == 0 ? Double.NaN : random.nextDouble(-1, 1));
            default -> Numbers.random(kind(), Ranges.BATCH);
        };
    }

    private static Object draw(String type, DoubleSupplier key) {
        return Numbers.as(type, DoubleStream.generate(key).limit(Ranges.BATCH).toArray());
    }

    private String kind() {
        return input.substring(input.indexOf(' ') + 1);
    }

    private Ranges ranges() {
        return Ranges.parse(input.substring(0, input.indexOf(' ')));
    }
}
