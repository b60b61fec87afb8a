package io.sortsmith.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs javac's linter and Error Prone on what the templates have written for the runtime. Those classes tell users' linters to
 * pass them by, so copies without that annotation are compiled.
 */
@Tag("linters")
class TemplateLintTest {
    private static final Path RUNTIME = Path.of("../../generated-runtime/target");
    private static final String SUPPRESSION = "@SuppressWarnings({\"all\", \"doclint:missing\"})";

    /** The runtime's own classes, and the loops of one type of each kind: plain, narrow, floating, pairs and buffers. */
    private static final String CHOSEN = "VectorSort|RowOrder|ItemOrder|ItemKey|Gates|Stables|Gather"
            + "|(Int|Char|Double|FloatLong|DoubleBuffer|LongIntBuffer)(?!Int|Long|Float|Double|Buffer)[A-Z]\\w*";

    /** What the templates do on purpose. */
    private static final List<String> MEANT = List.of(
            // They write Java 8.
            "[StatementSwitchToExpressionSwitch]",
            // Loops for keys alone take the same parameters as those for pairs.
            "The parameter 'values' is never read",
            "The parameter 'sourceValues' is never read",
            // These save a branch, a call, and room in a line of a scalar network.
            "[ShortCircuitBoolean]",
            ".isNaN(x)",
            "[AssignmentExpression]");

    @Test
    void theLintersFindNothing(@TempDir Path folder) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                "-J-XX:TieredStopAtLevel=1",
                "--add-modules=jdk.incubator.vector",
                "-Xlint:all,-path",
                "-Xmaxwarns",
                "1000",
                "-proc:none",
                "-XDcompilePolicy=simple",
                "--should-stop=ifError=FLOW",
                "-Xplugin:ErrorProne -XepAllErrorsAsWarnings",
                "-processorpath",
                System.getProperty("java.class.path"),
                "-cp",
                RUNTIME.resolve("classes") + File.pathSeparator + System.getProperty("java.class.path"),
                "-d",
                folder.toString()));
        Stream.of("api", "code", "comp", "file", "main", "model", "parser", "processing", "tree", "util")
                .forEach(
                        name -> command.add("-J--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED"));
        try (Stream<Path> files = Files.walk(RUNTIME.resolve("generated-sources"))) {
            for (Path file : files.filter(TemplateLintTest::isChosen).toList()) {
                String text = Files.readString(file);
                if (text.contains(SUPPRESSION) || file.toString().contains("runtime" + File.separator + "io")) {
                    command.add(Files.writeString(folder.resolve(file.getFileName()), text.replace(SUPPRESSION, ""))
                            .toString());
                }
            }
        }
        assertThat(folder.toFile().list())
                .contains(
                        "VectorSort.java",
                        "DoubleVectorTags.java",
                        "LongIntBufferMerge.java",
                        "CharBitonicRanges256.java");
        Process javac = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(javac.getInputStream().readAllBytes(), UTF_8);
        assertThat(output.lines()
                        .filter(line ->
                                line.contains(".java:") && MEANT.stream().noneMatch(line::contains)))
                .isEmpty();
        assertThat(javac.waitFor()).as(output).isZero();
    }

    /** The widths differ only in their numbers, so one stands for all. */
    private static boolean isChosen(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.matches("(" + CHOSEN + ")\\.java") && !name.matches(".*(?<!To)(128|512)\\.java");
    }
}
