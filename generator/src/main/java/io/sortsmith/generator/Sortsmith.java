package io.sortsmith.generator;

import io.sortsmith.generator.internal.cli.Main;

/** The command {@code sortsmith}, for {@code java -jar} and for build tools that run a main class. */
public final class Sortsmith {
    private Sortsmith() {}

    /**
     * Runs a command line, and ends the JVM with its exit status.
     *
     * @param arguments a subcommand and its options, as {@code --help} lists them
     */
    public static void main(String[] arguments) {
        Main.main(arguments);
    }
}
