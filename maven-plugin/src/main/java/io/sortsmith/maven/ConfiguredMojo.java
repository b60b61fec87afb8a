package io.sortsmith.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.Configuration;
import io.sortsmith.generator.internal.emit.SourceFile;
import io.sortsmith.generator.internal.output.OutputFolder;
import io.sortsmith.generator.internal.output.Ownership;
import io.sortsmith.generator.internal.read.NamedNetwork;
import io.sortsmith.generator.internal.read.NetworkReader;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import java.io.File;
import java.net.URLEncoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** The parameters that all goals share. A list is one comma-separated text, or nested elements, or both. */
@SuppressWarnings("NullAway.Init")
abstract class ConfiguredMojo extends AbstractMojo {
    /** The package of the generated classes, such as <code>com.acme.sort</code>. The generate goals need it. */
    @Parameter(property = "sortsmith.packageName")
    @Nullable
    String packageName;

    /**
     * The key types (int, long, float, double, short, byte) and key:value pairs of the first four, such as
     * <code>int, double, int:long</code>. Default: <code>int, long, float, double</code>.
     */
    @Parameter(property = "sortsmith.types")
    private @Nullable List<String> types;

    /**
     * The kernels' sizes in vectors, from 1 to 16, such as <code>1-4, 16</code>; or <code>none</code>, to compile only
     * networks. Default: <code>1-16</code>.
     */
    @Parameter(property = "sortsmith.vectors")
    private @Nullable List<String> vectors;

    /**
     * The vector widths: 128, 256 or 512. Several give the sub-packages <code>v128</code>, <code>v256</code> and
     * <code>v512</code>. Default: <code>512</code>. The user property is not <code>sortsmith.bits</code>, which is the
     * runtime's.
     */
    @Parameter(property = "sortsmith.vectorBits")
    private @Nullable List<String> bits;

    /** <code>columns</code>, or the slower <code>paper</code>, which sorts each vector on its own first. */
    @Parameter(property = "sortsmith.layout", defaultValue = "columns")
    private String layout;

    /** <code>ascending</code> or <code>descending</code>. */
    @Parameter(property = "sortsmith.order", defaultValue = "ascending")
    private String order;

    /** <code>public</code> or <code>package-private</code>. */
    @Parameter(property = "sortsmith.visibility", defaultValue = "public")
    private String visibility;

    /** Files with your own sorting networks, relative to the project. Each is proved, and compiled for each key type. */
    @Parameter(property = "sortsmith.networks")
    private @Nullable List<String> networks;

    /** Does nothing at all. */
    @Parameter(property = "sortsmith.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Override
    public final void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipped.");
            return;
        }
        try {
            run();
        } catch (BadInputException | ProvedNetwork.Unproved e) {
            throw new MojoFailureException(e.getMessage());
        }
    }

    abstract void run();

    final Configuration configuration(String inPackage) {
        List<NamedNetwork> read = items(networks).stream()
                .map(name -> NetworkReader.read(resolve("networks", name)))
                .toList();
        read.forEach(network -> network.notes().forEach(note -> getLog().warn(network.name() + ": " + note)));
        return Configuration.parse(
                inPackage,
                joined(types, "int, long, float, double"),
                joined(vectors, "1-16"),
                joined(bits, "512"),
                layout,
                order,
                visibility,
                read);
    }

    /** Writes the files, removes this execution's earlier ones, and logs one line. */
    final void write(List<SourceFile> files, String thing, String parameter, File folder) {
        Plugin plugin = execution.getPlugin();
        String goal = execution.getGoal();
        Path own = listOf(goal, execution.getExecutionId());
        List<Path> others = plugin.getExecutions().stream()
                .flatMap(other -> other.getGoals().stream().map(otherGoal -> listOf(otherGoal, other.getId())))
                .filter(list -> !list.equals(own))
                .toList();
        OutputFolder.Changes changes =
                new OutputFolder(parameter, folder.toPath()).update(files, new Ownership(own, others));
        Path base = base();
        Path place = folder.toPath().startsWith(base) ? base.relativize(folder.toPath()) : folder.toPath();
        getLog().info(changes.describe(thing, place));
    }

    private Path listOf(String goal, String id) {
        return Path.of(
                project.getBuild().getDirectory(),
                "sortsmith",
                goal + "-" + URLEncoder.encode(id, UTF_8).replace("*", "%2A") + ".files");
    }

    private Path base() {
        return project.getBasedir().toPath();
    }

    private Path resolve(String parameter, String name) {
        try {
            return base().resolve(name);
        } catch (InvalidPathException e) {
            throw BadInputException.of(parameter, name, "allowed is the path of a file");
        }
    }

    static String joined(@Nullable List<String> list, String otherwise) {
        return items(list).isEmpty() ? otherwise : String.join(",", items(list));
    }

    /** Maven splits a text at its commas, and gives null for an empty element. */
    private static List<String> items(@Nullable List<String> list) {
        return list == null
                ? List.of()
                : list.stream()
                        .filter(Objects::nonNull)
                        .flatMap(String::lines)
                        .map(String::strip)
                        .filter(item -> !item.isEmpty())
                        .toList();
    }
}
