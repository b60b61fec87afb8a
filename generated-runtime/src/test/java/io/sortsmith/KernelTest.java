package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sortsmith.internal.dispatch.Inside;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Calls the generated kernels directly. Those in {@code io.sortsmith.others} have no fallback, so run at their own width. */
@Tag("kernels")
class KernelTest {
    static Stream<Class<?>> kernels() {
        return Kernels.all().stream().filter(kernel -> !Kernels.isWrapper(kernel));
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

    private static void assertVectorCodeServes(Class<?> kernel) throws Exception {
        if (kernel.getName().contains("others")) {
            // A class that can fall back has to read which width serves.
            assertThat(Files.readString(Path.of(
                            "target/generated-test-sources/sortsmith",
                            kernel.getName().replace('.', '/') + ".java")))
                    .doesNotContain("own.bits");
        } else if (Inside.suitsVectorCode() && !kernel.getName().matches(".*v128.(Long|Double).*")) {
            assertThat(kernel.getMethod("isWarm").invoke(null)).isEqualTo(true);
        }
    }
}
