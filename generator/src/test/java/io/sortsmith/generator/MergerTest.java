package io.sortsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The option {@code --merge}, which makes a file a merger. */
class MergerTest {
    @TempDir
    Path folder;

    private Path merger;

    @BeforeEach
    void exportAMerger() {
        merger = folder.resolve("m.txt");
        Run.of("show", "merge:3+5", "--format", "pairs", "--output", merger).ok();
    }

    @Test
    void verifyProvesItForItsOwnRunsAlone() {
        assertThat(Run.of("verify", merger, "--merge", "3 + 5").ok())
                .contains("proved: merges every sorted run of 3 with every sorted run of 5");
        Run other = Run.of("verify", merger, "--merge", "4+4");
        assertThat(other.status()).isEqualTo(1);
        assertThat(other.out()).contains("does not merge 4+4", "counterexample");
        assertThat(Run.of("verify", merger).out()).contains("does not sort", "verify it with --merge 3+5");
    }

    @Test
    void showCompareAndGenerateTakeIt() throws IOException {
        assertThat(Run.of("show", merger, "--merge", "3+5", "--format", "java", "--type", "double")
                        .ok())
                .contains("void merge(double[]");
        assertThat(Run.of("compare", merger, "best:8", "--merge", "3+5").ok())
                .contains("merging 3+5")
                .doesNotContain("does not");
        Run.generate(folder, "--network", merger, "--merge", "3+5", "--types", "long")
                .ok();
        assertThat(Files.readString(folder.resolve("p/LongM.java"))).contains("mergeColumns");
        assertThat(Run.generate(folder, "--network", merger, "--merge", "5+3").status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"size", "depth"})
    void searchFindsBatchersFigures(String minimize) {
        Path found = folder.resolve("found.txt");
        Run.of("search", 8, "--merge", "4+4", "--minimize", minimize, "--steps", 2_000_000, "--output", found)
                .ok();
        assertThat(Run.of("verify", found, "--merge", "4+4").ok()).contains("9 comparators, depth 3");
        assertThat(Run.of("search", 8, "--merge", "3+5", "--from", merger, "--steps", 10_000)
                        .err())
                .contains("merging 3+5", "proved");
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "0+8", "4+5", "4+", "a+b", "2+2+4", ""})
    void runsThatDoNotFitAreRefused(String runs) {
        assertThat(Run.of("verify", merger, "--merge", runs).refusal()).contains("A+B", "8 inputs");
    }

    @Test
    void aNetworkHasOneJob() {
        assertThat(Run.of("verify", merger, "--merge", "3+5", "--median").refusal())
                .contains("only one of");
        assertThat(Run.of("verify", "median:9", "--merge", "4+5").refusal()).contains("either selects or merges");
        assertThat(Run.generate(folder, "--merge", "4+4").refusal()).contains("needs a --network");
    }
}
