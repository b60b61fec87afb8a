package io.sortsmith.maven;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.emit.Sources;
import java.io.File;

/** What generating main sources and test sources have in common. */
abstract class SourcesMojo extends ConfiguredMojo {
    final void generate(File folder, String compilerGoal) {
        if (packageName == null) {
            throw new BadInputException(
                    "The parameter packageName is missing: allowed is a Java package name such as com.acme.sort.");
        }

        write(Sources.of(configuration(packageName)), "class", "outputDirectory", folder);
        if (!CompilerCheck.hasVectorModule(project, compilerGoal)) {
            getLog().warn(CompilerCheck.ADVICE);
        }
    }
}
