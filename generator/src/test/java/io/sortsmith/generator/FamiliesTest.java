package io.sortsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.generator.internal.schedule.MergeProof;
import io.sortsmith.generator.network.KnownNetworks;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Networks;
import io.sortsmith.generator.prove.Prover;
import io.sortsmith.generator.prove.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamiliesTest {
    @Test
    void everyBuiltInRecordIsProved() {
        for (int wires = 1; wires <= KnownNetworks.MAX_WIRES; wires++) {
            Network best = KnownNetworks.best(wires);
            Network shallowest = KnownNetworks.shallowest(wires);
            assertThat(List.of(Prover.prove(best), Prover.prove(shallowest)))
                    .as("%d wires", wires)
                    .allMatch(Verdict.Sorts.class::isInstance);
            assertThat(best.size()).isLessThanOrEqualTo(shallowest.size());
            assertThat(shallowest.depth()).isLessThanOrEqualTo(best.depth());
            if (KnownNetworks.median(wires).isPresent()) {
                assertThat(Run.of("verify", "median:" + wires).ok()).contains("proved: selects");
            }
        }
    }

    /** The figures are those of Knuth's section 5.3.4, Bose and Nelson's paper, and Dobbelaere's list. */
    @ParameterizedTest
    @CsvSource({
        "best:16, 60, 10",
        "shallowest:16, 61, 9",
        "best:32, 185, 14",
        "bose-nelson:8, 19, 7",
        "bose-nelson:9, 27, 11",
        "bose-nelson:16, 65, 15",
        "bose-nelson:32, 211, 31",
        "merge-exchange:9, 26, 8",
        "merge-exchange:12, 41, 10",
        "merge-exchange:16, 63, 10",
        "pairwise:16, 63, 10",
        "pairwise:32, 191, 15",
        "merge:4+4, 9, 3",
        "merge:8+8, 25, 4",
        "merge:3+5, 10, 4"
    })
    void sizesAndDepthsAreThePublishedOnes(String name, int size, int depth) {
        assertThat(Run.of("verify", name).ok()).contains(size + " comparators, depth " + depth + "\n", "proved");
    }

    @Test
    void everySizeOfEachFamilyIsProved() {
        for (int wires = 1; wires <= 33; wires++) {
            for (String name : List.of(
                    "pairwise:" + wires,
                    "bose-nelson:" + wires,
                    "merge-exchange:" + wires,
                    "merge:" + wires + "+" + (1 + wires * 5 % 13))) {
                assertThat(Run.of("verify", name).ok()).contains("proved");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"9, 19", "25, 85", "49, 231"})
    void mediansAreTheSmallestKnown(int wires, int size) {
        assertThat(Run.of("show", "median:" + wires, "--format", "stats").ok())
                .contains("comparators: " + size + " (best known: " + size + ")");
    }

    @Test
    void aRecordWithoutItsNetworkIsNamedAsSuch() {
        assertThat(Run.of("show", "best:50", "--format", "stats").ok())
                .contains("376 (best known: 375)", "only as a figure");
    }

    @ParameterizedTest
    @ValueSource(strings = {"best:65", "shallowest:0", "merge:8", "merge:0+3", "merge:1000+1000"})
    void aSizeThatAFamilyLacksIsRefused(String name) {
        assertThat(Run.of("show", name).refusal()).contains("allowed are");
    }

    @Test
    void aMergerIsNoSorterAndABrokenOneIsFound() {
        assertThat(Prover.prove(Networks.merger(4, 4))).isInstanceOf(Verdict.Fails.class);
        assertThat(MergeProof.ofRuns(Networks.merger(4, 4), 3)).isInstanceOf(Verdict.Fails.class);
    }
}
