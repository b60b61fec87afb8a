package io.sortsmith.maven;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.Configuration;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import io.sortsmith.generator.internal.output.OutputFolder;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import java.io.File;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.build.BuildContext;
import org.jspecify.annotations.Nullable;

/** The parameters that all goals share. A list is one comma-separated text, or nested elements, or both. */
@SuppressWarnings("NullAway.Init")
abstract class ConfiguredMojo extends AbstractMojo {
    /** The package of the generated classes, such as <code>com.acme.sort</code>. The generate goals need it. */
    @Parameter(property = "sortsmith.packageName")
    private @Nullable String packageName;

    /**
     * The key types (int, long, float, double, short, char, byte) and key:value pairs of the first four, such as
     * <code>int, double, int:long</code>. Default: <code>int, long, float, double</code>.
     */
    @Parameter(property = "sortsmith.types")
    private @Nullable List<String> types;

    /**
     * The kernels' sizes in vectors, from 1 to 16, such as <code>1-4, 16</code>; or <code>none</code>, for only the
     * complete sorts, or only the networks if there are any. Default: <code>1-16</code>.
     */
    @Parameter(property = "sortsmith.vectors")
    private @Nullable List<String> vectors;

    /**
     * The vector widths: 128, 256 or 512. Several give the sub-packages <code>v128</code>, <code>v256</code> and
     * <code>v512</code>. With <code>none</code>, there is only scalar code, in Java 8, which needs no JVM flag.
     * Default: <code>512</code>. The user property is not <code>sortsmith.bits</code>, which is the
     * runtime's.
     */
    @Parameter(property = "sortsmith.vectorBits")
    private @Nullable List<String> bits;

    /** <code>columns</code>, or the slower <code>paper</code>, which sorts each vector on its own first. */
    @Parameter(property = "sortsmith.layout", defaultValue = "columns")
    private String layout;

    /**
     * What a JVM gets that lacks the width: <code>narrower</code> (the widest vectors that it runs well, and else scalar
     * code), <code>scalar</code>, or <code>none</code> (the bare kernel all the same).
     */
    @Parameter(property = "sortsmith.fallback", defaultValue = "narrower")
    private String fallback;

    /**
     * The earliest Java that is to run the classes. With <code>8</code> or <code>11</code>, the output folder gets Java 8,
     * and one beside it whose name ends in <code>-17</code> gets the vector code for a multi-release jar.
     */
    @Parameter(property = "sortsmith.release", defaultValue = "17")
    private String release;

    /**
     * With <code>true</code>, one daemon thread gets the vector code compiled. With <code>false</code>, the classes start
     * no thread, and now and then a call does a part of that work.
     */
    @Parameter(property = "sortsmith.warmUpThread", defaultValue = "false")
    private String warmUpThread;

    /** <code>ascending</code> or <code>descending</code>. */
    @Parameter(property = "sortsmith.order", defaultValue = "ascending")
    private String order;

    /** <code>public</code> or <code>package-private</code>. */
    @Parameter(property = "sortsmith.visibility", defaultValue = "public")
    private String visibility;

    /**
     * Files with your own networks, relative to the project, or families such as <code>median:9</code>. Each is proved,
     * and compiled for each key type.
     */
    @Parameter(property = "sortsmith.networks")
    private @Nullable List<String> networks;

    /** Makes the networks select, not sort: <code>median</code>, or ranks from 0 such as <code>0-3, 8</code>. */
    @Parameter(property = "sortsmith.select")
    private @Nullable String select;

    /** Makes the networks merge, not sort: the lengths of the two sorted runs, such as <code>4+4</code>. */
    @Parameter(property = "sortsmith.merge")
    private @Nullable String merge;

    /** Does nothing at all. */
    @Parameter(property = "sortsmith.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Inject
    private BuildContext buildContext;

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

    /** Writes the files, removes this execution's earlier ones, tells an IDE, and logs one line. */
    final Configuration write(String thing, String parameter, File folder, @Nullable List<String> formats) {
        Path base = project.getBasedir().toPath();
        Request request = new Request(
                execution.getGoal(),
                base,
                folder.toPath(),
                Map.ofEntries(
                        Map.entry("packageName", items(packageName)),
                        Map.entry("types", items(types)),
                        Map.entry("vectors", items(vectors)),
                        Map.entry("bits", items(bits)),
                        Map.entry("layout", items(layout)),
                        Map.entry("order", items(order)),
                        Map.entry("visibility", items(visibility)),
                        Map.entry("fallback", items(fallback)),
                        Map.entry("release", items(release)),
                        Map.entry("warmUpThread", items(warmUpThread)),
                        Map.entry("networks", items(networks)),
                        Map.entry("select", items(select)),
                        Map.entry("merge", items(merge)),
                        Map.entry("formats", items(formats))));
        Configuration configuration = request.configuration(getLog()::warn);
        if (BuildCache.isLoaded(execution
                .getMojoDescriptor()
                .getPluginDescriptor()
                .getClassRealm()
                .getWorld())) {
            BuildCache.warning(
                            project,
                            items(networks),
                            execution.getConfiguration().getChild("networks"))
                    .ifPresent(getLog()::warn);
        }
        List<SourceFile> files = request.files(configuration, made());
        Executions executions = new Executions(session, project, execution);
        executions.checkAgreement(request, files, made());
        OutputFolder.Changes changes =
                new OutputFolder(parameter, folder.toPath()).update(files, executions.ownership(folder.toPath()));
        if (changes.written() + changes.removed() > 0) {
            buildContext.refresh(folder);
        }
        Path place = folder.toPath().startsWith(base) ? base.relativize(folder.toPath()) : folder.toPath();
        boolean twoFolders = files.stream().anyMatch(SourceFile::versioned);
        getLog().info(changes.describe(thing, twoFolders ? place + " and " + OutputFolder.versioned(place) : place));
        return configuration;
    }

    /** Whether an IDE builds because a file has changed, and that file is neither the pom nor a network. */
    final boolean isUnaffected(File folder) {
        return buildContext.isIncremental()
                && folder.isDirectory()
                && !buildContext.hasDelta(project.getFile())
                && items(networks).stream()
                        .map(name -> Request.fileOf(project.getBasedir().toPath(), name))
                        .noneMatch(file -> file.isFile() && buildContext.hasDelta(file));
    }

    /** The sources that this build has made for the project. They take megabytes, so the collector may drop them. */
    @SuppressWarnings("unchecked")
    private Map<Configuration, List<SourceFile>> made() {
        Map<String, Object> context = getPluginContext();
        Object kept = context.get("made") instanceof SoftReference<?> reference ? reference.get() : null;
        Map<Configuration, List<SourceFile>> made =
                kept != null ? (Map<Configuration, List<SourceFile>>) kept : new HashMap<>();
        context.put("made", new SoftReference<>(made));
        return made;
    }

    private static List<String> items(@Nullable String text) {
        return Executions.items(Stream.of(text));
    }

    private static List<String> items(@Nullable List<String> list) {
        return list == null ? List.of() : Executions.items(list.stream());
    }
}
