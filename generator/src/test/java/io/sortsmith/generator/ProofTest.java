package io.sortsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sortsmith.generator.lower.Lowering;
import io.sortsmith.generator.lower.Program;
import io.sortsmith.generator.lower.Step;
import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Layout;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Networks;
import io.sortsmith.generator.prove.ProgramProof;
import io.sortsmith.generator.prove.Prover;
import io.sortsmith.generator.prove.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProofTest {
    private static final Network NETWORK = Networks.kernel(Layout.PAPER, 2, 8);
    private static final Program PROGRAM = Lowering.lower(Layout.PAPER, 2, 8);

    @Test
    void aBrokenIndexFailsTheProof() {
        assertRejected(12, new Step.Permute(6, 1, List.of(7, 6, 5, 4, 3, 2, 0, 1)));
        assertRejected(12, new Step.Permute(6, 1, List.of(7, 6, 5, 4, 3, 2, 1, 1)));
    }

    @Test
    void aBrokenMaskFailsTheProof() {
        assertRejected(0, new Step.Exchange(0, 0, List.of(1, 0, 3, 2, 5, 4, 7, 6), 0xAB));
        assertRejected(PROGRAM.steps().size() - 1, new Step.MinMax(9, 0, 1));
    }

    @Test
    void aBrokenComparatorFailsBothProofs() {
        List<Comparator> comparators = new ArrayList<>(NETWORK.comparators());
        comparators.set(comparators.size() - 1, new Comparator(13, 15));
        Network broken = Network.of(16, comparators);
        assertRefuted(broken, Prover.prove(broken));
        assertThatIllegalArgumentException().isThrownBy(() -> ProgramProof.check(broken, PROGRAM));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 24, 65, 100, 513, 777, 1023, 1024})
    void provesTheFamilies(int wires) {
        assertThat(Prover.prove(Networks.bitonic(wires))).isInstanceOf(Verdict.Sorts.class);
        assertThat(Prover.prove(Networks.oddEven(wires))).isInstanceOf(Verdict.Sorts.class);
    }

    @Test
    void findsAFaultThatRandomInputsMiss() {
        // Insertion of a last wire that stops one short fails only where all other wires hold ones.
        List<Comparator> comparators = new ArrayList<>(Networks.oddEven(199).comparators());
        for (int wire = 198; wire > 0; wire--) {
            comparators.add(new Comparator(wire, wire + 1));
        }
        Network network = Network.of(200, comparators);
        assertRefuted(network, Prover.prove(network));
    }

    @Test
    void saysUndecidedAtItsLimit() {
        assertThat(Prover.prove(Networks.oddEven(64), Duration.ZERO)).isInstanceOf(Verdict.Undecided.class);
    }

    @Property(seed = "1", tries = 300)
    void agreesWithTryingEveryInput(@ForAll @IntRange(min = 2, max = 8) int wires, @ForAll long seed) {
        Random random = new Random(seed);
        List<Comparator> comparators = new ArrayList<>();
        for (int i = random.nextInt(3 * wires * wires); i >= 0; i--) {
            int low = random.nextInt(wires - 1);
            comparators.add(new Comparator(low, random.nextInt(low + 1, wires)));
        }
        Network network = Network.of(wires, comparators);
        Set<Integer> idle =
                new TreeSet<>(IntStream.range(0, network.size()).boxed().toList());
        List<Comparator> layered = network.comparators();
        boolean sorts = true;
        for (int input = 0; input < 1 << wires; input++) {
            int bits = input;
            for (int i = 0; i < layered.size(); i++) {
                if ((bits >> layered.get(i).low() & 1) > (bits >> layered.get(i).high() & 1)) {
                    bits ^= (1 << layered.get(i).low()) | (1 << layered.get(i).high());
                    idle.remove(i);
                }
            }
            sorts &= bits == (1 << wires) - (1 << (wires - Integer.bitCount(input)));
        }
        if (sorts) {
            assertThat(Prover.prove(network)).isEqualTo(new Verdict.Sorts(List.copyOf(idle)));
        } else {
            assertRefuted(network, Prover.prove(network));
        }
    }

    private static void assertRefuted(Network network, Verdict verdict) {
        int[] input = ((Verdict.Fails) verdict)
                .counterexample().stream().mapToInt(Integer::intValue).toArray();
        assertThat(network.apply(input))
                .isNotEqualTo(IntStream.of(input).sorted().toArray());
    }

    private static void assertRejected(int index, Step step) {
        List<Step> steps = new ArrayList<>(PROGRAM.steps());
        steps.set(index, step);
        assertThatIllegalArgumentException().isThrownBy(() -> ProgramProof.check(NETWORK, new Program(2, 8, steps)));
    }
}
