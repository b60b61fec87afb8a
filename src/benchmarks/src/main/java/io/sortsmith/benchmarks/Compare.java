package io.sortsmith.benchmarks;

import io.sortsmith.VectorSort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        mixinStandardHelpOptions = true,
        description = "Run the comparison, and write the manual's tables and charts.")
final class Compare implements Callable<Integer> {
    enum Experiment {
        HEADLINE,
        LARGE,
        SMALL,
        PARTITION,
        SHAPES,
        OPERATIONS,
        UNSUITABLE,
        COLD,
        STAYS_FAST
    }

    @Parameters(paramLabel = "EXPERIMENT", description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    List<Experiment> experiments = new ArrayList<>();

    @Option(
            names = "--jdk",
            paramLabel = "HOME",
            description = "A further JDK to measure, beside the one that runs this.")
    List<Path> homes = new ArrayList<>();

    @Option(names = "--quick", description = "One fork, fewer cases, and only the newest JDK.")
    boolean quick;

    @Option(names = "--forks", description = "JVMs for each experiment and JDK. Default: ${DEFAULT-VALUE}.")
    int forks = 3;

    @Option(names = "--fresh-jvms", description = "JVMs on each JDK for STAYS_FAST. Default: ${DEFAULT-VALUE}.")
    int freshJvms = 20;

    @Option(names = "--docs", paramLabel = "DIR", description = "Where to write. Default: ${DEFAULT-VALUE}.")
    Path docs = Path.of("docs");

    @Override
    public Integer call() throws Exception {
        List<Jvm> jvms = new ArrayList<>(List.of(Jvm.at(Path.of(System.getProperty("java.home")))));
        for (Path home : homes) {
            jvms.add(Jvm.at(home.toRealPath()));
        }
        jvms = jvms.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Jvm::feature))
                .toList();
        if (VectorSort.status().vectorBits() == 0) {
            throw new IOException("nothing to measure: " + VectorSort.status().reason());
        }
        Path scratch = Files.createTempDirectory("sortsmith");
        for (Path path :
                List.of(scratch, scratch.resolve(Jmh.PEER), scratch.resolve("peer.cc"), scratch.resolve("cases"))) {
            path.toFile().deleteOnExit();
        }
        Set<Contender> natives = NativePeer.build(scratch.resolve(Jmh.PEER));
        if (!natives.contains(Contender.VQSORT)) {
            System.out.println(
                    natives.isEmpty() ? "No g++: the C++ peers are left out." : "No libhwy-dev: VQSort is left out.");
        }
        Comparison comparison = new Comparison(
                quick ? jvms.subList(jvms.size() - 1, jvms.size()) : jvms,
                new Jmh(scratch, natives, quick ? 1 : Math.max(1, forks)),
                new Manual(docs),
                quick);
        comparison.manual().table("method", method(comparison));
        boolean fast = true;
        for (Experiment experiment : experiments.isEmpty() ? List.of(Experiment.values()) : experiments) {
            System.out.println(experiment);
            switch (experiment) {
                case HEADLINE -> Headline.measure(comparison);
                case LARGE -> LargeArrays.measure(comparison);
                case SMALL -> SmallArrays.measure(comparison);
                case PARTITION -> Partitions.measure(comparison);
                case SHAPES -> AnyInput.measure(comparison);
                case OPERATIONS -> OtherOperations.measure(comparison);
                case UNSUITABLE -> UnsuitableJvms.measure(comparison);
                case COLD -> ColdStart.measure(comparison);
                case STAYS_FAST -> fast = ColdStart.staysFast(comparison, quick ? 1 : Math.max(1, freshJvms));
            }
        }
        return fast ? 0 : 1;
    }

    private static String method(Comparison comparison) throws IOException {
        Path cpus = Path.of("/proc/cpuinfo");
        Matcher model =
                Pattern.compile("model name\\s*: (.*)").matcher(Files.isReadable(cpus) ? Files.readString(cpus) : "");
        return "Processor: " + (model.find() ? model.group(1) : System.getProperty("os.arch")) + ", "
                + Runtime.getRuntime().availableProcessors() + " cores, "
                + VectorSort.status().vectorBits() + "-bit vectors. "
                + String.join(" and ", comparison.titles()) + ". Forks: "
                + comparison.jmh().forks()
                + (comparison.quick() ? " (quick mode)" : "") + ".\n";
    }
}
