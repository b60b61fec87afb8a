package io.sortsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.generator.internal.config.Configuration;
import io.sortsmith.generator.internal.emit.facades.Sources;
import io.sortsmith.generator.internal.emit.text.Header;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the generator writes below {@code internal}. */
class EngineCopyTest {
    private static final List<SourceFile> SORTS = sources("byte,double,float:long", "none", "256", "columns", false);

    @Test
    void theEngineIsCopiedWithAHeaderAndAnotherPrefix() throws IOException {
        String original =
                Files.readString(Path.of("../src/engine/src/main/java/io/sortsmith/engine/quicksort/Quicksort.java"));
        assertThat(SORTS)
                .contains(new SourceFile(
                        "p/internal/quicksort/Quicksort.java",
                        Header.TEXT + original.replace("io.sortsmith.engine", "p.internal")));
        assertThat(SORTS).noneMatch(file -> file.text().contains("io.sortsmith"));
    }

    @Test
    void withoutVectorsOnlyTheCompleteSortsAndTheirKernelsAreWritten() {
        assertThat(SORTS.stream().filter(file -> file.packageName().equals("p")).map(SourceFile::className))
                .containsExactlyInAnyOrder("ByteBitonic", "DoubleBitonic", "FloatLongBitonic");
        assertThat(SORTS.stream().map(SourceFile::className))
                .contains("IntBitonic16v256", "LongBitonic16v256", "LongLongBitonic8v256")
                .doesNotContain("IntBitonic3v256", "LongLongBitonic16v256", "LongBitonicRanges256", "IntBitonic16v512")
                .doesNotContain("SortsmithKernelGate", "SortsmithThread");
    }

    @Test
    void configurationsThatShareAPackageAgreeOnEveryInternalFile() {
        Map<String, String> texts = new HashMap<>();
        SORTS.forEach(file -> texts.put(file.path(), file.text()));
        List<SourceFile> others = new ArrayList<>(sources("double", "2", "128", "paper", true));
        assertThat(others).anyMatch(file -> file.className().equals("SortsmithThread"));
        others.addAll(sources("float:long", "1", "256", "columns", true));
        assertThat(others.stream().filter(file -> file.packageName().startsWith("p.internal")))
                .allMatch(file -> texts.getOrDefault(file.path(), file.text()).equals(file.text()));
    }

    private static List<SourceFile> sources(String types, String vectors, String bits, String layout, boolean others) {
        return Sources.of(Configuration.parse(
                "p",
                types,
                vectors,
                bits,
                layout,
                others ? "descending" : "ascending",
                others ? "package-private" : "public",
                "narrower",
                "17",
                others,
                List.of()));
    }
}
