package io.sortsmith.generator.internal.cli;

import io.sortsmith.generator.internal.config.NamedNetwork;
import io.sortsmith.generator.internal.schedule.MergeProof;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Selection;
import io.sortsmith.generator.prove.Prover;
import io.sortsmith.generator.prove.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Finds what a network that does not sort still gets right. */
final class RightOutputs {
    /** The verdict is known by then, so this is not worth a long wait. */
    private static final Duration LONGEST = Duration.ofSeconds(10);

    private final Network network;
    private final long deadline;

    RightOutputs(Network network, Duration limit) {
        this.network = network;
        deadline = System.nanoTime() + (limit.compareTo(LONGEST) < 0 ? limit : LONGEST).toNanos();
    }

    /** Each counterexample rules out the outputs that are wrong on it, until the rest are proved. */
    String describe() {
        List<Integer> right =
                new ArrayList<>(IntStream.range(0, network.wires()).boxed().toList());
        while (!right.isEmpty()) {
            Verdict verdict = prove(new Selection(right, false));
            if (verdict instanceof Verdict.Sorts) {
                break;
            }
            if (!(verdict instanceof Verdict.Fails fails) || System.nanoTime() - deadline > 0) {
                return "right outputs: undecided; try --median or --select";
            }
            int[] input = fails.counterexample().stream().mapToInt(bit -> bit).toArray();
            int[] output = network.apply(input);
            Arrays.sort(input);
            right.removeIf(rank -> output[rank] != input[rank]);
        }
        Selection median = Selection.median(network.wires());
        boolean isMedian =
                right.containsAll(median.ranks()) || (median.unordered() && prove(median) instanceof Verdict.Sorts);
        return "right outputs: " + (right.isEmpty() ? "none" : ProvedNetwork.describe(new Selection(right, false)))
                + (isMedian
                        ? "\nit finds the median, " + ProvedNetwork.describe(median) + "; verify it with --median"
                        : "")
                + describeMerger();
    }

    private String describeMerger() {
        return IntStream.range(1, network.wires())
                .takeWhile(firstRun -> System.nanoTime() - deadline < 0)
                .filter(firstRun -> MergeProof.ofRuns(network, firstRun) instanceof Verdict.Sorts)
                .mapToObj(firstRun -> firstRun + "+" + (network.wires() - firstRun))
                .max(java.util.Comparator.comparingInt(runs -> Collections.min(NamedNetwork.parseRuns(runs))))
                .map(runs -> "\nit merges two sorted runs; verify it with --merge " + runs)
                .orElse("");
    }

    private Verdict prove(Selection selection) {
        return Prover.prove(network, selection, Duration.ofNanos(Math.max(0, deadline - System.nanoTime())));
    }
}
