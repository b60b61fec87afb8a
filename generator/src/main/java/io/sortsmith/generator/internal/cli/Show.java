package io.sortsmith.generator.internal.cli;

import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.render.Format;
import io.sortsmith.generator.internal.render.Subject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "show",
        description = "Draws, describes or exports a network.",
        footer = {
            "  sortsmith show IntBitonic1v --bits 256 --layout paper --format steps",
            "  sortsmith show bitonic:32 --format svg --output bitonic.svg"
        })
final class Show extends Inspection {
    @picocli.CommandLine.Parameters(paramLabel = "NETWORK", description = NETWORK)
    String name = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = "One of " + Format.ALL + ". Default: text.")
    String format = "text";

    @Option(names = "--output", paramLabel = "FILE", description = "Where to write, instead of standard output.")
    @Nullable
    Path output;

    @Override
    public Integer call() throws IOException {
        Format chosen = Format.named(format);
        Subject subject = subject(name, true, bits != null && chosen.showsVectors());
        if (bits != null && !chosen.showsVectors() && KernelSpec.named(name, Subject.DEFAULTS) == null) {
            note("--bits does not apply: the format " + chosen + " shows only comparators");
        }
        noteUnusedLayout(List.of(subject));
        OutputFile.checkIsNot(output, name);
        OutputFile.write(output, chosen.render(subject), out());
        return 0;
    }
}
