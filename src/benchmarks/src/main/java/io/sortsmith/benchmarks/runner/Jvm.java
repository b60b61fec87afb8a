package io.sortsmith.benchmarks.runner;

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
public record Jvm(Path home, int feature, List<String> flags) {
    static final String MODULE = "--add-modules=jdk.incubator.vector";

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

    String java() {
        return home.resolve("bin").resolve("java").toString();
    }

    public String title() {
        return ("JDK " + feature + (hasModule() ? " module " : " ")
                        + String.join(" ", flags).replace(MODULE, "").strip())
                .strip();
    }

    /** Runs a program of this jar, and returns its output. */
    public List<String> run(Class<?> program, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(java()));
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), program.getName()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        if (process.waitFor() != 0) {
            throw new IOException("a fresh JVM failed:\n" + String.join("\n", lines));
        }
        return lines;
    }
}
