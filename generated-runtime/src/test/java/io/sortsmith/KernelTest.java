package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sortsmith.internal.dispatch.Inside;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Calls the generated classes directly. Those in {@code io.sortsmith.others} have no fallback, so run at their own width. */
@Tag("kernels")
class KernelTest {
    /** The first sort sets the width of the loops that all share, and the other tests in this JVM want the runtime's. */
    @BeforeAll
    static void letTheRuntimeSortFirst() {
        VectorSort.sort(new int[100]);
    }

    static Stream<Class<?>> kernels() {
        return Kernels.all().stream().filter(kernel -> !Kernels.isWrapper(kernel));
    }

    static Stream<Class<?>> wrappers() {
        return Kernels.all().stream().filter(Kernels::isWrapper);
    }

    @Test
    void theRuntimeShipsEveryKernel() {
        assertThat(kernels().filter(kernel -> kernel.getName().startsWith("io.sortsmith.kernels.")))
                .hasSize(6 * 3 * 16);
    }

    @Test
    void noNestedClassLetsACallerPastTheChecks() {
        assertThat(Kernels.all().stream().flatMap(kernel -> Stream.of(kernel.getDeclaredClasses())))
                .isNotEmpty()
                .allMatch(nested -> Modifier.isPrivate(nested.getModifiers()));
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void sortsExactlyItsSize(Class<?> kernel) throws Exception {
        assertVectorCodeServes(kernel);
        int size = Kernels.size(kernel);
        List<Input> inputs = List.of(Input.values());
        for (int seed = 0; seed < 2 * inputs.size(); seed++) {
            Rows rows = Kernels.rows(kernel, inputs.get(seed / 2), size, seed);
            for (int offset : new int[] {-1, rows.to + Input.MARGIN - size + 1, Integer.MAX_VALUE}) {
                assertThatThrownBy(() -> rows.call(kernel, "sort", offset))
                        .isInstanceOf(ArrayIndexOutOfBoundsException.class);
            }
            rows.assertUntouched();
            rows.call(kernel, "sort", rows.from);
            rows.assertSorted(kernel.getName().contains("descending"));
        }
    }

    /** The facades choose by the machine, so the widths that it lacks are reached through their supporting classes. */
    @ParameterizedTest
    @MethodSource("rangesOfEachWidth")
    void everyWidthSortsLengthsBeyondItsKernels(Class<?> ranges) {
        // Pairs get here only if they fill a vector.
        boolean pairs = Kernels.sortOf(ranges).getParameterTypes()[1].isArray();
        for (int length = pairs ? 16 : 0; length < 600; length += 1 + length / 14) {
            Rows rows = Kernels.rows(ranges, length % 3 == 0 ? Input.RANDOM : Input.SPECIALS, length, length);
            rows.call(ranges, "sort", rows.from, rows.to);
            rows.assertSorted(false);
        }
    }

    static Stream<Class<?>> rangesOfEachWidth() {
        return Kernels.matching(".*kernels.internal.*Ranges\\d+").stream();
    }

    @ParameterizedTest
    @MethodSource("shippedBareKernels")
    void everyShippedKernelSortsAtItsOwnWidth(Class<?> kernel) {
        Matcher name = Pattern.compile("(\\d+)v(\\d+)").matcher(kernel.getName());
        assertThat(name.find()).isTrue();
        int size = Integer.parseInt(name.group(1))
                * Integer.parseInt(name.group(2))
                / (kernel.getName().contains("Long") ? Long.SIZE : Integer.SIZE);
        Rows rows = Kernels.rows(kernel, Input.RANDOM, size, size);
        rows.call(kernel, "sort", rows.from);
        rows.assertSorted(false);
    }

    /** Those for floats and doubles are the same programs, on keys that their callers have converted. */
    static Stream<Class<?>> shippedBareKernels() {
        return Kernels.matching(".*kernels.internal.kernels.(Int|Long)+Bitonic\\d+v\\d+").stream();
    }

    @ParameterizedTest
    @MethodSource("wrappers")
    void mergesRunsOfAnyLengths(Class<?> wrapper) throws Exception {
        assertVectorCodeServes(wrapper);
        int most = 4 * Kernels.size(wrapper);
        Random random = new Random(most);
        for (int seed = 0; seed < 40; seed++) {
            Rows rows = Kernels.rows(
                    wrapper,
                    seed % 2 == 0 ? Input.RANDOM : Input.SPECIALS,
                    seed < 5 ? most : random.nextInt(most + 1),
                    seed);
            int middle = rows.from + random.nextInt(rows.to - rows.from + 1);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> rows.call(wrapper, "merge", rows.from, rows.to + 1, rows.to));
            rows.call(wrapper, "sort", rows.from, middle);
            rows.call(wrapper, "sort", middle, rows.to);
            rows.call(wrapper, "merge", rows.from, middle, rows.to);
            rows.assertSorted(wrapper.getName().contains("descending"));
        }
    }

    private static void assertVectorCodeServes(Class<?> kernel) throws Exception {
        if (kernel.getName().contains("others")) {
            // A class that can fall back has to read which width serves.
            assertThat(Files.readString(Path.of(
                            "target/generated-test-sources/sortsmith",
                            kernel.getName().replace('.', '/') + ".java")))
                    .doesNotContain("own.bits", "gate().sort", "gate().merge");
        } else if (Inside.suitsVectorCode() && !kernel.getName().matches(".*v128.(Long|Double).*")) {
            assertThat(kernel.getMethod("isWarm").invoke(null)).isEqualTo(true);
        }
    }

    @ParameterizedTest
    @MethodSource("wrappers")
    void sortsEveryLengthWithoutLosingAValue(Class<?> wrapper) throws Exception {
        assertVectorCodeServes(wrapper);
        int most = Kernels.size(wrapper);
        for (int length = 0; length <= most; length++) {
            Rows rows = Kernels.rows(wrapper, length % 3 == 0 ? Input.RANDOM : Input.SPECIALS, length, length);
            rows.call(wrapper, "sort", rows.from, rows.to);
            rows.assertSorted(wrapper.getName().contains("descending"));
        }
        Random random = new Random(most);
        for (Input input : Input.values()) {
            Rows rows = Kernels.rows(wrapper, input, most + 1 + random.nextInt(9 * most), 0);
            rows.call(wrapper, "sort", rows.from, rows.to);
            rows.assertSorted(wrapper.getName().contains("descending"));
        }
    }
}
