package io.sortsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The names that users give to exported code, and those by which they ask for a network. */
class NamesTest {
    @ParameterizedTest
    @ValueSource(strings = {"record", "var", "Math", "Gate", "Override", "IntVector", "SortsmithJvm"})
    void aNameThatJavaWouldNotCompileIsRefused(String name) {
        assertThat(Run.of("show", "best:4", "--format", "java", "--name", name).refusal())
                .contains("Invalid name '" + name + "'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sort", "Sortsmith", "IntBest4", "java"})
    void aNameThatClashesWithNoClassCompiles(String name, @TempDir Path folder) throws Exception {
        String source =
                Run.of("show", "best:4", "--format", "java", "--name", name).ok();
        Files.writeString(
                Files.createDirectories(folder.resolve("p")).resolve(name + ".java"),
                source.replace("com.example.sort", "p"));
        try (URLClassLoader loader = Javac.compile(folder)) {
            assertThat(loader.loadClass("p." + name).getField("SIZE").getInt(null))
                    .isEqualTo(4);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "int32_t",
                "struct",
                "main",
                "memcpy",
                "index",
                "SIZE_MAX",
                "__m256i",
                "_Bool",
                "_STDINT_H",
                "template",
                "qsort",
                "select"
            })
    void aNameThatCWouldNotCompileIsRefused(String name) {
        assertThat(Run.of("show", "IntBitonic1v", "--format", "c", "--name", name)
                        .refusal())
                .contains("Invalid name '" + name + "'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"select", "record", "strange_sort", "sort_t", "_Sort", "_Order", "__sort4", "_SORT"})
    void scalarCMayHaveANameThatNoneOfItsHeadersHas(String name) {
        assertThat(Run.of("show", "best:4", "--format", "c", "--name", name).ok())
                .contains("void " + name + "(");
    }

    @Test
    void optionsMayStandBetweenNetworks() {
        assertThat(Run.of("compare", "best:16", "--bits", 256, "bitonic:16").ok())
                .isEqualTo(Run.of("compare", "best:16", "bitonic:16", "--bits", 256)
                        .ok());
        assertThat(Run.of("verify", "best:4", "--bits", 256, "best:5").ok()).contains("4 inputs", "5 inputs");
        assertThat(Run.of("compare", "best:16").refusal()).contains("name two or more");
    }

    @Test
    void anOptionThatTakesNoKernelSaysSo(@TempDir Path folder) {
        for (Run run : new Run[] {
            Run.of("search", 32, "--from", "IntBitonic16v"), Run.generate(folder, "--network", "IntBitonic16v")
        }) {
            assertThat(run.refusal()).contains("and no kernel", "show IntBitonic16v --format pairs");
        }
        assertThat(Run.of("search", 32, "--from", "missing").refusal())
                .contains("no such file")
                .doesNotContain("kernel");
        assertThat(Run.of("show", "missing").refusal()).contains("a kernel such as");
    }
}
