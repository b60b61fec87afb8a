package io.sortsmith.benchmarks.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    private static final String PAGE = """
            Before.
            <!-- processor -->
            The processor is One.
            <!-- /processor -->
            <!-- short -->
            An old table.
            <!-- /short -->
            After.
            """;

    @Test
    void aRunOnThePagesProcessorRewritesItsTablesAndKeepsTheProse(@TempDir Path docs) throws IOException {
        Path page = Files.writeString(docs.resolve("performance.md"), PAGE);

        new Manual(docs).update("One", results("JDK 17", 3), false);
        new Manual(docs).update("One", results("JDK 25", 4), false);

        assertThat(Files.readString(page)).isEqualTo(PAGE.replace("An old table.\n", """

                |  | JDK 17 | JDK 25 |
                |---|---|---|
                | ints | 3.0 ±0% | 4.0 ±0% |

                """));
    }

    @Test
    void anotherProcessorGetsItsOwnPageUntilItHasAWholeRun(@TempDir Path docs) throws IOException {
        Path page = Files.writeString(docs.resolve("performance.md"), PAGE);
        Path ownPage = docs.resolve("results/Two.md");

        new Manual(docs).update("Two", results("JDK 17", 3), false);

        assertThat(Files.readString(page)).isEqualTo(PAGE);
        assertThat(Files.readString(ownPage)).startsWith("# Two\n").contains("| ints | 3.0 ±0% |");

        new Manual(docs).update("Two", results("JDK 17", 5), true);

        assertThat(Files.readString(page)).contains("The processor is Two.", "| ints | 5.0 ±0% |");
        assertThat(ownPage).doesNotExist();
    }

    private static Results results(String jvm, double ratio) {
        Results results = new Results();
        results.add(jvm, new Sample("short", "ints", ratio, ratio, ratio, 1, 0));
        return results;
    }
}
