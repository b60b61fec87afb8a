package io.sortsmith.benchmarks.experiments;

import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Ranges;
import io.sortsmith.benchmarks.runner.Jvm;
import io.sortsmith.kernels.v512.IntBitonic;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A fresh JVM sorts one range of 65 to 256 random ints after another, with no warm-up. Each iteration goes on to the next
 * power of ten of keys in all.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = FirstKeys.STEPS)
@Fork(value = 2, jvmArgsAppend = Jvm.MODULE)
@SuppressWarnings("NullAway.Init")
public class FirstKeys {
    public static final int STEPS = 6;

    /** Each has a JVM of its own. */
    public enum Way {
        JDK("Arrays.sort"),
        GENERATED("IntBitonic.sort"),
        RUNTIME("VectorSort.sort");

        public final String title;

        Way(String title) {
            this.title = title;
        }
    }

    @Param
    public Way way;

    private final int[] ints = (int[]) Numbers.random("int", Ranges.MILLION);
    private final int[] offsets = Numbers.offsets(65, 256, Ranges.MILLION);
    private final int[] range = new int[256];
    private long sorted;
    private int next;
    private int step;

    /** The keys that have been sorted after an iteration, which counts from 0. */
    public static long total(int step) {
        return Math.round(Math.pow(10, 4 + step));
    }

    @Benchmark
    public void run() {
        for (long goal = total(step++); sorted < goal; ) {
            sortNext();
        }
    }

    private void sortNext() {
        int length = offsets[next + 1] - offsets[next];
        System.arraycopy(ints, offsets[next], range, 0, length);
        if (way == Way.JDK) {
            Arrays.sort(range, 0, length);
        } else if (way == Way.GENERATED) {
            IntBitonic.sort(range, 0, length);
        } else {
            VectorSort.sort(range, 0, length);
        }
        sorted += length;
        next = (next + 1) % (offsets.length - 1);
    }
}
