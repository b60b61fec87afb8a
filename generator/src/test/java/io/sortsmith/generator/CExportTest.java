package io.sortsmith.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles exported headers with gcc and runs them: natively up to 256 bits where AVX2 is there, and else on SIMDe. */
class CExportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "IntBitonic5v, 256, int_bitonic_5v, int32_t, 40,",
        "IntBitonic5v, 512, int_bitonic_5v, int32_t, 80,",
        "LongBitonic3v, 256, long_bitonic_3v, int64_t, 12,",
        "DoubleBitonic2v, 512, double_bitonic_2v, double, 16,",
        "FloatBitonic4v, 128, float_bitonic_4v, float, 16,",
        "ByteBitonic2v, 256, byte_bitonic_2v, int8_t, 64,",
        "ShortBitonic2v, 512, short_bitonic_2v, int16_t, 64,",
        "IntIntBitonic3v, 512, int_int_bitonic_3v, int32_t, 48, int32_t",
        "FloatLongBitonic2v, 256, float_long_bitonic_2v, float, 8, int64_t",
        "best:13, 256, int_best_13, int32_t, 13,",
        "best:10, none, int_best_10, int32_t, 10,",
        "best:10, none, double_best_10, double, 10,",
        "best:13, 256, float_best_13, float, 13,",
        "best:7, 512, long_best_7, int64_t, 7,"
    })
    void theHeaderSorts(String network, String bits, String function, String key, int size, String value)
            throws Exception {
        boolean natively = !bits.equals("512")
                && Files.exists(Path.of("/proc/cpuinfo"))
                && Files.readString(Path.of("/proc/cpuinfo")).contains(" avx2");
        assumeTrue(
                System.getenv("REQUIRE_TOOLS") != null
                        || (Files.exists(Path.of("/usr/bin/gcc"))
                                && (natively || Files.exists(Path.of("/usr/include/simde")))),
                "needs gcc and SIMDe");
        Run.of(
                        "show",
                        network,
                        "--type",
                        function.substring(0, function.indexOf('_')),
                        "--bits",
                        bits,
                        "--format",
                        "c",
                        "--output",
                        folder.resolve("kernel.h"))
                .ok();
        Files.writeString(folder.resolve("main.c"), """
                #include <stdlib.h>
                #include "kernel.h"
                int main(void) {
                    enum { N = %d };
                    for (int round = 0; round < 500; round++) {
                        %2$s keys[N + 1], before[N + 1];
                        %3$s values[N];
                        long balance = 0;
                        for (int i = 0; i <= N; i++) keys[i] = before[i] = (%2$s) (rand() %% (2 + round %% 200) - 100);
                        for (int i = 0; i < N; i++) values[i] = i;
                        %4$s(%5$s);
                        for (int i = 0; i < N; i++) {
                            if (i > 0 && keys[i - 1] > keys[i]) return 1;
                            balance += (long) (keys[i] * keys[i] - before[i] * before[i]) + values[i] - i;
                            if (%6$d && before[values[i]] != keys[i]) return 2;
                        }
                        if (balance != 0 || keys[N] != before[N]) return 3;
                    }
                    return 0;
                }
                """.formatted(
                        size,
                        key,
                        value == null ? "int" : value,
                        function,
                        value == null ? "keys" : "keys, values",
                        value == null ? 0 : 1));
        Shell outcome = shell("gcc -std=c99 -Wall -Werror -Wno-psabi "
                + (natively ? "-mavx2" : "-DSIMDE_ENABLE_NATIVE_ALIASES") + " main.c -o main && ./main");
        assertThat(outcome.status()).as(outcome.output()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"best:8 --select 0-1, best:8", "IntBitonic4v --bits 256, IntBitonic4v --bits 512"})
    void twoFunctionsOfOneNameClashUnlessOneIsRenamed(String one, String other) throws Exception {
        assumeCompiler();
        export(one, "one.h");
        export(other, "other.h");
        export(other + " --name renamed", "renamed.h");
        String compile = "gcc -mavx512f -fsyntax-only -xc /dev/null -include one.h -include ";
        assertThat(shell(compile + "other.h").output()).contains("redefinition");
        assertThat(shell(compile + "one.h -include renamed.h")).isEqualTo(new Shell(0, ""));
        assertThat(folder.resolve("renamed.h")).content().contains("void renamed(");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-include immintrin.h"})
    void wideHeadersCompileAsCppWithoutAWarning(String earlierInclude) throws Exception {
        assumeCompiler();
        export("IntBitonic4v", "ints.h");
        export("LongLongBitonic2v", "pairs.h");
        Files.writeString(folder.resolve("main.cc"), """
                #include "ints.h"
                #include "pairs.h"
                void sort(int32_t *a, int64_t *keys, int64_t *values) { int_bitonic_4v(a); long_long_bitonic_2v(keys, values); }
                """);
        assertThat(shell("g++ -O2 -Wall -Werror -mavx512f -c main.cc " + earlierInclude))
                .isEqualTo(new Shell(0, ""));
    }

    private static void assumeCompiler() {
        assumeTrue(
                System.getProperty("os.arch").matches("amd64|x86_64")
                        && (System.getenv("REQUIRE_TOOLS") != null || Files.exists(Path.of("/usr/bin/g++"))),
                "needs g++ on x86");
    }

    private void export(String arguments, String file) {
        Run.of(Stream.concat(Stream.of(("show " + arguments + " --output").split(" ")), Stream.of(folder.resolve(file)))
                        .toArray())
                .ok();
    }

    private record Shell(int status, String output) {}

    private Shell shell(String command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Shell(process.waitFor(), output);
    }
}
