package io.sortsmith.maven;

import io.sortsmith.generator.internal.config.Configuration;
import io.sortsmith.maven.Pom.Tool;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a build compiles the generated classes for the releases of Java that they need, and says what to add. A
 * build can arrange that in ways unknown here, so these are only warnings.
 */
final class Releases {
    /** Scalar code is Java 8, which is also the most that the compiler's plugin assumes if it is told nothing. */
    private static final int SCALAR_RELEASE = 8;

    private static final Pattern MULTI_RELEASE = Pattern.compile("Multi-Release:\\s*true", Pattern.CASE_INSENSITIVE);

    private static final String TOO_OLD = """
            The generated classes need Java 8, and this project compiles for Java %d. Add this to the properties of your pom:
            <maven.compiler.release>8</maven.compiler.release>""";
    private static final String NO_VECTORS = """
            The generated classes need Java 17, and this project compiles for Java %d. Either raise that, with the property
            <maven.compiler.release>17</maven.compiler.release>
            or ask sortsmith-maven-plugin for scalar code alone, with
            <bits>none</bits>
            or ask it for a multi-release jar, with
            <release>%d</release>
            and add this to your pom:
            """;
    private static final String COMPILER = """
            <plugin>
              <artifactId>maven-compiler-plugin</artifactId>
              <version>3.16.0</version>
              <executions>
                <execution>
                  <id>vector-code</id>
                  <goals><goal>compile</goal></goals>
                  <configuration>
                    <release>17</release>
                    <multiReleaseOutput>true</multiReleaseOutput>
                    <compileSourceRoots>
                      <root>%s</root>
                    </compileSourceRoots>
                    <compilerArgs><arg>--add-modules=jdk.incubator.vector</arg></compilerArgs>
                  </configuration>
                </execution>
              </executions>
            </plugin>""";
    private static final String JAR = """
            <plugin>
              <artifactId>maven-jar-plugin</artifactId>
              <configuration>
                <archive><manifestEntries><Multi-Release>true</Multi-Release></manifestEntries></archive>
              </configuration>
            </plugin>""";

    private final Pom pom;
    private final Path versioned;

    /** The folder is the one that a multi-release jar's vector code has, or would have. */
    Releases(Pom pom, Path versioned) {
        this.pom = pom;
        this.versioned = versioned;
    }

    List<String> warnings(Configuration configuration, boolean forTests) {
        int release = projectsRelease(forTests);
        List<String> warnings = new ArrayList<>();
        if (release < SCALAR_RELEASE) {
            warnings.add(TOO_OLD.formatted(release));
        }
        if (configuration.isMultiRelease() && !forTests) {
            if (pom.configurations(Tool.COMPILER, "compile").stream().noneMatch(this::compilesVectorCode)) {
                warnings.add("Nothing compiles the generated vector code, so scalar code will serve on every JVM."
                        + " Add this to your pom:\n" + compiler());
            }
            if (pom.configurations(Tool.JAR, "jar").stream().noneMatch(this::declaresMultiRelease)) {
                warnings.add("The jar's manifest does not say that it is a multi-release jar, so no JVM will find the"
                        + " vector code. Add this to your pom:\n" + JAR);
            }
        } else if (configuration.hasVectors()
                && !configuration.isMultiRelease()
                && release < Configuration.VECTOR_RELEASE) {
            warnings.add(NO_VECTORS.formatted(release, Math.max(release, SCALAR_RELEASE)) + compiler() + "\n" + JAR);
        }
        return warnings;
    }

    /** The highest of those executions of the compiler that write the jar's ordinary classes. */
    private int projectsRelease(boolean forTests) {
        return pom.configurations(Tool.COMPILER, forTests ? "testCompile" : "compile").stream()
                .filter(configuration -> !isVersioned(configuration))
                .mapToInt(configuration -> releaseOf(configuration, forTests))
                .max()
                .orElse(SCALAR_RELEASE);
    }

    private int releaseOf(@Nullable Object configuration, boolean forTests) {
        for (String name : List.of("testRelease", "release", "testSource", "source")) {
            String value = pom.value(configuration, name, "maven.compiler." + name);
            if (!value.isEmpty() && (forTests || !name.startsWith("test"))) {
                String number = value.replaceFirst("^1\\.", "");
                return number.matches("\\d{1,3}") ? Integer.parseInt(number) : Integer.MAX_VALUE;
            }
        }
        return SCALAR_RELEASE;
    }

    private boolean isVersioned(@Nullable Object configuration) {
        return Boolean.parseBoolean(pom.value(configuration, "multiReleaseOutput", ""))
                || pom.value(configuration, "outputDirectory", "").contains("META-INF");
    }

    private boolean compilesVectorCode(@Nullable Object configuration) {
        String arguments = pom.value(configuration, "compilerArgs|compilerArguments?", "");
        return isVersioned(configuration)
                && pom.value(configuration, "compileSourceRoots", "").contains(String.valueOf(versioned.getFileName()))
                && (ModuleFlag.FLAG.matcher(arguments).find()
                        || ModuleFlag.READS.matcher(arguments).find());
    }

    private boolean declaresMultiRelease(@Nullable Object configuration) {
        String archive = pom.value(configuration, "archive", "");
        // A manifest in a file, which another plugin may write, cannot be judged here.
        return MULTI_RELEASE.matcher(archive).find() || archive.contains(".MF");
    }

    private String compiler() {
        Path build = Path.of(pom.project.getBuild().getDirectory());
        Path base = pom.project.getBasedir().toPath();
        String root = versioned.startsWith(build)
                ? "${project.build.directory}/" + build.relativize(versioned)
                : versioned.startsWith(base)
                        ? "${project.basedir}/" + base.relativize(versioned)
                        : versioned.toString();
        return COMPILER.formatted(root.replace('\\', '/').replace("&", "&amp;"));
    }
}
