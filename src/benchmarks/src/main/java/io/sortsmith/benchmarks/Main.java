package io.sortsmith.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of benchmarks.jar. */
@Command(
        name = "benchmarks",
        mixinStandardHelpOptions = true,
        subcommands = {Race.class, Compare.class, Time.class})
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((e, command, parsed) -> io.sortsmith.generator.internal.cli.Main.report(
                        e instanceof UncheckedIOException wrapped ? new IOException(wrapped.getMessage(), wrapped) : e,
                        command.getOut(),
                        command.getErr()))
                .execute(arguments));
    }
}
