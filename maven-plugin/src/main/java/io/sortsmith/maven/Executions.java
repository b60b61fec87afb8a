package io.sortsmith.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.Configuration;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import io.sortsmith.generator.internal.output.OutputFolder;
import io.sortsmith.generator.internal.output.Ownership;
import java.io.File;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * The project's other executions of this plugin. Conflicts with them are found from the pom, not from files, so the
 * answer is the same whatever was built before and whichever of them run.
 */
final class Executions {
    private final MavenSession session;
    private final MavenProject project;
    private final MojoExecution own;

    Executions(MavenSession session, MavenProject project, MojoExecution own) {
        this.session = session;
        this.project = project;
        this.own = own;
    }

    /** Throws if another execution writes one of the files with other contents. */
    void checkAgreement(Request request, List<SourceFile> files, Map<Configuration, List<SourceFile>> made) {
        Map<Path, String> texts = new HashMap<>();
        files.forEach(file -> texts.put(OutputFolder.placeOf(file, request.folder()), file.text()));
        for (PluginExecution execution : declared()) {
            for (String goal : execution.getGoals()) {
                Request other = isOwn(goal, execution.getId()) ? null : request(goal, execution);
                if (other == null || !request.mayOverlap(other)) {
                    continue;
                }
                for (SourceFile file : other.files(other.configuration(note -> {}), made)) {
                    String text = texts.get(OutputFolder.placeOf(file, other.folder()));
                    if (text != null && !text.equals(file.text())) {
                        throw new BadInputException("The executions '" + own.getExecutionId() + "' and '"
                                + execution.getId() + "' both write " + file.path() + ", with different contents;"
                                + " give each execution its own packageName or types.");
                    }
                }
            }
        }
    }

    /** Within the build folder, an execution also clears away the files of those that the pom no longer has. */
    Ownership ownership(Path folder) {
        Path list = listOf(own.getGoal(), own.getExecutionId());
        List<Path> others = new ArrayList<>();
        for (PluginExecution execution : declared()) {
            execution.getGoals().forEach(goal -> others.add(listOf(goal, execution.getId())));
        }
        others.remove(list);
        File[] all = lists().toFile().listFiles();
        List<Path> abandoned =
                all == null || !folder.startsWith(project.getBuild().getDirectory())
                        ? List.of()
                        : Stream.of(all)
                                .map(File::toPath)
                                .filter(path -> path.toString().endsWith(".files")
                                        && !path.toString().endsWith("-default-cli.files"))
                                .filter(path -> !path.equals(list) && !others.contains(path))
                                .toList();
        return new Ownership(list, others, abandoned);
    }

    /** Maven gives null for an empty element. */
    static List<String> items(Stream<@Nullable String> texts) {
        return texts.flatMap(text -> text == null ? Stream.empty() : text.lines())
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** A goal that is named on the command line has a plugin without executions, so they come from the project. */
    private List<PluginExecution> declared() {
        Plugin plugin = project.getPlugin(own.getPlugin().getKey());
        return plugin == null ? List.of() : plugin.getExecutions();
    }

    private boolean isOwn(String goal, String id) {
        return goal.equals(own.getGoal()) && id.equals(own.getExecutionId());
    }

    /** Null if the execution writes nothing. */
    private @Nullable Request request(String goal, PluginExecution execution) {
        MojoDescriptor mojo = own.getMojoDescriptor().getPluginDescriptor().getMojo(goal);
        if (mojo == null || "none".equals(execution.getPhase())) {
            return null;
        }
        Map<String, List<String>> parameters = new HashMap<>();
        for (Parameter parameter : mojo.getParameters()) {
            if (parameter.isEditable()) {
                parameters.put(parameter.getName(), values(parameter, execution));
            }
        }
        List<String> folder = parameters.get(goal.equals(Request.INSPECT) ? "reportDirectory" : "outputDirectory");
        if (folder == null || Boolean.parseBoolean(String.join("", parameters.getOrDefault("skip", List.of())))) {
            return null;
        }
        Path base = project.getBasedir().toPath();
        return new Request(goal, base, base.resolve(String.join("", folder)), parameters);
    }

    /** As Maven chooses: the configuration, else the user property, else the default. */
    private List<String> values(Parameter parameter, PluginExecution execution) {
        Xpp3Dom element =
                execution.getConfiguration() instanceof Xpp3Dom root ? root.getChild(parameter.getName()) : null;
        if (element != null && element.getChildCount() > 0) {
            return items(Stream.of(element.getChildren()).map(child -> evaluate(child.getValue())));
        }
        String text = element != null && element.getValue() != null
                ? evaluate(element.getValue())
                : evaluate(parameter.getExpression());
        if (text == null) {
            text = evaluate(parameter.getDefaultValue());
        }
        boolean isList = parameter.getType().equals(List.class.getName());
        return items(Stream.of(isList && text != null ? text.replace(',', '\n') : text));
    }

    private @Nullable String evaluate(@Nullable String expression) {
        try {
            Object value = new PluginParameterExpressionEvaluator(session, own).evaluate(expression);
            return value == null ? null : value.toString();
        } catch (ExpressionEvaluationException e) {
            throw new BadInputException("Cannot evaluate " + expression + ": " + e.getMessage());
        }
    }

    private Path listOf(String goal, String id) {
        return lists().resolve(goal + "-" + URLEncoder.encode(id, UTF_8).replace("*", "%2A") + ".files");
    }

    private Path lists() {
        return Path.of(project.getBuild().getDirectory(), "sortsmith");
    }
}
