package io.sortsmith.maven;

import io.sortsmith.generator.internal.config.Configuration;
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
        if (!configuration.packages().get(0).hasVectors()) {
            return;
        }
        boolean mavenHasModule =
                ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
        new ModuleFlag(project, session.getUserProperties(), mavenHasModule)
                .warnings(forTests, session.getGoals())
                .forEach(getLog()::warn);
    }
}
