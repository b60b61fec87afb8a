package io.sortsmith.benchmarks.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** A JDK and the flags to start it with. */
public record Jvm(Path home, int feature, List<String> flags) {
    public static final String MODULE = "--add-modules=jdk.incubator.vector";

    public static Jvm at(Path home) throws IOException {
        Path release = home.resolve("release");
        Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)")
                .matcher(Files.exists(release) ? Files.readString(release) : "");
        if (!version.find()) {
            throw new IOException(home + " is not the home folder of a JDK");
        }
        return new Jvm(home, Integer.parseInt(version.group(1)), List.of());
    }

    public Jvm with(String flag) {
        return new Jvm(
                home, feature, Stream.concat(flags.stream(), Stream.of(flag)).toList());
    }

    public Jvm withModule() {
        return with(MODULE);
    }

    public boolean hasModule() {
        return flags.contains(MODULE);
    }

    public String java() {
        return home.resolve("bin").resolve("java").toString();
    }

    public String title() {
        return ("JDK " + feature + (hasModule() ? " module " : " ")
                        + String.join(" ", flags).replace(MODULE, "").strip())
                .strip();
    }

    /** JMH's options for the method {@code run} of a benchmark, silently and in the JVM that asks. */
    public static ChainedOptionsBuilder optionsHere(Class<?> benchmark) {
        return new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + ".run"))
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .forks(0);
    }

    /** The same in one new JVM of this kind. */
    public ChainedOptionsBuilder options(Class<?> benchmark) {
        return optionsHere(benchmark)
                .forks(1)
                .jvm(java())
                .jvmArgs()
                .jvmArgsAppend(quietFlags().toArray(String[]::new));
    }

    /** With the flags that keep a later JDK from warning about JMH and the native peers. */
    public List<String> quietFlags() {
        Stream<String> quiet = Stream.of("--sun-misc-unsafe-memory-access=allow", "--enable-native-access=ALL-UNNAMED");
        return Stream.concat(flags.stream(), feature >= 24 ? quiet : Stream.empty())
                .toList();
    }
}
