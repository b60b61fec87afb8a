package io.sortsmith.maven;

import io.sortsmith.generator.internal.config.Configuration;
import io.sortsmith.generator.internal.output.OutputFolder;
import java.io.File;
import java.util.List;

/** What generating main sources and test sources have in common. */
abstract class SourcesMojo extends ConfiguredMojo {
    final void generate(File folder, boolean forTests) {
        if (isUnaffected(folder)) {
            return;
        }
        Configuration configuration = write("class", "outputDirectory", folder, List.of());
        getLog().info(configuration.describe());
        Pom pom = new Pom(project, session.getUserProperties());
        new Releases(pom, OutputFolder.versioned(folder.toPath()))
                .warnings(configuration, forTests)
                .forEach(getLog()::warn);
        if (configuration.hasVectors() && !configuration.isMultiRelease()) {
            boolean mavenHasModule =
                    ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
            new ModuleFlag(pom, mavenHasModule)
                    .warnings(forTests, session.getGoals())
                    .forEach(getLog()::warn);
        }
    }
}
