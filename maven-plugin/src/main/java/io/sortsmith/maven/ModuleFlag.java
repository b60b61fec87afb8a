package io.sortsmith.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tools of a build that will not see the Vector API, and says how to show it to them. A build can arrange
 * that in ways unknown here, so these are only warnings.
 */
final class ModuleFlag {
    private static final Pattern FLAG =
            Pattern.compile("--add-modules[\\s=\"']+(?:[\\w.-]+,)*(?:jdk\\.incubator\\.vector|ALL-SYSTEM)(?![\\w.])");
    private static final Pattern READS = Pattern.compile("--add-reads[\\s=\"']+[\\w.]+=\\S*jdk\\.incubator\\.vector");
    private static final Pattern REQUIRES =
            Pattern.compile("\\brequires\\s+((?:(?:static|transitive)\\s+)*)jdk\\.incubator\\.vector\\s*;");
    private static final Pattern REFERENCE = Pattern.compile("[$@]\\{([^}]+)}|(?<!\\S)@([^\\s{]\\S*)");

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

    private final MavenProject project;
    private final Properties properties = new Properties();

    private final boolean mavenHasModule;

    ModuleFlag(MavenProject project, Properties userProperties, boolean mavenHasModule) {
        this.mavenHasModule = mavenHasModule;
        this.project = project;
        properties.putAll(project.getProperties());
        properties.putAll(userProperties);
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
                && plugin(Tool.COMPILER) != null
                && !hasFlag(Tool.COMPILER, forTests ? "testCompile" : "compile", compilerElements, FLAG)) {
            warnings.add(ADVICE.formatted("compile", "compiler", COMPILER.indent(4)));
        }
        if (plugin(Tool.SCALA) != null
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
        boolean documents = plugin(Tool.JAVADOC) != null || goals.stream().anyMatch(goal -> goal.contains("javadoc"));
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
                .map(root -> read(root.resolve("module-info.java")))
                .collect(Collectors.joining("\n"));
    }

    /** Maven has merged parents, profiles and the plugin's own configuration into each execution's. */
    private boolean hasFlag(Tool tool, String goal, String elements, Pattern flag) {
        Plugin plugin = plugin(tool);
        if (plugin == null && project.getPluginManagement() != null) {
            plugin = project.getPluginManagement().getPluginsAsMap().get(tool.key);
        }
        List<Object> configurations = new ArrayList<>();
        if (plugin != null) {
            plugin.getExecutions().stream()
                    .filter(execution -> execution.getGoals().stream().anyMatch(name -> name.matches(goal)))
                    .forEach(execution -> configurations.add(execution.getConfiguration()));
        }
        if (configurations.isEmpty()) {
            configurations.add(plugin == null ? null : plugin.getConfiguration());
        }
        return configurations.stream()
                .map(configuration -> arguments(configuration, elements))
                .map(arguments -> arguments.isEmpty() ? properties.getProperty(elements, "") : arguments)
                .anyMatch(arguments -> flag.matcher(expand(arguments)).find());
    }

    private static String arguments(@Nullable Object configuration, String elements) {
        return configuration instanceof Xpp3Dom root
                ? Stream.of(root.getChildren())
                        .filter(child -> child.getName().matches(elements))
                        .map(ModuleFlag::text)
                        .collect(Collectors.joining(" "))
                : "";
    }

    /** In a map of arguments, an element's name is an option. */
    private static String text(Xpp3Dom element) {
        return (element.getName().endsWith("add-modules") ? "--add-modules " : "")
                + (element.getValue() == null ? "" : element.getValue())
                + Stream.of(element.getChildren())
                        .map(child -> " " + text(child))
                        .collect(Collectors.joining());
    }

    /** Fills in late properties and argument files. */
    private String expand(String arguments) {
        return REFERENCE.matcher(arguments).replaceAll(reference -> {
            try {
                return Matcher.quoteReplacement(
                        reference.group(1) != null
                                ? properties.getProperty(reference.group(1), "")
                                : read(project.getBasedir().toPath().resolve(reference.group(2))));
            } catch (InvalidPathException e) {
                return "";
            }
        });
    }

    private @Nullable Plugin plugin(Tool tool) {
        return project.getPlugin(tool.key);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file, ISO_8859_1);
        } catch (IOException missing) {
            return "";
        }
    }

    private enum Tool {
        COMPILER("org.apache.maven.plugins:maven-compiler-plugin"),
        SUREFIRE("org.apache.maven.plugins:maven-surefire-plugin"),
        JAVADOC("org.apache.maven.plugins:maven-javadoc-plugin"),
        SCALA("net.alchim31.maven:scala-maven-plugin");

        final String key;

        Tool(String key) {
            this.key = key;
        }
    }
}
