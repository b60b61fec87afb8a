package io.sortsmith.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes what the command <code>show</code> writes, for each kernel and network of the configuration, with an index. */
@Mojo(name = "inspect", threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class InspectMojo extends ConfiguredMojo {
    /** Where the report goes. */
    @Parameter(property = "sortsmith.reportDirectory", defaultValue = "${project.build.directory}/sortsmith-report")
    private File reportDirectory;

    /** Any of text, stats, steps, pairs, json, svg, html, java, listing, c and tikz. Default: <code>stats, steps, svg, html</code>. */
    @Parameter(property = "sortsmith.formats")
    private @Nullable List<String> formats;

    @Override
    void run() {
        write("file", "reportDirectory", reportDirectory, formats);
    }
}
