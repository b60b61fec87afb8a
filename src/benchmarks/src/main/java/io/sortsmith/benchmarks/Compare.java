package io.sortsmith.benchmarks;

import io.sortsmith.benchmarks.contenders.Entry;
import io.sortsmith.benchmarks.contenders.NativePeer;
import io.sortsmith.benchmarks.experiments.Paper;
import io.sortsmith.benchmarks.experiments.Table;
import io.sortsmith.benchmarks.inputs.RealData;
import io.sortsmith.benchmarks.reports.Manual;
import io.sortsmith.benchmarks.reports.Results;
import io.sortsmith.benchmarks.reports.Sample;
import io.sortsmith.benchmarks.runner.Jvm;
import io.sortsmith.benchmarks.runner.Processor;
import io.sortsmith.benchmarks.tour.Driver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        mixinStandardHelpOptions = true,
        description = "Run experiments on each JDK, without the module and with it.")
final class Compare implements Callable<Integer> {
    private static final String ANY_CASE = ".";
    private static final int ROUNDS = 4;
    private static final int MILLIS_PER_TURN = 25;

    /** There are hundreds of families, and only the worst and the mean are wanted, so each gets only a glance. */
    private static final int GLANCE_ROUNDS = 2;

    private static final int GLANCE_MILLIS = 2;

    /** A glance can catch the JIT at work, so a family that seems to lose is measured again at length. */
    private static final double CLOSE_LOOK_BELOW = 0.75;

    @picocli.CommandLine.Parameters(
            paramLabel = "EXPERIMENT",
            description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    List<Table> chosen = new ArrayList<>();

    @Option(names = "--jdk", paramLabel = "HOME", description = "A JDK beside the one that runs this. Can be repeated.")
    List<Path> homes = new ArrayList<>();

    @Option(
            names = "--jvm",
            paramLabel = "REGEX",
            description = "Only the JVMs whose title has this, such as '25 module'.")
    String jvmPattern = "";

    @Option(names = "--case", paramLabel = "REGEX", description = "Only the cases whose title has this.")
    String casePattern = ANY_CASE;

    @Option(names = "--flag", paramLabel = "FLAG", description = "A further flag for each JVM. Can be repeated.")
    List<String> flags = new ArrayList<>();

    @Option(
            names = "--avx2",
            description = "Keep the JVMs and the native peers from AVX-512, and run only with the module.")
    boolean avx2;

    @Option(
            names = "--against",
            paramLabel = "JAR",
            description = "An earlier jar of the runtime, with its generated classes. It then takes the peer's place.")
    @Nullable
    Path earlier;

    @Option(
            names = "--ours",
            paramLabel = "ENTRY",
            description = "Whose sort real, pieces, random, short and shapes race: runtime (the default) or generated.")
    Entry ours = Entry.RUNTIME;

    @Option(names = "--theirs", paramLabel = "ENTRY", description = "The same for --against. Default: as --ours.")
    @Nullable
    Entry theirs;

    @Option(
            names = "--forks",
            paramLabel = "COUNT",
            description = "The JVMs for each column. Default: ${DEFAULT-VALUE}.")
    int forks = 2;

    @Option(names = "--docs", paramLabel = "DIR", description = "The manual whose tables to rewrite.")
    @Nullable
    Path docs;

    @Override
    public Integer call() throws IOException, RunnerException {
        if (docs != null
                && (earlier != null
                        || ours != Entry.RUNTIME
                        || !flags.isEmpty()
                        || !jvmPattern.isEmpty()
                        || !casePattern.equals(ANY_CASE))) {
            throw new IOException("--docs takes only whole experiments of the runtime against their own peers.");
        }
        if (earlier != null && !Files.exists(earlier)) {
            throw new IOException("There is no build at " + earlier + ".");
        }
        List<Jvm> jvms = jvms();
        System.setProperty(Processor.AVX2_PROPERTY, "" + avx2);
        List<Table> experiments = new ArrayList<>(chosen.isEmpty() ? List.of(Table.values()) : chosen);
        if (experiments.stream().anyMatch(Table::needsRealData)) {
            RealData.fetch();
        }
        if (experiments.stream().anyMatch(Table::needsNativePeer) && !NativePeer.build()) {
            System.err.println("The native peers need g++ and Highway, and are left out.");
            experiments.removeIf(Table::needsNativePeer);
        }
        Results results = new Results();
        for (int fork = 0; fork < forks; fork++) {
            for (Jvm jvm : jvms) {
                measure(jvm, experiments)
                        .forEach(sample -> results.add(jvm.title() + (avx2 ? Results.HELD_TO_AVX2 : ""), sample));
            }
        }
        if (experiments.stream().allMatch(table -> results.jvms(table.title()).isEmpty())) {
            throw new IOException("No case of these experiments matches '" + casePattern + "' and runs on these JVMs.");
        }
        System.out.println("Times faster than " + (earlier == null ? "the peer" : "the earlier build")
                + ", and our time and bytes a key; " + Processor.name());
        experiments.forEach(experiment -> System.out.println("\n" + experiment.title() + "\n\n"
                + results.table(experiment.title(), experiment != Table.COLD && experiment != Table.START)));
        if (docs != null) {
            new Manual(docs).update(Processor.name(), results, chosen.isEmpty() && !avx2);
        }
        return 0;
    }

    private List<Jvm> jvms() throws IOException {
        List<Jvm> jvms = new ArrayList<>();
        for (Path home : Stream.concat(Stream.of(Path.of(System.getProperty("java.home"))), homes.stream())
                .toList()) {
            jvms.addAll(List.of(Jvm.at(home), Jvm.at(home).withModule()));
        }
        jvms.removeIf(jvm -> avx2 && !jvm.hasModule());
        List<String> titles = jvms.stream().map(Jvm::title).toList();
        jvms.removeIf(jvm -> !Pattern.compile(jvmPattern).matcher(jvm.title()).find());
        if (jvms.isEmpty()) {
            throw new IOException("'" + jvmPattern + "' matches none of " + String.join(", ", titles) + ".");
        }
        return jvms;
    }

    /** Most experiments share a JVM, and so its warm-up. The families have their own pace, and the paper its own flag. */
    private List<Sample> measure(Jvm bare, List<Table> experiments) throws RunnerException {
        Jvm plain = avx2 ? bare.with("-XX:UseAVX=2").with("-D" + Processor.AVX2_PROPERTY + "=true") : bare;
        // On a heap that is touched for the first time, page faults would slow whichever contender allocates.
        Jvm jvm = plain.with("-Dsortsmith.warmup=manual")
                .with("-Xms1g")
                .with("-Xmx1g")
                .with("-XX:+AlwaysPreTouch");
        for (String flag : flags) {
            jvm = jvm.with(flag);
        }
        Driver driver = driver(jvm);
        List<Table> left = new ArrayList<>(experiments);
        left.removeIf(table -> table.needsNativePeer() && !plain.hasModule());
        List<Sample> samples = new ArrayList<>();
        if (left.remove(Table.COLD)) {
            samples.addAll(driver.coldStart(casePattern));
        }
        if (left.remove(Table.START)) {
            // The runtime's thread is part of what is measured.
            samples.addAll(driver(plain).firstKeys());
        }
        if (left.remove(Table.PAPER)) {
            samples.addAll(
                    driver(jvm.with(Paper.FLAG)).tour(List.of(Table.PAPER), casePattern, ROUNDS, MILLIS_PER_TURN));
        }
        if (left.remove(Table.FAMILIES)) {
            samples.addAll(measureFamilies(driver));
        }
        samples.addAll(driver.tour(left, casePattern, ROUNDS, MILLIS_PER_TURN));
        return samples;
    }

    private Driver driver(Jvm jvm) {
        return new Driver(jvm, earlier, ours, theirs == null ? ours : theirs);
    }

    private List<Sample> measureFamilies(Driver driver) throws RunnerException {
        List<Table> families = List.of(Table.FAMILIES);
        Map<String, Sample> samples = new LinkedHashMap<>();
        driver.tour(families, casePattern, GLANCE_ROUNDS, GLANCE_MILLIS)
                .forEach(sample -> samples.put(sample.title(), sample));
        String losing = samples.values().stream()
                .filter(sample -> sample.ratio() < CLOSE_LOOK_BELOW)
                .map(sample -> Pattern.quote(sample.title()))
                .collect(Collectors.joining("|", "^(", ")$"));
        driver.tour(families, losing, ROUNDS, MILLIS_PER_TURN / 2)
                .forEach(sample -> samples.put(sample.title(), sample));
        return List.copyOf(samples.values());
    }
}
