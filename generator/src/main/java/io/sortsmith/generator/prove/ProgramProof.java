package io.sortsmith.generator.prove;

import io.sortsmith.generator.lower.Placement;
import io.sortsmith.generator.lower.Program;
import io.sortsmith.generator.lower.Step;
import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs a program on wire numbers instead of values, to show that it applies exactly a given network: no lane is lost,
 * each comparison is the next one on both its wires, none is left out, and wire {@code w} ends in element {@code w}.
 */
public final class ProgramProof {
    private final int lanes;
    private final int[][] wires;
    private final List<ArrayDeque<Comparator>> pending = new ArrayList<>();

    private ProgramProof(Network network, Program program, List<Integer> placement) {
        lanes = program.lanes();
        checkPermutation(placement, program.vectors() * lanes);
        wires = new int[program.vectors()][];
        Arrays.setAll(
                wires,
                v -> IntStream.range(v * lanes, (v + 1) * lanes)
                        .map(placement::get)
                        .toArray());
        for (int wire = 0; wire < placement.size(); wire++) {
            pending.add(new ArrayDeque<>());
        }
        for (Comparator comparator : network.comparators()) {
            pending.get(comparator.low()).add(comparator);
            pending.get(comparator.high()).add(comparator);
        }
    }

    /**
     * Returns normally if the program applies exactly the network.
     *
     * @throws IllegalArgumentException naming the first difference
     */
    public static void check(Network network, Program program) {
        require(network.wires() == program.vectors() * program.lanes(), "it has another size than the network");
        check(network, new Placement(IntStream.range(0, network.wires()).boxed().toList(), program));
    }

    /**
     * Returns normally if the program applies exactly the network to the wires as they are placed, and only carries
     * the lanes beyond them along.
     *
     * @throws IllegalArgumentException naming the first difference
     */
    public static void check(Network network, Placement placement) {
        List<Integer> start = placement.wires();
        require(start.size() >= network.wires(), "it has fewer lanes than the network has wires");
        require(
                IntStream.range(network.wires(), start.size()).allMatch(i -> start.get(i) == i),
                "it loads a wire from beyond the input");
        ProgramProof proof = new ProgramProof(network, placement.program(), start);
        placement.program().steps().forEach(proof::run);
        for (int wire = 0; wire < start.size(); wire++) {
            require(proof.pending.get(wire).isEmpty(), "it leaves out a comparator on wire " + wire);
            require(proof.wires[wire / proof.lanes][wire % proof.lanes] == wire, "it misplaces wire " + wire);
        }
    }

    private void run(Step step) {
        require(step.vectors().stream().allMatch(v -> v >= 0 && v < wires.length), "a vector does not exist");
        if (step instanceof Step.Permute permute) {
            wires[permute.vector()] = permuted(wires[permute.vector()], permute.indexes());
        } else if (step instanceof Step.Regroup regroup) {
            int[] both = permuted(
                    IntStream.concat(Arrays.stream(wires[regroup.first()]), Arrays.stream(wires[regroup.second()]))
                            .toArray(),
                    Stream.concat(regroup.firstIndexes().stream(), regroup.secondIndexes().stream())
                            .toList());
            wires[regroup.first()] = Arrays.copyOf(both, lanes);
            wires[regroup.second()] = Arrays.copyOfRange(both, lanes, 2 * lanes);
        } else if (step instanceof Step.MinMax minMax) {
            for (int lane = 0; lane < lanes; lane++) {
                compare(wires[minMax.low()], lane, wires[minMax.high()], lane);
            }
        } else {
            exchange((Step.Exchange) step);
        }
    }

    private void exchange(Step.Exchange step) {
        int[] vector = wires[step.vector()];
        checkPermutation(step.indexes(), lanes);
        for (int lane = 0; lane < lanes; lane++) {
            int other = step.indexes().get(lane);
            require(step.indexes().get(other) == lane, "the indexes of an exchange do not pair its lanes");
            if (other == lane) {
                continue;
            }
            boolean takesMax = (step.mask() >> lane & 1) == 1;
            require(takesMax != ((step.mask() >> other & 1) == 1), "a mask gives two partners the same result");
            if (takesMax) {
                compare(vector, other, vector, lane);
            }
        }
    }

    private void compare(int[] minVector, int minLane, int[] maxVector, int maxLane) {
        int low = Math.min(minVector[minLane], maxVector[maxLane]);
        int high = Math.max(minVector[minLane], maxVector[maxLane]);
        Comparator next = pending.get(low).poll();
        if (next == null
                || next.low() != low
                || next.high() != high
                || !next.equals(pending.get(high).poll())) {
            require(false, "it compares wires " + low + " and " + high + " where the network does not");
        }
        minVector[minLane] = low;
        maxVector[maxLane] = high;
    }

    private static int[] permuted(int[] source, List<Integer> indexes) {
        checkPermutation(indexes, source.length);
        return indexes.stream().mapToInt(i -> source[i]).toArray();
    }

    private static void checkPermutation(List<Integer> indexes, int count) {
        require(
                indexes.size() == count
                        && indexes.stream()
                                        .filter(i -> i >= 0 && i < count)
                                        .distinct()
                                        .count()
                                == count,
                "a step's indexes are no permutation");
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException("the program does not apply its network: " + problem);
        }
    }
}
