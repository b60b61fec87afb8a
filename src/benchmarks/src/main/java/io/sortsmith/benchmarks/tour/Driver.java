package io.sortsmith.benchmarks.tour;

import io.sortsmith.benchmarks.contenders.Entry;
import io.sortsmith.benchmarks.experiments.ColdStart;
import io.sortsmith.benchmarks.experiments.FirstKeys;
import io.sortsmith.benchmarks.experiments.Table;
import io.sortsmith.benchmarks.reports.Sample;
import io.sortsmith.benchmarks.runner.Jvm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Has JMH run cases, and turns its results into samples.
 *
 * @param jvm what JMH starts, or null to run in this JVM
 * @param earlier a build that takes the peer's place, or null
 * @param ours whose sort we race, in the experiments that have the choice
 * @param theirs the same for the earlier build
 */
public record Driver(@Nullable Jvm jvm, @Nullable Path earlier, Entry ours, Entry theirs) {
    static final String NO_EARLIER_BUILD = "-";

    /** Races the runtime against its peers. */
    public Driver(@Nullable Jvm jvm) {
        this(jvm, null, Entry.RUNTIME, Entry.RUNTIME);
    }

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
                        .param("ours", ours.name())
                        .param("theirs", theirs.name())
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

    /** Has each sort take its first keys in a JVM of its own. The figures are milliseconds since its first call. */
    public List<Sample> firstKeys() throws RunnerException {
        List<List<Sample>> totals = Stream.<List<Sample>>generate(ArrayList::new)
                .limit(FirstKeys.STEPS)
                .toList();
        for (FirstKeys.Way way : FirstKeys.Way.values()) {
            RunResult run =
                    new Runner(options(FirstKeys.class).param("way", way.name()).build()).runSingle();
            double millis = 0;
            int step = 0;
            for (IterationResult iteration :
                    run.getBenchmarkResults().iterator().next().getIterationResults()) {
                millis += iteration.getPrimaryResult().getScore();
                String title = String.format(Locale.ROOT, "%,d keys, %s", FirstKeys.total(step), way.title);
                totals.get(step++).add(new Sample(Table.START.title(), title, millis, millis, millis, 0, 0));
            }
        }
        return totals.stream().flatMap(List::stream).toList();
    }

    private ChainedOptionsBuilder options(Class<?> benchmark) {
        return jvm == null ? Jvm.optionsHere(benchmark) : jvm.options(benchmark);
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
