package io.sortsmith.benchmarks.tour;

import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Entry;
import io.sortsmith.benchmarks.contenders.Job;
import io.sortsmith.benchmarks.experiments.Experiment;
import io.sortsmith.benchmarks.experiments.Table;
import io.sortsmith.benchmarks.runner.Jvm;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import org.openjdk.jmh.infra.IterationParams;

/**
 * Takes many cases through one JVM, which then has to compile the vector code only once. Each case gets one iteration
 * that makes its input. In the next ones our contender and the peer take turns, so that other load on the machine hits
 * them alike. {@link Driver} sets the parameters and reads the iterations.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 9, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = Jvm.MODULE)
@SuppressWarnings("NullAway.Init")
public class Tour {
    private static final long LONGEST_SETTLING_NANOS = 2_500_000_000L;

    /** The processor time of a process is counted in steps of this length. */
    private static final long TICK_NANOS = 10_000_000;

    /** The names of tables, with commas between them. */
    @Param("RANDOM")
    public String tables;

    /** A pattern that the title of a case must contain. */
    @Param("million ints")
    public String titles;

    /** The turns of each contender in each case. */
    @Param("4")
    public int rounds;

    /** The path of an earlier build, which then takes the peer's place; or {@link Driver#NO_EARLIER_BUILD}. */
    @Param(Driver.NO_EARLIER_BUILD)
    public String against;

    /** Whose sort we race, and whose the earlier build does, in the experiments that have the choice. */
    @Param("RUNTIME")
    public Entry ours;

    @Param("RUNTIME")
    public Entry theirs;

    /** One case of a table. */
    record Stop(Table table, Experiment experiment) {}

    private List<Stop> stops;
    private @Nullable EarlierBuild earlier;
    private int iteration;
    private Duel duel;
    private Job job;

    static List<Stop> stops(String tables, String titles) {
        return Stream.of(tables.split(",", -1))
                .map(Table::valueOf)
                .flatMap(table -> table.cases().stream().map(experiment -> new Stop(table, experiment)))
                .filter(stop -> Pattern.compile(titles)
                        .matcher(stop.experiment().title())
                        .find())
                .toList();
    }

    @Setup(Level.Trial)
    public void start() {
        stops = stops(tables, titles);
        earlier = against.equals(Driver.NO_EARLIER_BUILD) ? null : new EarlierBuild(Path.of(against));
    }

    @Setup(Level.Iteration)
    public void takeTurn(IterationParams parameters) {
        int turn = iteration % (1 + 2 * rounds);
        if (turn == 0) {
            Stop stop = stops.get(iteration / (1 + 2 * rounds) % stops.size());
            stop.experiment().callThrough(ours);
            duel = stop.experiment().duel();
            if (earlier != null) {
                duel = new Duel(
                        duel.keys(),
                        duel.ours(),
                        earlier.job(stop.table(), stop.experiment().title(), theirs));
            }
            settle(rounds * parameters.getTime().convertTo(TimeUnit.NANOSECONDS));
        }
        job = turn > 0 && turn % 2 == 0 ? duel.peer() : duel.ours();
        iteration++;
    }

    @Setup(Level.Invocation)
    public void refresh() {
        job.refresh().run();
    }

    @Benchmark
    public void run(Experiment.Done done) {
        job.work().run();
        done.keys += duel.keys();
    }

    /** A new input takes new branches, so both contenders run on it until the JIT's threads have rested for a lap. */
    private void settle(long lapNanos) {
        long start = System.nanoTime();
        for (boolean quiet = false; !quiet && System.nanoTime() - start < LONGEST_SETTLING_NANOS; ) {
            long others = otherThreadsNanos();
            long lap = System.nanoTime();
            do {
                duel.ours().runOnce();
                duel.peer().runOnce();
            } while (System.nanoTime() - lap < lapNanos);
            quiet = otherThreadsNanos() - others < Math.max(TICK_NANOS, (System.nanoTime() - lap) / 8);
        }
    }

    private static long otherThreadsNanos() {
        return ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElse(Duration.ZERO)
                        .toNanos()
                - ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
