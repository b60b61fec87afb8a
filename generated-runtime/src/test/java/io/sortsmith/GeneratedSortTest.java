package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sortsmith.internal.dispatch.Inside;
import java.lang.reflect.Method;
import java.util.Random;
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
            rows.assertSorted(sort.getName().contains("descending"));
        }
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
        rows.assertSorted(tested.getName().contains("descending"));
    }
}
