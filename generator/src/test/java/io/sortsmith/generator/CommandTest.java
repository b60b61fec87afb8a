package io.sortsmith.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest {
    @Test
    void hasHelpAndAVersion() {
        assertThat(Run.of("--help").ok()).contains("Examples:", "Exit status:");
        assertThat(Run.of("show", "--help").ok()).contains("sortsmith show IntBitonic1v");
        assertThat(Run.of("--version").ok()).containsPattern("sortsmith \\d+\\.\\d+");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "sort",
                "show",
                "show IntBitonic17v",
                "show ByteIntBitonic1v",
                "show bitonic:0",
                "verify odd-even:1025",
                "verify missing.txt",
                "verify .",
                "show bitonic:4 --format png",
                "show bitonic:4 --bits 128,256",
                "generate --types int"
            })
    void refusesBadUsage(String line) {
        assertThat(Run.of(Pattern.compile(" ")
                                .splitAsStream(line)
                                .filter(word -> !word.isEmpty())
                                .toArray())
                        .refusal())
                .isNotBlank();
    }

    @Test
    void verifyHasAStatusForEachVerdict() {
        assertThat(Run.of("verify", "IntBitonic16v").ok()).contains("proved: sorts", "apply exactly this network");
        assertThat(Run.withInput("0:1,1:2,0:1,1:2", "verify", "-").ok()).contains("redundant: 1:2 in layer 4");
        Run broken = Run.withInput("0:1,1:2", "verify", "-");
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.out().lines()).contains("counterexample: 1 1 0");
        Run hurried = Run.of("verify", "odd-even:64", "--time-limit", 0);
        assertThat(hurried.status()).isEqualTo(3);
        assertThat(hurried.out()).contains("undecided");
    }

    @Test
    void drawsOverlappingComparatorsSideBySide() {
        assertThat(Run.of("show", "odd-even:4").ok()).isEqualTo("""
                odd-even:4

                   0 ---o---o---------
                        |   |
                   1 ---o---|-o---o---
                            | |   |
                   2 ---o---o-|---o---
                        |     |
                   3 ---o-----o-------
                """);
    }

    @Test
    void showsFiguresAndSteps() {
        assertThat(Run.of("show", "odd-even:16", "--format", "stats").ok())
                .contains("comparators: 63 (best known: 60)", "depth: 10 (best known: 9)");
        assertThat(Run.of("show", "IntBitonic16v", "--format", "stats").ok())
                .containsPattern("vector operations +688 +1856");
        assertThat(Run.of("show", "IntBitonic1v", "--bits", 256, "--layout", "paper", "--format", "steps")
                        .ok())
                .contains("step 4: exchange within v0  indexes 7 6 5 4 3 2 1 0  mask 0xF0");
    }

    @Test
    void fileNamesStayText(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("<b>&{{data}}$1 \\u002a@x.txt"), "0:1 # </script>");
        String svg = Run.of("show", file, "--format", "svg").ok();
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
                        .getElementsByTagName("title")
                        .item(0)
                        .getTextContent())
                .isEqualTo(file.getFileName().toString());
        assertThat(Run.of("show", file, "--format", "html").ok())
                .doesNotContain("<b>")
                .contains("{{data}}$1");
        assertThat(Run.of("show", file, "--format", "java").ok()).doesNotContain("<b>", "\\u", "@x");
        assertThat(Run.of("show", file, "--output", file).refusal()).contains("own file");
    }

    @Test
    void verifyTriesEveryNetworkAndExitsWithTheWorstStatus() {
        assertThat(Run.of("verify", "best:4", "median:5").ok()).contains("best:4", "median:5");
        Run failing = Run.withInput("0:1,1:2", "verify", "-", "best:4");
        assertThat(failing.status()).isEqualTo(1);
        assertThat(failing.out()).contains("does not sort", "proved");
        Run missing = Run.withInput("0:1,1:2", "verify", "no-such-file", "-", "best:4");
        assertThat(missing.refusal()).contains("no such file");
        assertThat(missing.out()).contains("does not sort", "proved");
    }

    @Test
    void compareWritesJson() {
        assertThat(Run.withInput("0:1,1:2", "compare", "-", "best:3", "--format", "json", "--bits", "none")
                        .ok())
                .isEqualTo("""
      [{"network":"standard input","job":"sort","verdict":"does not sort","inputs":3,"size":2,"bestKnownSize":3,\
      "depth":2,"bestKnownDepth":3,"vectorOperations":null,"operationsWithoutTwoSourcePermutes":null},
       {"network":"best:3","job":"sort","verdict":"proved","inputs":3,"size":3,"bestKnownSize":3,\
      "depth":3,"bestKnownDepth":3,"vectorOperations":null,"operationsWithoutTwoSourcePermutes":null}]
      """);
        assertThat(Run.of("compare", "best:3", "best:4", "--format", "svg").refusal())
                .contains("text and json");
    }
}
