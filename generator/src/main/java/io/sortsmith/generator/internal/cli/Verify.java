package io.sortsmith.generator.internal.cli;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.render.Subject;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.prove.Prover;
import io.sortsmith.generator.prove.Verdict;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "verify",
        description =
                "Proves by the 0-1 principle that a network sorts, selects or merges, or prints an input that it fails on."
                        + " Of several networks it tries all, and exits with the highest status."
                        + " Gives up, undecided, at the time limit or at 1 GB of memory (half the heap, if that is less).",
        footer = {"  sortsmith verify IntBitonic16v --layout paper", "  echo 0:1,1:2,0:1 | sortsmith verify -"})
final class Verify extends Inspection {
    private static final int MOST_LISTED = 20;

    @picocli.CommandLine.Parameters(paramLabel = "NETWORK", arity = "1..*", description = NETWORK)
    List<String> names = new ArrayList<>();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Default: ${DEFAULT-VALUE}.")
    long seconds = Prover.DEFAULT_TIME_LIMIT.toSeconds();

    @Override
    public Integer call() {
        if (seconds < 0) {
            throw BadInputException.of("time-limit", "" + seconds, "allowed is a number of seconds from 0 up");
        }
        int worst = 0;
        for (String name : names) {
            try {
                worst = Math.max(worst, verify(name));
            } catch (BadInputException | InvalidPathException | IOException e) {
                err().println(e.getMessage());
                worst = Math.max(worst, Main.BAD_INPUT);
            }
            out().flush();
        }
        return worst;
    }

    private int verify(String name) throws IOException {
        Subject subject = subject(name, ElementType.INT, false, bits != null);
        noteUnusedLayout(List.of(subject));
        Network network = subject.network();
        Verdict verdict = ProvedNetwork.prove(subject.named(), Duration.ofSeconds(seconds));
        out().println(subject.title() + ": " + network.wires() + " inputs, " + network.size() + " comparators, depth "
                + network.depth());
        out().println(ProvedNetwork.describe(verdict, subject.named()));
        if (verdict instanceof Verdict.Fails
                && subject.selection() == null
                && !subject.named().merges()) {
            out().println(new RightOutputs(network, Duration.ofSeconds(seconds)).describe());
        }
        if (!(verdict instanceof Verdict.Sorts sorts)) {
            return verdict instanceof Verdict.Fails ? Main.DOES_NOT_SORT : Main.UNDECIDED;
        }
        Plan plan = subject.plan();
        if (plan != null) {
            out().println("proved: its " + plan.program().steps().size() + " vector steps apply exactly this network");
        }
        listRedundant(network, new HashSet<>(sorts.redundant()));
        return 0;
    }

    private void listRedundant(Network network, Set<Integer> redundant) {
        int position = 0;
        int listed = 0;
        for (int layer = 0; layer < network.layers().size(); layer++) {
            for (Comparator comparator : network.layers().get(layer).comparators()) {
                if (redundant.contains(position++) && listed++ < MOST_LISTED) {
                    out().println("redundant: " + comparator + " in layer " + (layer + 1) + " never exchanges");
                }
            }
        }
        if (listed > MOST_LISTED) {
            out().println("redundant: " + (listed - MOST_LISTED) + " more comparators");
        }
    }
}
