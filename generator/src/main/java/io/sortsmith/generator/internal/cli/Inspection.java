package io.sortsmith.generator.internal.cli;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.NamedNetwork;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.config.Parameters;
import io.sortsmith.generator.internal.read.Families;
import io.sortsmith.generator.internal.render.Subject;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A subcommand that looks at kernels and networks. */
public abstract class Inspection extends Subcommand {
    protected static final String NETWORK =
            "A kernel (IntBitonic16v), a file, - for standard input, or a family: " + Families.ALL + "."
                    + " A file holds SorterHunter JSON, 0:1,2:3 lines, a [(0,1),(2,3)] list or pairs amid other text, of at most 4 MB, 1024 wires and 8 nested brackets.";

    @Option(
            names = "--bits",
            paramLabel = "BITS",
            description =
                    "The vector width: 128, 256 or 512. Kernels have 512 unless the command says otherwise. It makes any other network a vector kernel.")
    @Nullable
    String bits;

    @Override
    final boolean takesKernels() {
        return true;
    }

    protected String defaultBits() {
        return "512";
    }

    /**
     * Reads a network that the user has named.
     *
     * @param key the type of keys in a network that is no kernel
     * @param pruned whether to drop the comparators that the selected outputs do not depend on
     * @param lowers whether to make a vector program of a network that is no kernel
     */
    protected final Subject subject(String name, ElementType key, boolean pruned, boolean lowers) throws IOException {
        List<Integer> widths = Parameters.bits(bits == null ? defaultBits() : bits);
        if (widths.size() > 1) {
            throw BadInputException.of("bits", String.valueOf(bits), "allowed is one of 128, 256, 512 and none");
        }
        Options options = Subject.DEFAULTS.withBits(widths.get(0)).withLayout(Parameters.layout(layout()));
        KernelSpec kernel = KernelSpec.named(name, options);
        if (kernel != null && !options.hasVectors()) {
            throw BadInputException.of("bits", "none", "a kernel needs 128, 256 or 512");
        }
        if (kernel != null && wanted() == null && merge == null) {
            return Subject.of(kernel);
        }
        NamedNetwork named =
                kernel == null ? network(name) : withJob(Subject.of(kernel).named());
        Subject subject = Subject.of(pruned ? named.pruned() : named, key, options, lowers);
        if (lowers && bits != null && options.hasVectors() && subject.plan() == null) {
            note("--bits does not apply: " + name + " does not fit 16 vectors of " + options.bits() + " bits");
        }
        return subject;
    }

    protected final void noteUnusedLayout(List<Subject> subjects) {
        if (subjects.stream().allMatch(subject -> KernelSpec.named(subject.name(), Subject.DEFAULTS) == null)) {
            noteUnusedLayout();
        }
    }
}
