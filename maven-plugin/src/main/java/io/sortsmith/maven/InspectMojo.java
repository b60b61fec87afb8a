package io.sortsmith.maven;

import io.sortsmith.generator.internal.config.Configuration;
import io.sortsmith.generator.internal.render.Format;
import io.sortsmith.generator.internal.render.Report;
import io.sortsmith.generator.internal.render.Subject;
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

    /** Any of text, stats, steps, pairs, json, svg, html and java. Default: <code>stats, steps, svg, html</code>. */
    @Parameter(property = "sortsmith.formats")
    private @Nullable List<String> formats;

    @Override
    void run() {
        List<Format> wanted = Format.parse(joined(formats, "stats, steps, svg, html"));
        Configuration configuration = configuration(packageName == null ? Subject.PACKAGE : packageName);
        write(Report.of(configuration, wanted), "file", "reportDirectory", reportDirectory);
    }
}
