package io.sortsmith.generator.internal.schedule;

import io.sortsmith.generator.internal.config.NamedNetwork;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Selection;
import io.sortsmith.generator.prove.Prover;
import io.sortsmith.generator.prove.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A user's network that is known to sort, to select or to merge. */
public final class ProvedNetwork {
    private final NamedNetwork named;

    /** Proves that the network does its job, or throws {@link Unproved}. */
    public ProvedNetwork(NamedNetwork named) {
        Verdict verdict = prove(named, Prover.DEFAULT_TIME_LIMIT);
        if (!(verdict instanceof Verdict.Sorts)) {
            throw new Unproved(named.name() + ": " + describe(verdict, named), verdict);
        }
        this.named = named;
    }

    public String name() {
        return named.name();
    }

    public Network network() {
        return named.network();
    }

    public @Nullable Selection selection() {
        return named.selection();
    }

    /** See {@link NamedNetwork#firstRun}. */
    public int firstRun() {
        return named.firstRun();
    }

    public static Verdict prove(NamedNetwork named, Duration limit) {
        Selection selection = named.selection();
        if (named.merges()) {
            return MergeProof.ofRuns(named.network(), named.firstRun());
        }
        return selection == null
                ? Prover.prove(named.network(), limit)
                : Prover.prove(named.network(), selection, limit);
    }

    /** Says what the prover found, as the command and the plugin print it. */
    public static String describe(Verdict verdict, NamedNetwork named) {
        Selection selection = named.selection();
        if (named.merges() && verdict instanceof Verdict.Sorts) {
            return "proved: merges every sorted run of " + named.firstRun() + " with every sorted run of "
                    + (named.network().wires() - named.firstRun());
        }
        if (verdict instanceof Verdict.Fails fails) {
            return "does not " + named.verb()
                    + (named.merges() ? " " + named.runs() : selection == null ? "" : " " + describe(selection))
                    + "\ncounterexample: "
                    + fails.counterexample().stream().map(String::valueOf).collect(Collectors.joining(" "));
        }
        return verdict instanceof Verdict.Undecided undecided
                ? "undecided: " + undecided.reason()
                : "proved: " + (selection == null ? "sorts" : "selects " + describe(selection) + " of")
                        + " every input";
    }

    /** Such as "rank 4" or "ranks 0-3,8". */
    public static String describe(Selection selection) {
        List<Integer> ranks = selection.ranks();
        List<String> ranges = new ArrayList<>();
        for (int first = 0, last = 0; last < ranks.size(); last++) {
            if (last + 1 == ranks.size() || ranks.get(last + 1) != ranks.get(last) + 1) {
                ranges.add(ranks.get(first) + (first == last ? "" : "-" + ranks.get(last)));
                first = last + 1;
            }
        }
        return (ranks.size() == 1 ? "rank " : "ranks ")
                + String.join(",", ranges)
                + (selection.unordered() ? " (in either order)" : "");
    }

    /** The network is wrong, or the prover ran out of time or memory. */
    public static final class Unproved extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final boolean undecided;

        Unproved(String message, Verdict verdict) {
            super(message);
            undecided = verdict instanceof Verdict.Undecided;
        }

        public boolean isUndecided() {
            return undecided;
        }
    }
}
