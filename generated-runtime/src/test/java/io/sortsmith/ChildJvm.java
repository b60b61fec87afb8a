package io.sortsmith;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a program in a fresh JVM, of the JDK that runs the tests. */
final class ChildJvm {
    static final String MODULE = "--add-modules=jdk.incubator.vector";

    private ChildJvm() {}

    /** Runs one of the {@link Scenarios}, and returns its output once it has ended normally. */
    static String run(String scenario, String... flags) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(flags));
        arguments.addAll(List.of(
                "-cp",
                "target/classes" + File.pathSeparator + "target/test-classes",
                Scenarios.class.getName(),
                scenario));
        return java(arguments);
    }

    static String java(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(arguments);
        Path log = Files.createTempFile(Path.of("target"), "child", ".log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean ended = process.waitFor(5, TimeUnit.MINUTES);
        process.destroyForcibly();
        String output = new String(Files.readAllBytes(log), UTF_8);
        Files.delete(log);
        assertThat(ended && process.exitValue() == 0)
                .as(output.substring(Math.max(0, output.length() - 3000)))
                .isTrue();
        return output;
    }
}
