package io.sortsmith.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of benchmarks.jar. */
@Command(
        name = "benchmarks",
        mixinStandardHelpOptions = true,
        subcommands = {Race.class, Compare.class})
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (!(e instanceof IOException || e instanceof UncheckedIOException)) {
                        throw e;
                    }
                    command.getErr().println(e.getMessage());
                    return 2;
                })
                .execute(arguments));
    }
}
