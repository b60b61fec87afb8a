package io.sortsmith.benchmarks.timing;

import io.sortsmith.benchmarks.reports.Sample;
import io.sortsmith.benchmarks.runner.Jvm;
import io.sortsmith.benchmarks.timing.Contest.Contender;
import io.sortsmith.generator.internal.render.Comparison.Measured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.TimeValue;

/** Has JMH run a {@link Contest}, and takes the median of each contender's turns in all JVMs. */
public final class Stopwatch {
    private static final int FORKS = 2;
    private static final int WARM_ROUNDS = 6;
    private static final int ROUNDS = 7;
    private static final TimeValue TURN = TimeValue.milliseconds(40);

    private final Builds builds;
    private final List<Contender> contenders;
    private final List<IterationResult> turns = new ArrayList<>();

    private Stopwatch(Builds builds) {
        this.builds = builds;
        contenders = Contest.contenders(builds.folder);
    }

    /** Returns the nanoseconds of each contender for one input, and the bytes that our Java allocates for it. */
    public static List<Measured> time(Builds builds, Jvm jvm, Consumer<String> notes)
            throws IOException, RunnerException {
        Stopwatch watch = new Stopwatch(builds);
        watch.run(jvm);
        List<@Nullable Double> bytes = watch.medians(Contender.JAVA, Stopwatch::bytes);
        if (bytes.stream().anyMatch(count -> count != null && count >= 1)) {
            notes.accept(
                    "where Java allocates, the JIT has left a vector operation uncompiled, which another JDK may not");
        }
        return List.of(
                new Measured("Java ns", "javaNanos", watch.medians(Contender.JAVA, Stopwatch::nanos)),
                new Measured("C ns", "cNanos", watch.medians(Contender.C, Stopwatch::nanos)),
                new Measured("Arrays.sort ns", "arraysSortNanos", watch.medians(Contender.JDK, Stopwatch::nanos)),
                new Measured("Java bytes", "javaBytes", bytes));
    }

    private void run(Jvm jvm) throws IOException, RunnerException {
        try {
            new Runner(jvm.options(Contest.class)
                            .forks(FORKS)
                            // What the JVMs print would spoil the JSON.
                            .output(builds.folder.resolve("jmh.log").toString())
                            .param("folder", builds.folder.toString())
                            .warmupIterations(WARM_ROUNDS * turnsInRound())
                            .warmupTime(TURN)
                            .measurementIterations(ROUNDS * turnsInRound())
                            .measurementTime(TURN)
                            .addProfiler(GCProfiler.class)
                            .build())
                    .runSingle()
                    .getBenchmarkResults()
                    .forEach(fork -> turns.addAll(fork.getIterationResults()));
        } catch (RunnerException e) {
            Path refusal = builds.folder.resolve(Contest.REFUSAL);
            if (Files.exists(refusal)) {
                throw new IOException(Files.readString(refusal), e);
            }
            throw e;
        }
    }

    private int turnsInRound() {
        return builds.tasks.size() * contenders.size();
    }

    /** One for each network, to a tenth, or null if the contender is missing. */
    private List<@Nullable Double> medians(Contender contender, ToDoubleFunction<IterationResult> figure) {
        List<@Nullable Double> medians = new ArrayList<>();
        for (int network = 0; network < builds.tasks.size(); network++) {
            int first = network * contenders.size() + contenders.indexOf(contender);
            medians.add(contenders.contains(contender) ? median(first, figure) : null);
        }
        return medians;
    }

    private Double median(int firstTurn, ToDoubleFunction<IterationResult> figure) {
        List<Double> figures = IntStream.iterate(firstTurn, turn -> turn < turns.size(), turn -> turn + turnsInRound())
                .mapToObj(turn -> figure.applyAsDouble(turns.get(turn)))
                .toList();
        return Math.rint(10 * Sample.quantile(figures, 0.5)) / 10;
    }

    private static double nanos(IterationResult turn) {
        return secondary(turn, "keys");
    }

    private static double bytes(IterationResult turn) {
        return secondary(turn, "gc.alloc.rate.norm")
                * nanos(turn)
                / turn.getPrimaryResult().getScore();
    }

    private static double secondary(IterationResult turn, String name) {
        return Objects.requireNonNull(turn.getSecondaryResults().get(name)).getScore();
    }
}
