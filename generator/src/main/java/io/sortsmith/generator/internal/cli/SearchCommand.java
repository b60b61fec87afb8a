package io.sortsmith.generator.internal.cli;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.read.NamedNetwork;
import io.sortsmith.generator.internal.render.Format;
import io.sortsmith.generator.internal.render.Subject;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import io.sortsmith.generator.internal.search.Goal;
import io.sortsmith.generator.internal.search.Search;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.prove.Prover;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "search",
        description = "Searches on all processors for a small or shallow network, proves it, and writes it as pairs,"
                + " or as JSON if the file's name ends in .json. Ctrl-C ends the search and keeps the best so far.",
        footer = {"  sortsmith search 12 --time-limit 10", "  sortsmith search 9 --median --output median-9.txt"})
final class SearchCommand extends Subcommand {
    @picocli.CommandLine.Parameters(paramLabel = "N", description = "The number of inputs, from 2 to 32.")
    int wires;

    @Option(names = "--minimize", paramLabel = "WHAT", description = "size (the default) or depth.")
    String minimize = "size";

    @Option(names = "--from", paramLabel = "NETWORK", description = "A file or a family to start from.")
    @Nullable
    String from;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Default: 60, or none with --steps.")
    @Nullable
    Long seconds;

    @Option(
            names = "--steps",
            paramLabel = "COUNT",
            description = "The mutations to try. With --seed, it repeats a search.")
    @Nullable
    Long steps;

    @Option(names = "--seed", paramLabel = "SEED", description = "Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Where to keep the best so far, instead of standard output.")
    @Nullable
    Path output;

    private Search.@Nullable Find best;
    private boolean reported;

    @Override
    public Integer call() throws IOException {
        Goal goal = goal();
        long limit = seconds != null ? seconds : steps != null ? Long.MAX_VALUE : Prover.DEFAULT_TIME_LIMIT.toSeconds();
        if (limit < 0 || (steps != null && steps < 1)) {
            throw BadInputException.of(
                    limit < 0 ? "time-limit" : "steps",
                    "" + (limit < 0 ? seconds : steps),
                    "allowed is a positive number");
        }
        long start = System.nanoTime();
        AtomicBoolean failed = new AtomicBoolean();
        Thread onInterrupt = new Thread(() -> report(goal));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            new Search(
                            goal,
                            seed,
                            steps == null ? Long.MAX_VALUE : steps,
                            () -> failed.get() || TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) >= limit,
                            find -> keep(goal, find, start))
                    .run();
        } finally {
            failed.set(true);
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        }
        report(goal);
        return 0;
    }

    private Goal goal() throws IOException {
        if (wires < 2 || wires > Goal.MAX_WIRES) {
            throw BadInputException.of("N", "" + wires, "allowed are 2 to " + Goal.MAX_WIRES + " inputs");
        }
        if (!minimize.matches("(?i)size|depth")) {
            throw BadInputException.of("minimize", minimize, "allowed are size and depth");
        }
        noteUnusedLayout();
        NamedNetwork start = from == null ? null : network(from);
        if (start != null && start.network().wires() != wires) {
            throw BadInputException.of(
                    "from", start.name(), "it has " + start.network().wires() + " inputs, not " + wires);
        }
        if (from != null) {
            OutputFile.checkIsNot(output, from);
        }
        NamedNetwork job = start != null
                ? start.pruned()
                : new NamedNetwork("the search", Network.of(wires, List.of()), List.of(), null).selecting(wanted());
        return new Goal(
                wires, job.selection(), minimize.equalsIgnoreCase("depth"), start == null ? null : job.network());
    }

    /** Nothing is kept unproved. JDK 22 to 24 have a console even without a terminal, which only adds progress to a log. */
    @SuppressWarnings("SystemConsoleNull")
    private synchronized void keep(Goal goal, Search.Find find, long start) {
        if (reported) {
            return;
        }
        ProvedNetwork proved = new ProvedNetwork(named(goal, find));
        best = find;
        if (!OutputFile.isStandardOutput(output)) {
            OutputFile.write(output, text(goal, find), out());
        }
        if (System.console() != null) {
            err().printf(
                            Locale.ROOT,
                            "%6.1f s: %d comparators, depth %d%n",
                            (System.nanoTime() - start) / 1e9,
                            proved.network().size(),
                            proved.network().depth());
        }
    }

    private synchronized void report(Goal goal) {
        if (best == null || reported) {
            return;
        }
        reported = true;
        if (OutputFile.isStandardOutput(output)) {
            out().print(text(goal, best));
        }
        err().print(Format.STATS.render(Subject.of(named(goal, best), Subject.DEFAULTS, false)));
        err().println("proved; found with --seed " + seed + " --steps " + best.steps());
        out().flush();
        err().flush();
    }

    private String text(Goal goal, Search.Find find) {
        return (String.valueOf(output).endsWith(".json") ? Format.JSON : Format.PAIRS)
                .render(Subject.of(named(goal, find), Subject.DEFAULTS, false));
    }

    private static NamedNetwork named(Goal goal, Search.Find find) {
        return new NamedNetwork("the best network found", find.network(), List.of(), goal.selection());
    }
}
