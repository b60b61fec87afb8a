package io.sortsmith.benchmarks.inputs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folder that holds what the benchmarks download and compile. */
public final class Cache {
    public static final Path FOLDER = Path.of(System.getProperty("user.home"), ".cache", "sortsmith-benchmarks");

    private Cache() {}

    /** Runs a shell command there, and returns whether it succeeded. */
    public static boolean run(String command) {
        try {
            return new ProcessBuilder("sh", "-c", command)
                            .directory(Files.createDirectories(FOLDER).toFile())
                            .inheritIO()
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
