package io.sortsmith.generator.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** Runs a command line. Released build scripts name this class and its {@code main}, so both keep their names. */
@Command(
        name = "sortsmith",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {Generate.class, Show.class, Verify.class, Compare.class, SearchCommand.class},
        description = "Generates, shows, proves, compares and searches for sorting networks.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:done, or proved",
            "1:the network does not sort, select or merge",
            "2:bad usage or input",
            "3:undecided within the limits"
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  sortsmith generate --types int,int:long --package com.acme --output src",
            "  sortsmith show IntBitonic16v --format stats",
            "  sortsmith verify odd-even:24"
        })
public final class Main {
    static final int DOES_NOT_SORT = 1;
    static final int BAD_INPUT = 2;
    static final int UNDECIDED = 3;
    private static final int INTERNAL_ERROR = 70;

    final InputStream in;

    private Main(InputStream in) {
        this.in = in;
    }

    public static void main(String[] arguments) {
        int status = run(
                arguments,
                System.in,
                new PrintWriter(System.out, false, UTF_8),
                new PrintWriter(System.err, true, Charset.defaultCharset()));
        if (System.out.checkError() && status == 0) {
            System.err.println("Cannot write to standard output.");
            status = BAD_INPUT;
        }
        System.exit(status);
    }

    /** Runs a command line and returns its exit status. */
    public static int run(String[] arguments, InputStream in, PrintWriter out, PrintWriter err) {
        int status;
        try {
            status = new CommandLine(new Main(in))
                    .setExpandAtFiles(false)
                    .setOut(out)
                    .setErr(err)
                    .setExecutionExceptionHandler((e, command, parsed) -> report(e, out, err))
                    .execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("undecided: the JVM ran out of memory; give it more with -Xmx");
            status = UNDECIDED;
        }
        out.flush();
        err.flush();
        return status;
    }

    /** Prints what a subcommand has thrown, and returns the exit status for it. */
    public static int report(Exception e, PrintWriter out, PrintWriter err) {
        if (e instanceof ProvedNetwork.Unproved unproved) {
            out.println(e.getMessage());
            return unproved.isUndecided() ? UNDECIDED : DOES_NOT_SORT;
        }
        if (e instanceof BadInputException || e instanceof InvalidPathException || e instanceof IOException) {
            err.println(e.getMessage());
            return BAD_INPUT;
        }
        e.printStackTrace(err);
        return INTERNAL_ERROR;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
                return new String[] {"sortsmith " + new String(in.readAllBytes(), UTF_8).strip()};
            }
        }
    }
}
