package io.sortsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.generator.internal.schedule.Blend;
import io.sortsmith.generator.internal.schedule.Operations;
import io.sortsmith.generator.lower.Lowering;
import io.sortsmith.generator.lower.Placement;
import io.sortsmith.generator.lower.Program;
import io.sortsmith.generator.lower.Step;
import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Layout;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Networks;
import io.sortsmith.generator.prove.ProgramProof;
import io.sortsmith.generator.prove.Prover;
import io.sortsmith.generator.prove.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoweringTest {
    @Test
    void thePaperLayoutMatchesThePapersEightLaneNetwork() {
        List<Integer> pairs = List.of(1, 0, 3, 2, 5, 4, 7, 6);
        assertThat(Lowering.lower(Layout.PAPER, 1, 8).steps())
                .containsExactly(
                        new Step.Exchange(0, 0, pairs, 0xAA),
                        new Step.Exchange(1, 0, List.of(3, 2, 1, 0, 7, 6, 5, 4), 0xCC),
                        new Step.Exchange(2, 0, pairs, 0xAA),
                        new Step.Exchange(3, 0, List.of(7, 6, 5, 4, 3, 2, 1, 0), 0xF0),
                        new Step.Exchange(4, 0, List.of(2, 3, 0, 1, 6, 7, 4, 5), 0xCC),
                        new Step.Exchange(5, 0, pairs, 0xAA));
    }

    @Test
    void thePaperLayoutMergesTwoVectorsByReversingOne() {
        assertThat(Lowering.lower(Layout.PAPER, 2, 8).steps().subList(12, 14))
                .containsExactly(new Step.Permute(6, 1, List.of(7, 6, 5, 4, 3, 2, 1, 0)), new Step.MinMax(6, 0, 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8, 16, 32, 64})
    void everyKernelIsProvedAndCostsNoMoreThanTheNextPowerOfTwo(int lanes) {
        for (Layout layout : Layout.values()) {
            for (int vectors = 1; vectors <= 16; vectors++) {
                Network network = Networks.kernel(layout, vectors, lanes);
                Program program = Lowering.lower(layout, vectors, lanes);
                assertThat(Prover.prove(network)).isInstanceOf(Verdict.Sorts.class);
                ProgramProof.check(network, program);

                int power = Integer.highestOneBit(2 * vectors - 1);
                assertThat(network.size())
                        .isLessThanOrEqualTo(
                                Networks.kernel(layout, power, lanes).size());
                for (boolean twoSource : new boolean[] {true, false}) {
                    assertThat(Operations.of(program.steps(), false, twoSource).total())
                            .as("%s, %d vectors, two-source %b", layout, vectors, twoSource)
                            .isLessThanOrEqualTo(Operations.of(
                                            Lowering.lower(layout, power, lanes).steps(), false, twoSource)
                                    .total());
                }
            }
        }
    }

    /** The last eight regroupings put 16 vectors into the order of memory. Each other one only makes partners face each other. */
    @ParameterizedTest
    @ValueSource(ints = {4, 8, 16})
    void aRegroupingBeforeAComparisonCostsOnePermute(int lanes) {
        List<Integer> permutes = Lowering.lower(Layout.COLUMNS, 16, lanes).steps().stream()
                .filter(Step.Regroup.class::isInstance)
                .map(Step.Regroup.class::cast)
                .map(step -> Blend.of(step.firstIndexes()).permutes()
                        + Blend.of(step.secondIndexes()).permutes())
                .toList();
        assertThat(permutes.subList(0, permutes.size() - 8)).isNotEmpty().containsOnly(1);
    }

    /** A file has each comparator as early as it can be, and nothing of a layout. */
    @ParameterizedTest
    @ValueSource(ints = {3, 4, 8})
    void aKernelThatIsReadBackCostsNoMoreThanItDid(int vectors) {
        for (Layout layout : Layout.values()) {
            Network read =
                    Network.of(8 * vectors, Networks.kernel(layout, vectors, 8).comparators());
            Placement placement = Placement.search(read, 8);
            ProgramProof.check(read, placement);
            assertThat(operations(placement.program()))
                    .isLessThanOrEqualTo(operations(Lowering.lower(layout, vectors, 8)));
        }
    }

    @Test
    void aVariantOfAKernelIsLoweredExactlyAndCostsLittleMore() {
        Random random = new Random(1);
        List<Integer> costs = new ArrayList<>();
        for (int i = 0; i < 9; i++) {
            List<Comparator> comparators =
                    new ArrayList<>(Networks.kernel(Layout.COLUMNS, 4, 8).comparators());
            if (i % 3 != 0) {
                comparators.remove(random.nextInt(comparators.size()));
            }
            if (i % 3 != 1) {
                comparators.add(
                        random.nextInt(comparators.size()), new Comparator(random.nextInt(9), 9 + random.nextInt(23)));
            }
            Network variant = Network.of(32, comparators);
            Placement placement = Placement.search(variant, 8);
            ProgramProof.check(variant, placement);
            costs.add(operations(placement.program()));
        }
        // The local search alone needs 130 for the kernel itself.
        assertThat(costs.stream().sorted().toList().get(4))
                .as("the median of %s", costs)
                .isLessThan(130);
    }

    private static int operations(Program program) {
        return Operations.of(program.steps(), false, true).total();
    }
}
