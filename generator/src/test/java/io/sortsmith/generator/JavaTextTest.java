package io.sortsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.generator.internal.emit.text.Imports;
import io.sortsmith.generator.internal.emit.text.Indenter;
import io.sortsmith.generator.internal.emit.text.JavaText;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The classes that finish the text of a template. */
class JavaTextTest {
    @Test
    void commentsAndLiteralsAreMaskedInTheirPlaces() {
        assertThat(JavaText.masked("a('\"', \"\\\"//\") / b; // it's\n/* \"\n*/c"))
                .isEqualTo("a(000, 000000) / b;        \n    \n  c");
        assertThat(JavaText.closing("a[b[0] + f(1)] + c[2]", 1)).isEqualTo(13);
    }

    @Test
    void onlyTheClassesOfOtherPackagesThatTheCodeNamesAreImported() {
        String body = """
                /** Names Remarked. */
                class A extends Near {
                    char quote = '"';
                    Far far = other.Qualified.of("Quoted", Map.Entry.class, Arrays.class);
                }
                """;
        Map<String, String> packages =
                Map.of("Near", "p", "Far", "p.q", "Remarked", "r", "Quoted", "r", "Qualified", "r", "Entry", "r");
        SourceFile file = new SourceFile("p/A.java", "// One; two;\n\npackage p;\n\n" + body);
        assertThat(Imports.add(Imports.addOfJdk(file), packages::get).text())
                .isEqualTo("// One; two;\n\npackage p;\n\nimport p.q.Far;\nimport java.util.Arrays;\n\n" + body);
        assertThat(Imports.add(file, name -> null)).isEqualTo(file);
    }

    @Test
    void linesAreIndentedByTheBracesOfTheCodeAlone() {
        assertThat(Indenter.layOut("""
                        class A {

                      /**
                   * Opens {@code {}.
                 */
                void f() {
                          g("{", '}'); // {
                int x = 1
                + 2;


                h();

                }
                }
                """)).isEqualTo("""
                class A {
                    /**
                     * Opens {@code {}.
                     */
                    void f() {
                        g("{", '}'); // {
                        int x = 1
                                + 2;

                        h();
                    }
                }
                """);
    }

    @Test
    void longLinesAreBrokenOutsideLiteralsAndLoseNothing() {
        String literal = "\"" + "a, b + c ".repeat(8) + "\"";
        String source =
                "/** " + "word ".repeat(40) + "*/\nint x = f(" + literal + ", " + "g(1, 2) + ".repeat(20) + "3);";
        String text = Indenter.layOut(source);
        assertThat(text.lines()).allMatch(line -> line.length() <= 120).anyMatch(line -> line.contains(literal));
        assertThat(JavaText.masked(text)).isEqualToIgnoringWhitespace(JavaText.masked(source));
        assertThat(text.split("word", -1)).hasSize(41);
        assertThat(Indenter.layOut(text)).isEqualTo(text);
    }
}
