package io.sortsmith.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Reads what a project's pom tells the other plugins of its build. */
final class Pom {
    private static final Pattern REFERENCE = Pattern.compile("[$@]\\{([^}]+)}|(?<!\\S)@([^\\s{]\\S*)");

    final MavenProject project;
    private final Properties properties = new Properties();

    Pom(MavenProject project, Properties userProperties) {
        this.project = project;
        properties.putAll(project.getProperties());
        properties.putAll(userProperties);
    }

    /** Maven has merged parents, profiles and the plugin's own configuration into each execution's. */
    List<@Nullable Object> configurations(Tool tool, String goal) {
        Plugin plugin = plugin(tool);
        if (plugin == null && project.getPluginManagement() != null) {
            plugin = project.getPluginManagement().getPluginsAsMap().get(tool.key);
        }
        List<@Nullable Object> configurations = new ArrayList<>();
        if (plugin != null) {
            plugin.getExecutions().stream()
                    .filter(execution -> execution.getGoals().stream().anyMatch(name -> name.matches(goal)))
                    .forEach(execution -> configurations.add(execution.getConfiguration()));
        }
        if (configurations.isEmpty()) {
            configurations.add(plugin == null ? null : plugin.getConfiguration());
        }
        return configurations;
    }

    /** The text of the elements whose names match a pattern, or else that of a property, or else an empty one. */
    String value(@Nullable Object configuration, String elements, String property) {
        String arguments = arguments(configuration, elements);
        return expand(arguments.isEmpty() ? properties.getProperty(property, "") : arguments)
                .strip();
    }

    private static String arguments(@Nullable Object configuration, String elements) {
        return configuration instanceof Xpp3Dom root
                ? Stream.of(root.getChildren())
                        .filter(child -> child.getName().matches(elements))
                        .map(Pom::text)
                        .collect(Collectors.joining(" "))
                : "";
    }

    /** In a map of arguments, an element's name is an option, and among a manifest's entries it is the entry's. */
    private static String text(Xpp3Dom element) {
        return (element.getName().endsWith("add-modules") ? "--add-modules " : "")
                + (element.getName().equalsIgnoreCase("Multi-Release") ? "Multi-Release: " : "")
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

    @Nullable
    Plugin plugin(Tool tool) {
        return project.getPlugin(tool.key);
    }

    static String read(Path file) {
        try {
            return Files.readString(file, ISO_8859_1);
        } catch (IOException missing) {
            return "";
        }
    }

    enum Tool {
        COMPILER("org.apache.maven.plugins:maven-compiler-plugin"),
        SUREFIRE("org.apache.maven.plugins:maven-surefire-plugin"),
        JAR("org.apache.maven.plugins:maven-jar-plugin"),
        JAVADOC("org.apache.maven.plugins:maven-javadoc-plugin"),
        SCALA("net.alchim31.maven:scala-maven-plugin");

        final String key;

        Tool(String key) {
            this.key = key;
        }
    }
}
