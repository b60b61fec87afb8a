package io.sortsmith.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A JDK and the flags to start it with. */
record Jvm(Path home, int feature, List<String> flags) {
    static final String MODULE = "--add-modules=jdk.incubator.vector";

    static Jvm at(Path home) throws IOException {
        Path release = home.resolve("release");
        Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)")
                .matcher(Files.exists(release) ? Files.readString(release) : "");
        if (!version.find()) {
            throw new IOException(home + " is not the home folder of a JDK");
        }
        return new Jvm(home, Integer.parseInt(version.group(1)), List.of(MODULE));
    }

    Jvm with(String flag) {
        return new Jvm(
                home, feature, Stream.concat(flags.stream(), Stream.of(flag)).toList());
    }

    /** Silences the warning about JMH's use of Unsafe. */
    Jvm forJmh() {
        return feature < 23 ? this : with("--sun-misc-unsafe-memory-access=allow");
    }

    Jvm withoutModule() {
        return new Jvm(home, feature, List.of());
    }

    String java() {
        return home.resolve("bin").resolve("java").toString();
    }

    String title() {
        return "JDK " + feature;
    }

    /** Runs {@link FreshJvm} and returns the numbers that it prints. */
    double[] probe(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(java()));
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), FreshJvm.class.getName()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        if (process.waitFor() != 0) {
            throw new IOException("a fresh JVM failed:\n" + String.join("\n", lines));
        }
        return Pattern.compile(" ")
                .splitAsStream(lines.get(lines.size() - 1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
