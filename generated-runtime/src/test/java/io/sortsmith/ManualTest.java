package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    @Test
    void theExamplesCompileAndTheirAssertionsHold(@TempDir Path folder) throws Exception {
        List<String> examples = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/operations.md")))
                .results()
                .filter(block ->
                        Runtime.version().feature() >= 22 || !block.group(1).contains("java.lang.foreign"))
                .map(block -> "{\n" + block.group(1) + "}\n")
                .toList();
        assertThat(examples).hasSizeGreaterThan(5).allMatch(example -> example.contains("assert "));
        Path source = Files.writeString(
                folder.resolve("Examples.java"),
                "import io.sortsmith.*; import java.util.*; class Examples { public static void main(String[] arguments) {\n"
                        + String.join("", examples) + "System.out.println(VectorSort.status()); } }");
        assertThat(ChildJvm.java(List.of(
                        ChildJvm.MODULE, "-ea", "-Dsortsmith.mode=vector", "-cp", "target/classes", source.toString())))
                .contains("vector back end");
    }
}
