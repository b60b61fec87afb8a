package io.sortsmith.benchmarks;

import io.sortsmith.benchmarks.runner.Jvm;
import io.sortsmith.benchmarks.runner.Processor;
import io.sortsmith.benchmarks.timing.Builds;
import io.sortsmith.benchmarks.timing.Stopwatch;
import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.cli.Inspection;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Parameters;
import io.sortsmith.generator.internal.render.Comparison;
import io.sortsmith.generator.internal.render.Subject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "time",
        mixinStandardHelpOptions = true,
        description =
                "Compile networks, check them, and time them as Java and as C beside Arrays.sort. The default width is 256 bits.",
        footer = "  time IntBitonic4v best:32 bitonic:32 --bits 256")
final class Time extends Inspection {
    @picocli.CommandLine.Parameters(paramLabel = "NETWORK", arity = "1..*", description = NETWORK)
    List<String> names = new ArrayList<>();

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            description = "The key type of the networks that are no kernels. Default: int.")
    @Nullable
    String type;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), or json: an array with an object for each network.")
    String format = "text";

    @Override
    protected String defaultBits() {
        return "256";
    }

    @Override
    public Integer call() throws IOException, RunnerException {
        if (!format.matches("(?i)text|json")) {
            throw BadInputException.of("format", format, "allowed are text and json");
        }
        ElementType key = type == null ? ElementType.INT : Parameters.keyType(type);
        List<Subject> subjects = new ArrayList<>();
        for (String name : names) {
            subjects.add(subject(name, key, true, true));
        }
        noteUnusedLayout(subjects);
        if (type != null && subjects.stream().anyMatch(subject -> subject.kernel() != null)) {
            note("--type does not apply to a kernel, whose name gives its types");
        }
        Jvm jvm = Jvm.at(Path.of(System.getProperty("java.home"))).withModule();
        List<Comparison.Measured> times;
        try (Builds builds = Builds.of(subjects, this::note)) {
            times = Stopwatch.time(builds, jvm, this::note);
        }
        out().print(
                        format.equalsIgnoreCase("json")
                                ? Comparison.json(subjects, times)
                                : "Nanoseconds for one input of random keys; " + Processor.name() + ", JDK "
                                        + jvm.feature() + "\n\n" + Comparison.beside(subjects, times));
        out().flush();
        return 0;
    }
}
