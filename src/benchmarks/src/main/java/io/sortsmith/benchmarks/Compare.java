package io.sortsmith.benchmarks;

import io.sortsmith.benchmarks.contenders.NativePeer;
import io.sortsmith.benchmarks.experiments.Experiment;
import io.sortsmith.benchmarks.experiments.KernelCases;
import io.sortsmith.benchmarks.inputs.RealData;
import io.sortsmith.benchmarks.reports.Manual;
import io.sortsmith.benchmarks.reports.Results;
import io.sortsmith.benchmarks.reports.Sample;
import io.sortsmith.benchmarks.runner.Jvm;
import io.sortsmith.benchmarks.runner.Processor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        mixinStandardHelpOptions = true,
        description = "Run experiments on each JDK, without the module and with it.")
final class Compare implements Callable<Integer> {
    @picocli.CommandLine.Parameters(
            paramLabel = "EXPERIMENT",
            description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    List<Experiment> chosen = new ArrayList<>();

    @Option(names = "--jdk", paramLabel = "HOME", description = "A JDK beside the one that runs this. Can be repeated.")
    List<Path> homes = new ArrayList<>();

    @Option(
            names = "--jvm",
            paramLabel = "REGEX",
            description = "Only the JVMs whose title has this, such as '25 module'.")
    String jvmPattern = "";

    @Option(names = "--case", paramLabel = "REGEX", description = "Only the cases whose title has this.")
    String casePattern = "";

    @Option(names = "--flag", paramLabel = "FLAG", description = "A further flag for each JVM. Can be repeated.")
    List<String> flags = new ArrayList<>();

    @Option(
            names = "--against",
            paramLabel = "JAR",
            description = "An earlier build of the runtime, which then takes the peer's place.")
    @Nullable
    Path earlier;

    @Option(
            names = "--forks",
            paramLabel = "COUNT",
            description = "The JVMs for each column. Default: ${DEFAULT-VALUE}.")
    int forks = 2;

    @Option(names = "--docs", paramLabel = "DIR", description = "The manual whose tables to rewrite.")
    @Nullable
    Path docs;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (docs != null && (earlier != null || !flags.isEmpty() || !(jvmPattern + casePattern).isEmpty())) {
            throw new IOException("--docs takes only whole experiments against their own peers.");
        }
        if (earlier != null && !Files.exists(earlier)) {
            throw new IOException("There is no build at " + earlier + ".");
        }
        List<Experiment> experiments = new ArrayList<>(chosen.isEmpty() ? List.of(Experiment.values()) : chosen);
        if (!Collections.disjoint(experiments, List.of(Experiment.REAL, Experiment.TEXT, Experiment.OBJECTS))) {
            RealData.fetch();
        }
        if (experiments.stream().anyMatch(Experiment::needsNativePeer) && !NativePeer.build(KernelCases.widestBits())) {
            System.err.println("The native peers need g++ and Highway (libhwy-dev), and are left out.");
            experiments.removeIf(Experiment::needsNativePeer);
        }
        Results results = new Results();
        for (int fork = 0; fork < forks; fork++) {
            for (Jvm jvm : jvms()) {
                measure(jvm, experiments, results);
            }
        }
        System.out.println("Times faster than " + (earlier == null ? "the peer" : "the earlier build")
                + ", and our time and bytes a key; " + Processor.name());
        experiments.forEach(experiment -> System.out.println(
                "\n" + experiment.title() + "\n\n" + results.table(experiment.title(), experiment != Experiment.COLD)));
        if (docs != null) {
            new Manual(docs)
                    .update(
                            Processor.name(),
                            results,
                            experiments.stream().map(Experiment::title).toList());
        }
        return 0;
    }

    private List<Jvm> jvms() throws IOException {
        List<Jvm> jvms = new ArrayList<>();
        for (Path home : Stream.concat(Stream.of(Path.of(System.getProperty("java.home"))), homes.stream())
                .toList()) {
            jvms.addAll(List.of(Jvm.at(home), Jvm.at(home).withModule()));
        }
        return jvms.stream()
                .filter(jvm -> Pattern.compile(jvmPattern).matcher(jvm.title()).find())
                .toList();
    }

    /** Most experiments share a JVM, and so its warm-up. The cold start opens it, and the paper's split needs its own. */
    private void measure(Jvm jvm, List<Experiment> experiments, Results results)
            throws IOException, InterruptedException {
        List<Experiment> runnable = experiments.stream()
                .filter(experiment -> jvm.hasModule() || !experiment.needsNativePeer())
                .sorted(Comparator.comparing(experiment -> experiment != Experiment.COLD))
                .toList();
        for (boolean paper : List.of(false, true)) {
            List<String> names = runnable.stream()
                    .filter(experiment -> paper == (experiment == Experiment.PAPER))
                    .map(Experiment::name)
                    .toList();
            if (!names.isEmpty()) {
                // On a heap that is touched for the first time, page faults would slow whichever contender allocates.
                Jvm flagged = jvm.with("-Dsortsmith.warmup=manual")
                        .with("-Xms1g")
                        .with("-Xmx1g")
                        .with("-XX:+AlwaysPreTouch")
                        .with("-Dsortsmith.split=" + (paper ? "two-way" : "auto"));
                for (String flag : flags) {
                    flagged = flagged.with(flag);
                }
                String[] arguments = Stream.concat(
                                Stream.of(earlier == null ? "" : earlier.toString(), casePattern), names.stream())
                        .toArray(String[]::new);
                flagged.run(Fork.class, arguments).stream()
                        .filter(line -> line.contains("\t"))
                        .forEach(line -> results.add(jvm.title(), Sample.parse(line)));
            }
        }
    }
}
