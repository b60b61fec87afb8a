package io.sortsmith.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
    private static final String FOUR = "0:1,2:3\n0:2,1:3\n1:2\n";

    /** The first is what the JSON export writes, and the second what the pairs export writes. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"N\":4,\"L\":5,\"D\":3,\"symmetric\":true,\"nw\":[[0,1],[2,3],[0,2],[1,3],[1,2]]}\n",
                FOUR,
                "# four\r\n\r\n 0 : 1 , 2:3, # first\r\n0:2 1:3\r\n1:2",
                "[(0,1),(2,3)]\n[(0,2),(1,3)]\n[(1,2)]",
                "[[0, 1], [2, 3], [0, 2], [1, 3], [1, 2],]",
                "[[(0,1),(2,3)],[(0,2),(1,3)],[(1,2)]]",
                "(1,2),(3,4),(1,3),(2,4),(2,3)",
                "# note\n{\"nw\": [[[0,1],[2,3]], [[0,2],[1,3]], [[1,2]],], \"by\": {\"who\": \"#\"},}"
            })
    void readsEveryNotationInEveryEncoding(String text) {
        for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            for (String mark : List.of("", "\uFEFF")) {
                Run run = Run.withInput((mark + text).getBytes(charset), "show", "-", "--format", "pairs");
                assertThat(run.ok()).isEqualTo(FOUR);
                assertThat(run.err().contains("1-based")).isEqualTo(text.startsWith("(1"));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[(0,1),(2,2)] | line 1, column 8: wire 2 is paired with itself",
                "0:1,2:~3:4 | line 1, column 5: this pair has no second wire",
                "[(0,1,2)] | line 1, column 7: expected ')'",
                "[(0,1) | but found the end of the input",
                "[(-1,1)] | '-1' is not a whole number",
                "0:1024 | beyond the limit of 1024 wires",
                "0:99999999999 | is not a whole number",
                "[[[[[[[[[[0,1]]]]]]]]]] | nested deeper",
                "{\"x\":[[[[[[[[[[0]]]]]]]]]]} | nested deeper",
                "{\"N\":2,~\"L\":2,\"nw\":[[0,1]]} | line 2, column 5: L is 2, but the list has 1",
                "{\"D\":2,\"nw\":[[0,1]]} | D is 2",
                "{\"N\":2,\"nw\":[[0,2]]} | line 1, column 14: wire 2 does not exist",
                "{\"nw\":[[0,1.5]]} | is not a whole number",
                "{\"nw\":[[0]]} | a pair has two wires",
                "{\"N\":2} | is missing",
                "{\"nw\":[[0,1] | not valid JSON",
                "{\"nw\":[[0,1]]} {} | more after the network",
                "~# nothing | no comparators"
            })
    void saysWhereAndWhatIsWrong(String text, String message) {
        assertThat(Run.withInput(text.replace('~', '\n'), "verify", "-").refusal())
                .contains(message);
    }

    @Test
    void givesNoAdviceMeantForProgrammers() {
        assertThat(Run.withInput("{\"N\": NaN}", "verify", "-").refusal())
                .contains("'NaN'")
                .doesNotContain("JsonReadFeature");
    }

    @Test
    void refusesOversizedInput() {
        assertThat(Run.withInput("0:1\n".repeat(1_100_000), "verify", "-").refusal())
                .contains("limit of 4 MB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "pairs"})
    void readsItsOwnExports(String format) {
        for (String name : List.of("FloatBitonic7v", "odd-even:24", "bitonic:1024")) {
            String exported = Run.of("show", name, "--format", format).ok();
            assertThat(Run.withInput(exported, "show", "-", "--format", format).ok())
                    .isEqualTo(exported);
        }
    }
}
