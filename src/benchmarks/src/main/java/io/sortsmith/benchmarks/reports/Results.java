package io.sortsmith.benchmarks.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The samples of one processor, each with the JVM that it was taken on. */
public final class Results {
    private record Entry(String jvm, Sample sample) {}

    /** Follows the title of a JVM that was kept from AVX-512. */
    public static final String HELD_TO_AVX2 = ", AVX2";

    private static final int MOST_ROWS = 100;

    private final List<Entry> entries = new ArrayList<>();

    public static Results read(Path file) throws IOException {
        Results results = new Results();
        for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
            if (!line.endsWith(Sample.HEADING)) {
                results.add(
                        line.substring(0, line.indexOf('\t')), Sample.parse(line.substring(line.indexOf('\t') + 1)));
            }
        }
        return results;
    }

    public void add(String jvm, Sample sample) {
        entries.add(new Entry(jvm, sample));
    }

    /** Takes over the other results, in place of those for the same experiment and JVM. */
    public void update(Results newer) {
        entries.removeIf(entry -> newer.jvms(entry.sample().experiment()).contains(entry.jvm()));
        entries.addAll(newer.entries);
    }

    public void write(Path file) throws IOException {
        Files.write(
                file,
                Stream.concat(
                                Stream.of("JVM\t" + Sample.HEADING),
                                entries.stream()
                                        .map(entry -> entry.jvm() + "\t"
                                                + entry.sample().line()))
                        .toList());
    }

    public List<String> jvms(String experiment) {
        return of(experiment).map(Entry::jvm).distinct().toList();
    }

    List<String> experiments() {
        return entries.stream()
                .map(entry -> entry.sample().experiment())
                .distinct()
                .toList();
    }

    List<String> titles(String experiment) {
        return of(experiment).map(entry -> entry.sample().title()).distinct().toList();
    }

    /** The median over the forks. */
    double ratio(String experiment, String title, String jvm) {
        return Sample.quantile(
                samples(experiment, title, jvm).stream().map(Sample::ratio).toList(), 0.5);
    }

    /** A table in Markdown. If it is long or of real data, it ends with the mean and the worst of its rows. */
    public String table(String experiment, boolean withNanos) {
        List<String> jvms = jvms(experiment);
        List<String> titles = titles(experiment);
        StringBuilder table = new StringBuilder(row("", jvms.stream()) + "|---".repeat(jvms.size() + 1) + "|\n");
        for (String title : titles.size() > MOST_ROWS ? List.<String>of() : titles) {
            table.append(row(title, jvms.stream().map(jvm -> cell(experiment, title, jvm, withNanos))));
        }
        if (titles.size() > MOST_ROWS || experiment.matches("real|pieces")) {
            Function<String, DoubleStream> ratios =
                    jvm -> titles.stream().mapToDouble(title -> ratio(experiment, title, jvm));
            table.append(row(
                    "**geometric mean**",
                    jvms.stream()
                            .map(jvm -> number(Math.exp(
                                    ratios.apply(jvm).map(Math::log).average().orElseThrow())))));
            table.append(row(
                    "**worst**",
                    jvms.stream().map(jvm -> number(ratios.apply(jvm).min().orElseThrow()))));
        }
        return table.toString();
    }

    static String number(double value) {
        return String.format(Locale.ROOT, value < 2 ? "%.2f" : value < 100 ? "%.1f" : "%.0f", value);
    }

    /** The spread is half the distance from the lowest fork's lower quartile to the highest fork's upper one. */
    private String cell(String experiment, String title, String jvm, boolean withNanos) {
        List<Sample> samples = samples(experiment, title, jvm);
        double ratio = ratio(experiment, title, jvm);
        double spread = samples.stream().mapToDouble(Sample::high).max().orElseThrow()
                - samples.stream().mapToDouble(Sample::low).min().orElseThrow();
        return number(ratio)
                + (ratio < 0.005 ? "" : " ±" + Math.round(50 * spread / ratio) + "%")
                + (withNanos
                        ? ", " + number(samples.get(0).nanos()) + " ns"
                                + (samples.get(0).bytes() < 0.005
                                        ? ""
                                        : ", " + number(samples.get(0).bytes()) + " B")
                        : "");
    }

    private List<Sample> samples(String experiment, String title, String jvm) {
        return of(experiment)
                .filter(entry -> entry.jvm().equals(jvm))
                .map(Entry::sample)
                .filter(sample -> sample.title().equals(title))
                .toList();
    }

    private Stream<Entry> of(String experiment) {
        return entries.stream().filter(entry -> entry.sample().experiment().equals(experiment));
    }

    private static String row(String title, Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| " + title + " | ", " |\n"));
    }
}
