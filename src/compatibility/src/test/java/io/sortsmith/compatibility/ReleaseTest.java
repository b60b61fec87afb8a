package io.sortsmith.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files in {@code released} were written by the releases themselves. */
class ReleaseTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @Test
    void everythingThatWasReleasedIsStillThere(@TempDir Path scratch) throws Exception {
        Set<String> today = Surface.of(Path.of("../.."), scratch);
        List<String> released = new ArrayList<>();
        try (DirectoryStream<Path> listings = Files.newDirectoryStream(RELEASED, "surface-*.txt")) {
            for (Path listing : listings) {
                released.addAll(Files.readAllLines(listing));
            }
        }
        assertThat(released)
                .as("one line of each kind that the guard must cover")
                .contains(
                        "io.sortsmith.ItemOrder: public void sort(E[])",
                        "property sortsmith.warmup",
                        "command search: --minimize",
                        "p.DoubleBitonic: public static boolean warmUp()",
                        "p.DoubleBitonic2v: public static int vectorBits()",
                        "p.DoubleBitonic: public static void merge(double[], int, int, int)",
                        "p.ByteMerge2_2: public static void merge(byte[], int)");
        assertThat(released.stream().filter(line -> !today.contains(line))).isEmpty();
        assertThat(today.stream().filter(line -> line.contains(": exports ")))
                .as("no internal package is exported")
                .allMatch(released::contains);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pairs", "json"})
    void itsExportsOpenWhole(String format) throws Exception {
        Path file = RELEASED.resolve("odd-even-24." + format);
        assertThat(Surface.run("show", file.toString(), "--format", format))
                .isEqualToNormalizingNewlines(Files.readString(file));
        assertThat(Surface.run("verify", file.toString())).contains("24 inputs, 127 comparators", "proved");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "stats", "steps", "pairs", "json", "svg", "html", "java", "listing", "c", "tikz"})
    void itsFormatsAreStillKnown(String format) {
        assertThat(Surface.run("show", "IntBitonic1v", "--format", format)).isNotBlank();
    }

    @ParameterizedTest
    @ValueSource(strings = {"generator", "maven-plugin", "generated-runtime"})
    void eachPublishedJarHoldsTheLicence(String module) throws IOException {
        assertThat(Path.of("../..", module, "target/classes/META-INF/LICENSE"))
                .hasSameTextualContentAs(Path.of("../../LICENSE"));
    }
}
