package io.sortsmith.generator.internal.schedule;

import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.prove.Prover;
import io.sortsmith.generator.prove.Verdict;
import java.util.stream.Collectors;

/** A user's network that is known to sort. */
public final class ProvedNetwork {
    private final String name;
    private final Network network;

    /** Proves the network, or throws {@link Unproved}. */
    public ProvedNetwork(String name, Network network) {
        Verdict verdict = Prover.prove(network);
        if (!(verdict instanceof Verdict.Sorts)) {
            throw new Unproved(name, verdict);
        }
        this.name = name;
        this.network = network;
    }

    public String name() {
        return name;
    }

    public Network network() {
        return network;
    }

    /** Says what the prover found, as the command and the plugin print it. */
    public static String describe(Verdict verdict) {
        if (verdict instanceof Verdict.Fails fails) {
            return "does not sort\ncounterexample: "
                    + fails.counterexample().stream().map(String::valueOf).collect(Collectors.joining(" "));
        }
        return verdict instanceof Verdict.Undecided undecided
                ? "undecided: " + undecided.reason()
                : "proved: sorts every input";
    }

    /** The network does not sort, or the prover ran out of time or memory. */
    public static final class Unproved extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final boolean undecided;

        Unproved(String name, Verdict verdict) {
            super(name + ": " + describe(verdict));
            undecided = verdict instanceof Verdict.Undecided;
        }

        public boolean isUndecided() {
            return undecided;
        }
    }
}
