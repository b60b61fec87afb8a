package io.sortsmith.generator.internal.cli;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.NamedNetwork;
import io.sortsmith.generator.internal.render.Format;
import io.sortsmith.generator.internal.render.Subject;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import io.sortsmith.generator.internal.search.Goal;
import io.sortsmith.generator.internal.search.Search;
import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.prove.Prover;
import io.sortsmith.generator.prove.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "search",
        description =
                "Searches on all processors for a small or shallow network, proves it, and writes it as pairs,"
                        + " or in the format that the file's extension names. Ctrl-C ends the search and keeps the best so far.",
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
        long start = System.nanoTime();
        Goal goal = goal();
        long limit = seconds != null ? seconds : steps != null ? Long.MAX_VALUE : Prover.DEFAULT_TIME_LIMIT.toSeconds();
        if (limit < 0 || (steps != null && steps < 1)) {
            throw BadInputException.of(
                    limit < 0 ? "time-limit" : "steps",
                    "" + (limit < 0 ? seconds : steps),
                    "allowed is a positive number");
        }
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
                : withJob(new NamedNetwork("the search", Network.of(wires, List.of()), List.of(), null));
        return new Goal(
                wires,
                job.selection(),
                job.firstRun(),
                minimize.equalsIgnoreCase("depth"),
                start == null ? null : withoutRedundant(job));
    }

    /** Comparators that never exchange would only slow every step down, and the search removes them one at a time. */
    private static Network withoutRedundant(NamedNetwork start) {
        if (!(ProvedNetwork.prove(start, Duration.ofSeconds(1)) instanceof Verdict.Sorts sorts)
                || sorts.redundant().isEmpty()) {
            return start.network();
        }
        Set<Integer> redundant = new HashSet<>(sorts.redundant());
        List<Comparator> all = start.network().comparators();
        return Network.of(
                start.network().wires(),
                IntStream.range(0, all.size())
                        .filter(i -> !redundant.contains(i))
                        .mapToObj(all::get)
                        .toList());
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
        err().print(Format.STATS.render(Subject.of(named(goal, best))));
        err().println("proved; found with --seed " + seed + " --steps " + best.steps());
        out().flush();
        err().flush();
    }

    private String text(Goal goal, Search.Find find) {
        return Format.ofFile(output, Format.PAIRS).render(Subject.of(named(goal, find)));
    }

    private static NamedNetwork named(Goal goal, Search.Find find) {
        return new NamedNetwork("the best network found", find.network(), List.of(), goal.selection(), goal.firstRun());
    }
}
