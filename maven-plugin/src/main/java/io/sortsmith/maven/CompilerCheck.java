package io.sortsmith.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Finds out whether javac will see the Vector API. A build can arrange that in ways unknown here, so it only warns. */
final class CompilerCheck {
    private static final String MODULE = "jdk.incubator.vector";

    static final String ADVICE = """
            The generated classes will not compile without --add-modules jdk.incubator.vector. Add this to your pom:
            <plugin>
              <artifactId>maven-compiler-plugin</artifactId>
              <configuration>
                <compilerArgs>
                  <arg>--add-modules</arg>
                  <arg>jdk.incubator.vector</arg>
                </compilerArgs>
              </configuration>
            </plugin>""";

    private CompilerCheck() {}

    static boolean hasVectorModule(MavenProject project, String goal) {
        Plugin compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
        return compiler == null
                || mentionsModule(compiler.getConfiguration())
                || compiler.getExecutions().stream()
                        .anyMatch(execution ->
                                execution.getGoals().contains(goal) && mentionsModule(execution.getConfiguration()))
                || requiresModule(Path.of(project.getBuild().getSourceDirectory(), "module-info.java"));
    }

    private static boolean mentionsModule(@Nullable Object configuration) {
        return configuration instanceof Xpp3Dom element && element.toString().contains(MODULE);
    }

    private static boolean requiresModule(Path descriptor) {
        try {
            return Files.readString(descriptor, StandardCharsets.ISO_8859_1).contains(MODULE);
        } catch (IOException noDescriptor) {
            return false;
        }
    }
}
