package io.sortsmith.benchmarks.experiments;

import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Entry;
import io.sortsmith.benchmarks.contenders.Job;
import io.sortsmith.benchmarks.runner.Jvm;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A family of cases. A subclass lists them as JMH parameters, and makes the two contenders of each. JMH can run any
 * case on its own, and {@code compare} takes all of them through one JVM.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 2, jvmArgsAppend = Jvm.MODULE)
@SuppressWarnings("NullAway.Init")
public abstract class Experiment {
    @Param({"ours", "peer"})
    public String contender;

    private Job job;
    private int keys;

    /** The case's row in the manual. */
    public abstract String title();

    /** Makes the input, and warms up our vector code. */
    public abstract Duel duel();

    /** Chooses whose sort is ours, if the experiment has that choice. */
    public void callThrough(Entry chosen) {}

    @Setup(Level.Trial)
    public final void prepare() {
        Duel duel = duel();
        job = contender.equals("ours") ? duel.ours() : duel.peer();
        keys = duel.keys();
    }

    @Setup(Level.Invocation)
    public final void refresh() {
        job.refresh().run();
    }

    @Benchmark
    public final void run(Done done) {
        job.work().run();
        done.keys += keys;
    }

    /** With this counter, JMH also reports the time for each key. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Done {
        public long keys;
    }
}
