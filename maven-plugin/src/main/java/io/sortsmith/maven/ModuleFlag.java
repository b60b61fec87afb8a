package io.sortsmith.maven;

import io.sortsmith.maven.Pom.Tool;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/**
 * Finds the tools of a build that will not see the Vector API, and says how to show it to them. A build can arrange
 * that in ways unknown here, so these are only warnings.
 */
final class ModuleFlag {
    static final Pattern FLAG =
            Pattern.compile("--add-modules[\\s=\"']+(?:[\\w.-]+,)*(?:jdk\\.incubator\\.vector|ALL-SYSTEM)(?![\\w.])");
    static final Pattern READS = Pattern.compile("--add-reads[\\s=\"']+[\\w.]+=\\S*jdk\\.incubator\\.vector");
    private static final Pattern REQUIRES =
            Pattern.compile("\\brequires\\s+((?:(?:static|transitive)\\s+)*)jdk\\.incubator\\.vector\\s*;");

    private static final String ADVICE = """
            The generated classes will not %s without --add-modules jdk.incubator.vector. Add this to your pom:
            <plugin>
              <artifactId>maven-%s-plugin</artifactId>
              <configuration>
            %s  </configuration>
            </plugin>""";
    private static final String MODULE_ADVICE = """
            The generated classes will not compile in a module that cannot read the Vector API. Add this line to \
            module-info.java:
                requires static jdk.incubator.vector;""";
    private static final String SCALA_ADVICE = """
            The Scala plugin compiles the generated classes too, and then loads them into Maven's own JVM. Both steps need \
            the Vector API. Put the line --add-modules jdk.incubator.vector into the file .mvn/jvm.config, and add this \
            to the configuration of scala-maven-plugin:
            <javacArgs>
              <javacArg>--add-modules</javacArg>
              <javacArg>jdk.incubator.vector</javacArg>
            </javacArgs>""";
    private static final String COMPILER = """
            <compilerArgs>
              <arg>--add-modules</arg>
              <arg>jdk.incubator.vector</arg>
            </compilerArgs>""";
    private static final String SUREFIRE = "<argLine>--add-modules jdk.incubator.vector</argLine>";
    private static final String JAVADOC = "<additionalOptions>--add-modules jdk.incubator.vector</additionalOptions>";

    private final Pom pom;
    private final MavenProject project;
    private final boolean mavenHasModule;

    ModuleFlag(Pom pom, boolean mavenHasModule) {
        this.pom = pom;
        this.mavenHasModule = mavenHasModule;
        project = pom.project;
    }

    /**
     * Returns a warning for each tool that lacks the flag.
     *
     * @param forTests whether the classes are test sources
     * @param goals those on the command line
     */
    List<String> warnings(boolean forTests, List<String> goals) {
        String declaration = moduleDeclaration().replaceAll("(?s)/\\*.*?\\*/|//[^\\n]*", " ");
        Matcher required = REQUIRES.matcher(declaration);
        boolean compiles = required.find();
        boolean runs = compiles && !required.group(1).contains("static");
        List<String> warnings = new ArrayList<>();
        String compilerElements =
                forTests ? "compilerArgs|(testC|c)ompilerArguments?" : "compilerArgs|compilerArguments?";
        if (!compiles && !forTests && !declaration.isBlank()) {
            if (!hasFlag(Tool.COMPILER, "compile", compilerElements, READS)) {
                warnings.add(MODULE_ADVICE);
            }
        } else if (!compiles
                && pom.plugin(Tool.COMPILER) != null
                && !hasFlag(Tool.COMPILER, forTests ? "testCompile" : "compile", compilerElements, FLAG)) {
            warnings.add(ADVICE.formatted("compile", "compiler", COMPILER.indent(4)));
        }
        if (pom.plugin(Tool.SCALA) != null
                && !(mavenHasModule
                        && (compiles
                                || hasFlag(
                                        Tool.SCALA,
                                        forTests ? "testCompile" : "compile",
                                        "javacArgs|addJavacArgs",
                                        FLAG)))) {
            warnings.add(SCALA_ADVICE);
        }
        if (!runs
                && (forTests || Files.isDirectory(Path.of(project.getBuild().getTestSourceDirectory())))
                && !hasFlag(Tool.SUREFIRE, "test", "argLine", FLAG)) {
            warnings.add(ADVICE.formatted("use vectors in tests", "surefire", SUREFIRE.indent(4)));
        }
        boolean documents =
                pom.plugin(Tool.JAVADOC) != null || goals.stream().anyMatch(goal -> goal.contains("javadoc"));
        if (!compiles && !forTests && documents && !hasFlag(Tool.JAVADOC, ".*", "additionalOptions", FLAG)) {
            warnings.add(ADVICE.formatted("pass Javadoc", "javadoc", JAVADOC.indent(4)));
        }
        return warnings;
    }

    /** Maven 4's {@code <sources>} show only in the source roots, and may put each module in a folder of its own. */
    private String moduleDeclaration() {
        Path base = project.getBasedir().toPath();
        File[] modules = base.resolve("src").toFile().listFiles();
        return Stream.concat(
                        Stream.concat(
                                        Stream.of(project.getBuild().getSourceDirectory()),
                                        project.getCompileSourceRoots().stream())
                                .filter(Objects::nonNull)
                                .map(base::resolve),
                        modules == null
                                ? Stream.empty()
                                : Stream.of(modules)
                                        .map(module -> module.toPath().resolve("main/java")))
                .distinct()
                .map(root -> Pom.read(root.resolve("module-info.java")))
                .collect(Collectors.joining("\n"));
    }

    private boolean hasFlag(Tool tool, String goal, String elements, Pattern flag) {
        return pom.configurations(tool, goal).stream()
                .anyMatch(configuration -> flag.matcher(pom.value(configuration, elements, elements))
                        .find());
    }
}
