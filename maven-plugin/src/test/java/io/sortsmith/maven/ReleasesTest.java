package io.sortsmith.maven;

import static io.sortsmith.maven.Poms.plugin;
import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.generator.internal.config.Configuration;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasesTest {
    private static final String JAVA_8 = "<maven.compiler.release>8</maven.compiler.release>";

    @TempDir
    Path folder;

    @Test
    void theXmlThatItPrintsIsAllThatAMultiReleaseJarNeeds() throws Exception {
        List<String> warnings = warnings("512", "8", JAVA_8, "");
        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0)).contains("${project.build.directory}/generated-sources/sortsmith-17");
        assertThat(warnings("512", "8", JAVA_8, xmlOf(warnings))).isEmpty();
        assertThat(warnings("512", "8", JAVA_8, xmlOf(warnings.subList(0, 1)))).containsExactly(warnings.get(1));
        for (String part : List.of("<multiReleaseOutput>true", "sortsmith-17", "--add-modules=")) {
            String broken = xmlOf(warnings).replace(part, part.substring(0, part.length() - 1));
            assertThat(warnings("512", "8", JAVA_8, broken)).containsExactly(warnings.get(0));
        }
    }

    @Test
    void aProjectBelowTheGeneratedCodesReleaseHearsOfEachWayOut() throws Exception {
        List<String> warnings = warnings("512", "17", "<maven.compiler.release>11</maven.compiler.release>", "");
        assertThat(warnings).singleElement().asString().contains("<bits>none</bits>", "<release>11</release>");
        assertThat(warnings("512", "11", JAVA_8, xmlOf(warnings))).isEmpty();
        assertThat(warnings("512", "17", JAVA_8, xmlOf(warnings))).hasSize(1);
        assertThat(warnings("512", "17", "<maven.compiler.source>1.8</maven.compiler.source>", ""))
                .singleElement()
                .asString()
                .contains("compiles for Java 8");
        assertThat(warnings("512", "17", JAVA_8, plugin("compiler", "<release>21</release>", "")))
                .isEmpty();
    }

    @Test
    void scalarCodeNeedsOnlyJava8() throws Exception {
        assertThat(warnings("none", "17", JAVA_8, "")).isEmpty();
        assertThat(warnings("none", "8", JAVA_8, "")).isEmpty();
        assertThat(warnings("none", "17", "<maven.compiler.source>1.7</maven.compiler.source>", ""))
                .singleElement()
                .asString()
                .contains("compiles for Java 7", JAVA_8);
    }

    private static String xmlOf(List<String> warnings) {
        return warnings.stream()
                .map(warning -> warning.substring(warning.indexOf("<plugin>")))
                .collect(Collectors.joining())
                .replace("jar-plugin</artifactId>", "jar-plugin</artifactId><version>1</version>");
    }

    private List<String> warnings(String bits, String release, String properties, String plugins) throws Exception {
        Configuration configuration = Configuration.parse(
                "p", "int", "none", bits, "columns", "ascending", "public", "narrower", release, false, List.of());
        return new Releases(
                        Poms.read(folder, properties, "", plugins),
                        folder.resolve("target/generated-sources/sortsmith-17"))
                .warnings(configuration, false);
    }
}
