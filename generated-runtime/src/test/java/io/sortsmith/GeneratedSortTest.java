package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sortsmith.internal.dispatch.Inside;
import java.lang.reflect.Method;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The generated complete sorts. The runtime's tests cover the engine, so these cover what only generated classes have:
 * other orders, layouts, widths and fallbacks, and the merge of pairs. The build runs them on vector and on scalar code.
 */
@Tag("generated")
class GeneratedSortTest {
    private static final boolean SCALAR = "scalar".equals(System.getProperty("sortsmith.mode"));

    private Class<?> tested;

    /** On scalar code the widths are all alike, and classes without a fallback cannot run. */
    static Stream<Class<?>> sorts() {
        return Kernels.all().stream()
                .filter(Kernels::isWrapper)
                .filter(sort -> !SCALAR || sort.getName().matches(".*(kernels|guarded.descending).v256.*"));
    }

    @ParameterizedTest
    @MethodSource("sorts")
    void sortsEveryShortLength(Class<?> sort) throws Exception {
        tested = sort;
        for (int length = 0; length <= Math.max(70, Kernels.size(sort)); length++) {
            assertSorts(length % 3 == 0 ? Input.RANDOM : Input.SPECIALS, length);
        }
    }

    @ParameterizedTest
    @MethodSource("sorts")
    void sortsEveryInput(Class<?> sort) throws Exception {
        tested = sort;
        Random random = new Random(Kernels.size(sort));
        for (Input input : Input.values()) {
            assertSorts(input, 65 + random.nextInt(2400));
        }
        // This is longer than the scratch, and has more keys than there are shorts. Emulated vectors would take too
        // long.
        if (SCALAR || Kernels.rows(sort, Input.RANDOM, 0, 0).kind.compareTo(Kind.SHORT) >= 0) {
            assertSorts(Input.RANDOM, 70_000);
        }
    }

    @ParameterizedTest
    @MethodSource("sorts")
    void mergesRunsOfAnyLengths(Class<?> sort) {
        tested = sort;
        Random random = new Random(1);
        for (int seed = 0; seed < 24; seed++) {
            int length = SCALAR && seed == 0 ? 40_000 : random.nextInt(seed % 4 < 2 ? 1100 : 200);
            Rows rows = Kernels.rows(sort, seed % 2 == 0 ? Input.RANDOM : Input.SPECIALS, length, seed);
            int middle = rows.from + (seed % 5 == 1 ? Math.max(0, length - 1) : random.nextInt(length + 1));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> rows.call(sort, "merge", rows.from, rows.to + 1, rows.to));
            // A run that is not sorted is no error.
            if (seed != 4) {
                rows.call(sort, "sort", rows.from, middle);
            }
            if (seed != 5) {
                rows.call(sort, "sort", middle, rows.to);
            }
            rows.call(sort, "merge", rows.from, middle, rows.to);
            rows.assertSorted(isDescending());
        }
    }

    static Stream<Class<?>> sortsOfWideKeys() {
        return sorts().filter(sort -> sort.getSimpleName().matches("(Int|Long|Float|Double)Bitonic"));
    }

    static Stream<Class<?>> sortsOfPairs() {
        return sorts().filter(sort -> sort.getSimpleName().matches("(Int|Long|Float|Double){2}Bitonic"));
    }

    @ParameterizedTest
    @MethodSource("sortsOfWideKeys")
    void listsIndexesInTheStableOrder(Class<?> sort) {
        tested = sort;
        inputs().forEach(rows -> rows.assertArgsorts(sort, "argsort", isDescending()));
    }

    @ParameterizedTest
    @MethodSource("sortsOfPairs")
    void sortsPairsStably(Class<?> sort) {
        tested = sort;
        inputs().forEach(rows -> {
            rows.call(sort, "stableSort", rows.from, rows.to);
            rows.assertStablySorted(isDescending());
        });
    }

    @ParameterizedTest
    @MethodSource("sortsOfWideKeys")
    void selectsAndPartitionsInItsOrder(Class<?> sort) {
        tested = sort;
        Random random = new Random(1);
        inputs().filter(rows -> rows.to > rows.from).forEach(rows -> {
            int k = random.nextInt(rows.from, rows.to);
            rows.call(sort, "select", rows.from, rows.to, k);
            rows.assertSettled(k, k + 1, isDescending());
        });
        Rows specials = Kernels.rows(sort, Input.SPECIALS, 300, 1);
        for (long pivot : specials.kind.specials()) {
            int middle =
                    (Integer) specials.call(sort, "partition", specials.from, specials.to, specials.kind.box(pivot));
            specials.assertPartitioned(middle, pivot, isDescending());
        }
    }

    @ParameterizedTest
    @MethodSource("sortsOfWideKeys")
    void refusesBadArgumentsBeforeAnyWrite(Class<?> sort) {
        tested = sort;
        assertSorts(Input.RANDOM, 100);
        Rows rows = Kernels.rows(sort, Input.RANDOM, 100, 1);
        int[] indexes = new int[99];
        assertThatThrownBy(() -> rows.call(sort, "argsort", rows.from, rows.to, indexes))
                .isInstanceOf(ArrayIndexOutOfBoundsException.class);
        assertThatThrownBy(() -> rows.call(sort, "select", rows.from, rows.to, rows.to))
                .isInstanceOf(ArrayIndexOutOfBoundsException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> rows.call(sort, "partition", 2, 1, rows.kind.box(0)));
        if (rows.kind == Kind.INT) {
            assertThatIllegalArgumentException().isThrownBy(() -> rows.call(sort, "argsort", 0, 9, rows.keys));
        }
        rows.assertUntouched();
        assertThat(indexes).containsOnly(0);
    }

    /** Classes without a fallback must be on vector code whatever the processor is. */
    @AfterEach
    void ranOnTheIntendedBackend() throws ReflectiveOperationException {
        Method gate = tested.getDeclaredMethod("gate");
        gate.setAccessible(true);
        // Each package has a copy of the engine, so its classes are reached by name.
        Object pool = gate.getReturnType().getMethod("pool").invoke(gate.invoke(null));
        Object route = pool.getClass().getMethod("route").invoke(pool);
        Object backend = route.getClass().getField("backend").get(route);
        boolean vector = (Boolean) backend.getClass().getMethod("isVector").invoke(backend);
        if (SCALAR) {
            assertThat(vector).isFalse();
        } else if (tested.getName().contains("others")
                || (Inside.suitsVectorCode() && !tested.getName().matches(".*v128.(Long|Double).*"))) {
            assertThat(vector).isTrue();
        }
    }

    private void assertSorts(Input input, int length) {
        Rows rows = Kernels.rows(tested, input, length, length);
        rows.call(tested, "sort", rows.from, rows.to);
        rows.assertSorted(isDescending());
    }

    private Stream<Rows> inputs() {
        return Stream.of(Input.values())
                .flatMap(input -> IntStream.of(
                                0,
                                9,
                                100,
                                input == Input.DESCENDING || input == Input.CLUSTERS || input == Input.RANDOM
                                        ? 4100
                                        : 700)
                        .mapToObj(length -> Kernels.rows(tested, input, length, length)));
    }

    private boolean isDescending() {
        return tested.getName().contains("descending");
    }
}
