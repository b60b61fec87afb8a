package io.sortsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Networks;
import io.sortsmith.generator.network.Selection;
import io.sortsmith.generator.prove.Prover;
import io.sortsmith.generator.prove.Verdict;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest {
    @Test
    void theProverAgreesWithTryingEveryInput() {
        SplittableRandom random = new SplittableRandom(1);
        int proved = 0;
        for (int round = 0; round < 300; round++) {
            int wires = random.nextInt(2, 11);
            List<Comparator> comparators =
                    new ArrayList<>(Networks.oddEven(wires).comparators());
            comparators.removeIf(comparator -> random.nextInt(14) == 0);
            Network network = Network.of(wires, comparators);
            Selection selection =
                    round % 2 == 0 ? Selection.median(wires) : new Selection(List.of(random.nextInt(wires)), false);
            boolean right = IntStream.range(0, 1 << wires)
                    .allMatch(bits -> isRight(
                            network,
                            selection,
                            IntStream.range(0, wires)
                                    .map(wire -> bits >> wire & 1)
                                    .toArray()));
            Verdict verdict = Prover.prove(selection.prune(network), selection, Prover.DEFAULT_TIME_LIMIT);
            assertThat(verdict).isInstanceOf(right ? Verdict.Sorts.class : Verdict.Fails.class);
            if (verdict instanceof Verdict.Fails fails) {
                int[] input =
                        fails.counterexample().stream().mapToInt(bit -> bit).toArray();
                assertThat(isRight(network, selection, input)).isFalse();
            }
            proved += right ? 1 : 0;
        }
        assertThat(proved).isBetween(50, 250);
    }

    @Test
    void findsARareFault() {
        List<Comparator> sorter = new ArrayList<>(Networks.oddEven(40).comparators());
        sorter.remove(new Comparator(0, 32));
        Verdict verdict =
                Prover.prove(Network.of(40, sorter), new Selection(List.of(0), false), Prover.DEFAULT_TIME_LIMIT);
        assertThat(verdict).isInstanceOf(Verdict.Fails.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 6, 9, 25, 49, 200})
    void provesTheMedianFamily(int wires) {
        assertThat(Run.of("verify", "median:" + wires).ok()).contains("proved: selects rank");
    }

    @Test
    void plainVerifySaysWhatANetworkDoesGetRight() {
        String median = Run.of("show", "median:6", "--format", "pairs").ok();
        Run run = Run.withInput(median, "verify", "-");
        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("does not sort", "it finds the median, ranks 2-3 (in either order)");
        assertThat(Run.withInput(median, "verify", "-", "--median").ok()).contains("proved");
        assertThat(Run.withInput(median, "verify", "-", "--select", "2,3").status())
                .isOne();
        assertThat(Run.withInput("0:1,1:2", "verify", "-").out()).contains("right outputs: rank 2");
    }

    @Test
    void showsWhatIsLeftBesideTheBestKnown() {
        assertThat(Run.of("show", "median:9", "--format", "stats").ok()).contains("(best known: 19)");
        assertThat(Run.of("show", "odd-even:4", "--select", "0", "--format", "steps")
                        .ok())
                .contains("step 1: 0:1 (min only), 2:3 (min only)\nstep 2: 0:2 (min only)\n");
        assertThat(Run.of("show", "odd-even:57", "--format", "stats").ok()).contains("best known: 453");
        for (String ranks : List.of("4", "3-1", "a", "", "-1")) {
            assertThat(Run.of("verify", "odd-even:4", "--select=" + ranks).refusal())
                    .contains("ranks from 0 to 3");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "median:25, median, DoubleMedian25, 12",
        "median:6, median, DoubleMedian6, 2 3",
        "odd-even:20, '0-1,19', DoubleOddEven20, 0 1 19"
    })
    void compiledSelectorsAgreeWithSortingAndLeaveTheirInput(
            String network, String select, String name, String wanted, @TempDir Path folder) throws Exception {
        Run.generate(folder, "--network", network, "--select", select, "--types", "double,byte", "--bits", 256)
                .ok();
        int[] ranks =
                Arrays.stream(wanted.split(" ")).mapToInt(Integer::parseInt).toArray();
        double[] choices = {0.0, -0.0, Double.NaN, -1, 1, 2, 3, 4, 5, Double.NEGATIVE_INFINITY};
        double[] a = new SplittableRandom(1)
                .ints(200, 0, choices.length)
                .mapToDouble(i -> choices[i])
                .toArray();
        double[] before = a.clone();
        try (URLClassLoader loader = Javac.compile(folder)) {
            Class<?> selector = loader.loadClass("p." + name);
            int size = selector.getField("SIZE").getInt(null);
            int[] rows = IntStream.range(0, size).toArray();
            Method columns = selector.getMethod(
                    "selectColumns", double[].class, int.class, int[].class, double[].class, int.class);
            for (int offset = 0; offset < 100; offset += 4) {
                double[] out = new double[1 + 4 * ranks.length];
                columns.invoke(null, a, offset, rows, out, 1);
                for (int lane = 0; lane < 4; lane++) {
                    double[] sorted = Arrays.stream(a, offset + lane, offset + lane + size)
                            .sorted()
                            .toArray();
                    double[] scalar = new double[ranks.length];
                    selector.getMethod("select", double[].class, int.class, double[].class, int.class)
                            .invoke(null, a, offset + lane, scalar, 0);
                    for (int r = 0; r < ranks.length; r++) {
                        assertThat(List.of(scalar[r], out[1 + 4 * r + lane])).containsOnly(sorted[ranks[r]]);
                    }
                    if (ranks.length == 1) {
                        assertThat(selector.getMethod("select", double[].class, int.class)
                                        .invoke(null, a, offset + lane))
                                .isEqualTo(sorted[ranks[0]]);
                    }
                }
            }
            Method counted = selector.getMethod(
                    "selectColumns", double[].class, int.class, int[].class, double[].class, int.class, int.class);
            useVectorsAtOnce(selector);
            for (int count : new int[] {0, 1, 3, 4, 5, 22}) {
                int offset = a.length - size - count + 1;
                double[] out = new double[1 + count * ranks.length];
                counted.invoke(null, a, offset, rows, out, 1, count);
                for (int tuple = 0; tuple < count; tuple++) {
                    double[] sorted = Arrays.stream(a, offset + tuple, offset + tuple + size)
                            .sorted()
                            .toArray();
                    for (int r = 0; r < ranks.length; r++) {
                        assertThat((Double) out[1 + r * count + tuple]).isEqualTo((Double) sorted[ranks[r]]);
                    }
                }
            }
            assertThatThrownBy(() -> counted.invoke(null, a, 0, rows, new double[4], 0, 5))
                    .hasCauseInstanceOf(ArrayIndexOutOfBoundsException.class);
            assertThatThrownBy(() -> columns.invoke(null, a, 200 - size, rows, new double[99], 0))
                    .hasCauseInstanceOf(ArrayIndexOutOfBoundsException.class);
        }
        assertThat(Arrays.equals(a, before)).isTrue();
    }

    /** A median of 81 takes several stages, which hand over through a pooled array. There are more threads than arrays. */
    @Test
    void threadsNeverShareASelectorsScratch(@TempDir Path folder) throws Exception {
        Run.generate(folder, "--network", "median:81", "--types", "int", "--bits", "none")
                .ok();
        ExecutorService threads = Executors.newFixedThreadPool(24);
        try (URLClassLoader loader = Javac.compile(folder)) {
            Class<?> selector = loader.loadClass("p.IntMedian81");
            assertThat(folder.resolve("p/IntMedian81.java")).content().contains(".claim()");
            Method select = selector.getMethod("select", int[].class, int.class);
            List<Callable<Integer>> tasks = IntStream.range(0, 24)
                    .<Callable<Integer>>mapToObj(seed -> () -> {
                        int[] a = new SplittableRandom(seed).ints(81).toArray();
                        Integer median = IntStream.of(a).sorted().toArray()[40];
                        int wrong = 0;
                        for (int i = 0; i < 10_000; i++) {
                            wrong += select.invoke(null, a, 0).equals(median) ? 0 : 1;
                        }
                        return wrong;
                    })
                    .toList();
            for (Future<Integer> wrong : threads.invokeAll(tasks)) {
                assertThat(wrong.get()).isZero();
            }
        } finally {
            threads.shutdown();
        }
    }

    /** A warm-up would wait for a JIT that the other tests keep busy. */
    private static void useVectorsAtOnce(Class<?> generated) throws ReflectiveOperationException {
        Method gate = generated.getDeclaredMethod("gate");
        gate.setAccessible(true);
        Field bits = gate.getReturnType().getField("bits");
        bits.setAccessible(true);
        bits.setInt(gate.invoke(null), 256);
        assertThat(generated.getMethod("isWarm").invoke(null)).isEqualTo(true);
    }

    private static boolean isRight(Network network, Selection selection, int[] input) {
        int[] output = network.apply(input);
        int[] sorted = IntStream.of(input).sorted().toArray();
        IntStream selected = selection.ranks().stream().mapToInt(rank -> output[rank]);
        return Arrays.equals(
                (selection.unordered() ? selected.sorted() : selected).toArray(),
                selection.ranks().stream().mapToInt(rank -> sorted[rank]).toArray());
    }
}
