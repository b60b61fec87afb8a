package io.sortsmith.benchmarks.experiments;

import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Ranges;
import io.sortsmith.benchmarks.runner.Jvm;
import io.sortsmith.kernels.v512.IntBitonic;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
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

/** What a fresh JVM takes for its first work, with class loading. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 2, jvmArgsAppend = Jvm.MODULE)
@SuppressWarnings("NullAway.Init")
public class ColdStart {
    /** Each has a JVM of its own. */
    @SuppressWarnings("ImmutableEnumChecker")
    public enum Step {
        FIRST_SORT("VectorSort.sort of a million longs", start -> VectorSort.sort(start.longs)),
        FIRST_JDK_SORT("Arrays.sort of a million longs", start -> Arrays.sort(start.longs)),
        WARM_UP_INTS("VectorSort.warmUp for ints", start -> VectorSort.warmUp(int[].class)),
        WARM_UP_ALL("VectorSort.warmUp for four types and pairs of longs", start -> {
            Stream.of(int[].class, long[].class, float[].class, double[].class).forEach(VectorSort::warmUp);
            VectorSort.warmUp(long[].class, long[].class);
        }),
        WARM_UP_GENERATED("IntBitonic.warmUp", start -> IntBitonic.warmUp());

        public final String title;
        private final Consumer<ColdStart> work;

        Step(String title, Consumer<ColdStart> work) {
            this.title = title;
            this.work = work;
        }
    }

    @Param
    public Step step;

    private final long[] longs = (long[]) Numbers.random("long", Ranges.MILLION);

    @Benchmark
    public void run() {
        step.work.accept(this);
    }
}
