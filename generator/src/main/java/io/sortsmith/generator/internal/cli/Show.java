package io.sortsmith.generator.internal.cli;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.Parameters;
import io.sortsmith.generator.internal.render.Format;
import io.sortsmith.generator.internal.render.Subject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.lang.model.SourceVersion;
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

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "One of " + Format.ALL + ". Default: what the extension of --output names, else text.")
    @Nullable
    String format;

    @Option(names = "--name", paramLabel = "NAME", description = "The name of the C function or the Java class.")
    @Nullable
    String codeName;

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            description = "The key type of a network that is no kernel. Default: int.")
    @Nullable
    String type;

    @Option(names = "--output", paramLabel = "FILE", description = "Where to write, instead of standard output.")
    @Nullable
    Path output;

    @Override
    public Integer call() throws IOException {
        Format chosen = format != null ? Format.named(format) : Format.ofFile(output, Format.TEXT);
        if (codeName != null && !(codeName.matches("[A-Za-z_]\\w*") && SourceVersion.isName(codeName))) {
            throw BadInputException.of(
                    "name", codeName, "allowed are ASCII letters, digits and underscores, and no keyword");
        }
        ElementType key = type == null ? ElementType.INT : Parameters.keyType(type);
        Subject subject =
                subject(name, key, true, bits != null && chosen.showsVectors()).withCodeName(codeName);
        if (codeName != null && !chosen.isCode()) {
            note("--name does not apply: only the formats c and java have a name");
        }
        if (type != null && subject.kernel() != null) {
            note("--type does not apply: a kernel's name gives its types");
        } else if (type != null && !chosen.isCode() && subject.plan() == null) {
            note("--type does not apply: without vectors, the format " + chosen + " shows only comparators");
        }
        if (bits != null && !chosen.showsVectors() && KernelSpec.named(name, Subject.DEFAULTS) == null) {
            note("--bits does not apply: the format " + chosen + " shows only comparators");
        }
        noteUnusedLayout(List.of(subject));
        OutputFile.checkIsNot(output, name);
        OutputFile.write(output, chosen.render(subject), out());
        return 0;
    }
}
