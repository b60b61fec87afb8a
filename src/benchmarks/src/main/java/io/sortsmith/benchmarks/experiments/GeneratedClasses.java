package io.sortsmith.benchmarks.experiments;

import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Sorts;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Ranges;
import io.sortsmith.kernels.v512.DoubleBitonic16v;
import io.sortsmith.kernels.v512.IntBitonic16v;
import io.sortsmith.kernels.v512.LongBitonic16v;
import io.sortsmith.kernels.v512.LongLongBitonic16v;
import org.openjdk.jmh.annotations.Param;

/** The largest kernels that the plugin generates by default, against {@code Arrays.sort}. */
@SuppressWarnings("NullAway.Init")
public class GeneratedClasses extends Experiment {
    @Param({"Int", "Long", "Double", "LongLong"})
    public String type;

    @Override
    public String title() {
        return type + "Bitonic16v";
    }

    @Override
    public Duel duel() {
        switch (type) {
            case "Int" -> {
                IntBitonic16v.warmUp();
                return race("int", IntBitonic16v.SIZE, (a, from, to) -> IntBitonic16v.sort((int[]) a, from));
            }
            case "Long" -> {
                LongBitonic16v.warmUp();
                return race("long", LongBitonic16v.SIZE, (a, from, to) -> LongBitonic16v.sort((long[]) a, from));
            }
            case "Double" -> {
                DoubleBitonic16v.warmUp();
                return race(
                        "double", DoubleBitonic16v.SIZE, (a, from, to) -> DoubleBitonic16v.sort((double[]) a, from));
            }
            default -> {
                LongLongBitonic16v.warmUp();
                long[] values = new long[Ranges.BATCH];
                return race(
                        "long",
                        LongLongBitonic16v.SIZE,
                        (a, from, to) -> LongLongBitonic16v.sort((long[]) a, values, from));
            }
        }
    }

    private static Duel race(String keys, int size, Sorts.Sort<Object> kernel) {
        return Sorts.againstJdk(Numbers.random(keys, Ranges.BATCH), new Ranges(size, size).offsets(), kernel);
    }
}
