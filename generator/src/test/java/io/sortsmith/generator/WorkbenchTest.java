package io.sortsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sortsmith.generator.internal.search.Goal;
import io.sortsmith.generator.internal.search.Search;
import io.sortsmith.generator.lower.Placement;
import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.KnownNetworks;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Networks;
import io.sortsmith.generator.prove.ProgramProof;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbenchTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {4, 8, 16})
    void anyNetworkLowersToAProvedProgramNoDearerThanInOrder(int lanes) {
        for (Network network : List.of(
                KnownNetworks.best(3), KnownNetworks.best(13), Networks.boseNelson(21), Networks.pairwise(32))) {
            Placement placement = Placement.search(network, lanes);
            ProgramProof.check(network, placement);
            assertThat(placement.program().steps().size())
                    .isLessThanOrEqualTo(
                            Placement.inOrder(network, lanes).program().steps().size());
            assertThatThrownBy(() -> ProgramProof.check(Networks.bitonic(network.wires() - 1), placement))
                    .isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void aWidthShowsInEachViewOrGetsANote() {
        assertThat(Run.of("show", "best:16", "--bits", 256, "--format", "stats").ok())
                .contains("vectors: 2 of 8 lanes", "vector operations");
        assertThat(Run.of("show", "best:16", "--bits", 256, "--format", "steps").ok())
                .contains("loaded as the wires", "v1");
        assertThat(Run.of("verify", "median:9", "--bits", 256).ok())
                .contains("vector steps apply exactly this network");
        assertThat(Run.of("show", "best:16", "--bits", 256, "--format", "pairs").err())
                .contains("--bits does not apply");
        assertThat(Run.of("show", "bitonic:128", "--bits", 128, "--format", "stats")
                        .err())
                .contains("does not fit");
        assertThat(Run.of("verify", "best:16", "--layout", "paper").err()).contains("--layout does not apply");
    }

    @ParameterizedTest
    @CsvSource({"best:16, IntBest16, sort", "best:11, IntBest11, sort", "merge:5+7, IntMerge5_7, merge"})
    void theKernelOfANetworkRuns(String network, String name, String verb) throws Exception {
        Run.generate(folder, "--network", network, "--types", "int", "--bits", 256, "--fallback", "none")
                .ok();
        try (URLClassLoader loader = Javac.compile(folder)) {
            Class<?> type = loader.loadClass("p." + name);
            int size = type.getField("SIZE").getInt(null);
            int[] a = new Random(1).ints(size + 2).toArray();
            if (verb.equals("merge")) {
                Arrays.sort(a, 1, 6);
                Arrays.sort(a, 6, 13);
            }
            int[] expected = a.clone();
            Arrays.sort(expected, 1, size + 1);
            type.getMethod(verb + "InRegisters", int[].class, int.class).invoke(null, a, 1);
            assertThat(a).isEqualTo(expected);
        }
    }

    @Test
    void classesWithoutVectorsNameNoModule() throws Exception {
        Run.generate(folder, "--network", "median:25", "--network", "best:9", "--bits", "none")
                .ok();
        assertThat(Files.readString(folder.resolve("p/DoubleMedian25.java")))
                .doesNotContain("incubator", "SortsmithJvm");
        try (URLClassLoader loader = Javac.compile(folder)) {
            assertThat(loader.loadClass("p.IntMedian25")
                            .getMethod("select", int[].class, int.class)
                            .invoke(
                                    null,
                                    IntStream.range(0, 25).map(i -> i * 7 % 25).toArray(),
                                    0))
                    .isEqualTo(12);
        }
    }

    @ParameterizedTest
    @CsvSource({"IntBitonic3v, IntBitonic3v", "median:9, IntMedian9"})
    void shownSourceIsCompleteInOneFile(String network, String name) throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("p")).resolve(name + ".java"),
                Run.of("show", network, "--format", "java").ok().replace("com.example.sort", "p"));
        try (URLClassLoader loader = Javac.compile(folder)) {
            assertThat(loader.loadClass("p." + name).getMethod("vectorBits").invoke(null))
                    .isIn(0, 128, 256, 512);
        }
    }

    @Test
    void comparesFiguresAndFindsTheFirstDifference() {
        assertThat(Run.of("compare", "odd-even:4", "bitonic:4", "odd-even:4", "--bits", 128)
                        .ok())
                .containsPattern("bitonic:4 \\(128 bits\\) +4 +6 +5 +3 +3 +12")
                .contains(
                        "first differ at comparator 3: 0:2 in layer 2 against 0:3 in layer 2",
                        "have the same comparators");
    }

    @Test
    void aSearchForFewLayersReachesTheRecords() {
        assertThat(Run.of("search", 10, "--minimize", "depth", "--steps", 3_000_000)
                        .err())
                .contains("depth: 7 ");
        assertThat(Run.of("search", 16, "--minimize", "depth", "--seed", 2, "--steps", 1_300_000)
                        .err())
                .contains("depth: 9 ");
    }

    @Test
    void aSearchRepeatsAndIsProved() {
        Run first = Run.of("search", 8, "--seed", 5, "--steps", 1_200_000);
        assertThat(Run.of("search", 8, "--seed", 5, "--steps", 1_200_000).ok()).isEqualTo(first.ok());
        assertThat(Run.withInput(first.ok(), "verify", "-").ok()).contains("19 comparators", "proved");
        Path file = folder.resolve("median.json");
        Run.of("search", 5, "--median", "--steps", 600_000, "--output", file).ok();
        assertThat(Run.of("verify", file, "--median").ok()).contains("7 comparators");
        assertThat(Run.of("search", 6, "--from", "bitonic:6", "--minimize", "depth", "--steps", 2_000_000)
                        .err())
                .contains("depth: 5");
        assertThat(Run.of("search", 7, "--from", "best:6").refusal()).contains("6 inputs");
        assertThat(Run.of("search", 33).refusal()).contains("2 to 32");
    }

    @Test
    void theTikzHasEachComparator() {
        assertThat(Run.of("show", "best:8", "--format", "tikz")
                        .ok()
                        .lines()
                        .filter(line -> line.startsWith("  \\comparator{")))
                .hasSize(19);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'N':3,'L':3,'by':'Tool_V1','symmetric':False,'nw':[(0,1),(1,2),(0,1)]}",
                "3\n0 1\n1 2\n0 1",
                "3 3\n0 1\n1 2\n0 1",
                "layer,i,j\n0,0,1\n1,1,2\n2,0,1",
                "fn sort3(v: &mut [i32]) {\n  cswap(v, 0, 1);\n  cswap(v, 1, 2);\n  cswap(v, 0, 1);\n}",
                "best:3\nstep 1: min and max of 0:1\nstep 2: min and max of 1:2\nstep 3: min and max of 0:1\n"
            })
    void readsWhatOtherToolsPrint(String text) {
        assertThat(Run.withInput(text, "show", "-", "--format", "pairs").ok()).isEqualTo("0:1\n1:2\n0:1\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"IntBitonic5v", "best:13", "bitonic:32"})
    void readsItsOwnVectorSteps(String network) {
        String steps =
                Run.of("show", network, "--bits", 256, "--format", "steps").ok();
        assertThat(Run.withInput(steps, "show", "-", "--format", "pairs").ok())
                .isEqualTo(Run.of("show", network, "--bits", 256, "--format", "pairs")
                        .ok());
        assertThat(Run.withInput(steps.replace("indexes ", "indexes 99"), "show", "-")
                        .refusal())
                .contains("does not exist");
    }

    @Test
    void reversedPairsAreUntangledWithANote() {
        Run run = Run.withInput("0:1,3:2,0:2,1:3,0:1,2:3", "verify", "-");
        assertThat(run.ok()).contains("6 comparators", "proved");
        assertThat(run.err()).contains("3:2", "untangled").doesNotContain("another order");
        assertThat(Run.withInput("1:0", "verify", "-").err()).contains("another order");
    }

    @Test
    void hugeNetworksGetShortAnswers() {
        assertThat(Run.of("show", "bitonic:1024", "--format", "java").refusal()).contains("at most 16000");
        String many = "0:1\n".repeat(40_000);
        assertThat(Run.withInput(many, "verify", "-").ok())
                .contains("39979 more comparators")
                .hasSizeLessThan(2000);
        assertThat(Run.withInput(many, "show", "-").refusal()).contains("allowed are stats, pairs and json");
    }

    @Test
    void aNetworkThatDoesNotSortIsMarkedBesideTheRecord() {
        assertThat(Run.withInput("0:1,1:2", "compare", "-", "best:3").ok())
                .containsPattern("standard input.* \\[does not sort]")
                .containsOnlyOnce("[");
        assertThat(Run.withInput("0:1,1:2", "show", "-", "--format", "stats", "--median")
                        .ok())
                .contains("[does not select]");
    }

    @ParameterizedTest
    @CsvSource({
        "x.svg, svg",
        "x.HTML, html",
        "x.json, json",
        "x.h, c",
        "X.java, java",
        "x.tex, tikz",
        "x.pairs, pairs",
        "x.stats.txt, stats",
        "x.txt, text",
        "x, text"
    })
    void theExtensionChoosesUnlessAFormatIsGiven(String name, String format, @TempDir Path scratch) {
        Path file = scratch.resolve(name);
        Run.of("show", "best:4", "--output", file).ok();
        assertThat(file).hasContent(Run.of("show", "best:4", "--format", format).ok());
        Run.of("show", "best:4", "--output", file, "--format", "steps").ok();
        assertThat(file).content().contains("step 1: ");
    }

    @Test
    void exportsTakeAnotherNameAndKeyType() {
        assertThat(Run.of("show", "median:5", "--format", "java", "--type", "double", "--name", "Middle")
                        .ok())
                .contains("class Middle ", "double select(double[] a")
                .doesNotContain("DoubleMedian5");
        assertThat(Run.of("show", "best:4", "--format", "c", "--name", "a b").refusal())
                .contains("Invalid name");
        assertThat(Run.of("show", "best:4", "--format", "c", "--type", "int:int")
                        .refusal())
                .contains("one key type");
    }

    @Test
    void aSearchFromAHugeNetworkAsksAtEachStepWhetherToStop() {
        Network huge = Network.of(2, Collections.nCopies(100_000, new Comparator(0, 1)));
        AtomicInteger asked = new AtomicInteger();
        int steps = 20;
        new Search(new Goal(2, null, 0, false, huge), 1, steps, () -> asked.incrementAndGet() < 0, find -> {}).run();
        assertThat(asked.get()).isGreaterThanOrEqualTo(steps - 1);
    }
}
