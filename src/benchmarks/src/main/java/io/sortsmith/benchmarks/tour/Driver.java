package io.sortsmith.benchmarks.tour;

import io.sortsmith.benchmarks.experiments.ColdStart;
import io.sortsmith.benchmarks.experiments.Table;
import io.sortsmith.benchmarks.reports.Sample;
import io.sortsmith.benchmarks.runner.Jvm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Has JMH run cases, and turns its results into samples.
 *
 * @param jvm what JMH starts, or null to run in this JVM
 * @param earlier a build that takes the peer's place, or null
 */
public record Driver(@Nullable Jvm jvm, @Nullable Path earlier) {
    static final String NO_EARLIER_BUILD = "-";

    /** Runs the cases of some tables whose titles contain a pattern, in one JVM. */
    public List<Sample> tour(List<Table> tables, String titles, int rounds, int millisPerTurn) throws RunnerException {
        String names = tables.stream().map(Table::name).collect(Collectors.joining(","));
        List<Tour.Stop> stops = tables.isEmpty() ? List.of() : Tour.stops(names, titles);
        if (stops.isEmpty()) {
            return List.of();
        }
        int turns = 1 + 2 * rounds;
        RunResult run = new Runner(options(Tour.class)
                        .param("tables", names)
                        .param("titles", titles)
                        .param("rounds", "" + rounds)
                        .param("against", earlier == null ? NO_EARLIER_BUILD : earlier.toString())
                        .measurementIterations(stops.size() * turns)
                        .measurementTime(TimeValue.milliseconds(millisPerTurn))
                        .addProfiler(GCProfiler.class)
                        .build())
                .runSingle();
        List<IterationResult> iterations =
                List.copyOf(run.getBenchmarkResults().iterator().next().getIterationResults());
        return IntStream.range(0, stops.size())
                .mapToObj(i -> sample(stops.get(i), iterations.subList(i * turns + 1, (i + 1) * turns)))
                .toList();
    }

    /** Runs each step of the cold start in a JVM of its own. The figures are seconds, not ratios. */
    public List<Sample> coldStart(String titles) throws RunnerException {
        List<Sample> samples = new ArrayList<>();
        for (ColdStart.Step step : ColdStart.Step.values()) {
            if (Pattern.compile(titles).matcher(step.title).find()) {
                double seconds = new Runner(options(ColdStart.class)
                                .param("step", step.name())
                                .build())
                        .runSingle()
                        .getPrimaryResult()
                        .getScore();
                samples.add(new Sample(Table.COLD.title(), step.title, seconds, seconds, seconds, 0, 0));
            }
        }
        return samples;
    }

    private ChainedOptionsBuilder options(Class<?> benchmark) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + ".run"))
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        return jvm == null
                ? options.forks(0)
                : options.forks(1)
                        .jvm(jvm.java())
                        .jvmArgs()
                        .jvmArgsAppend(jvm.quietFlags().toArray(String[]::new));
    }

    /** Our turns and the peer's alternate. */
    private static Sample sample(Tour.Stop stop, List<IterationResult> turns) {
        List<Double> ratios = new ArrayList<>();
        List<Double> nanos = new ArrayList<>();
        List<Double> bytes = new ArrayList<>();
        for (int i = 0; i < turns.size(); i += 2) {
            IterationResult ours = turns.get(i);
            double perRun = ours.getPrimaryResult().getScore();
            double perKey = Objects.requireNonNull(ours.getSecondaryResults().get("keys"))
                    .getScore();
            ratios.add(turns.get(i + 1).getPrimaryResult().getScore() / perRun);
            nanos.add(perKey);
            bytes.add(Objects.requireNonNull(ours.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore()
                    * perKey
                    / perRun);
        }
        return new Sample(
                stop.table().title(),
                stop.experiment().title(),
                Sample.quantile(ratios, 0.5),
                Sample.quantile(ratios, 0.25),
                Sample.quantile(ratios, 0.75),
                Sample.quantile(nanos, 0.5),
                Sample.quantile(bytes, 0.5));
    }
}
