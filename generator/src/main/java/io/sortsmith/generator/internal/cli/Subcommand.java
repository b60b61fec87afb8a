package io.sortsmith.generator.internal.cli;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.NamedNetwork;
import io.sortsmith.generator.internal.read.Families;
import io.sortsmith.generator.internal.read.NetworkReader;
import io.sortsmith.generator.internal.render.Subject;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the subcommands share: the layout, the ways to name a network, and its job. */
@SuppressWarnings("NullAway.Init")
public abstract class Subcommand implements Callable<Integer> {
    @Option(names = "--layout", paramLabel = "LAYOUT", description = "Of kernels: columns (the default) or paper.")
    private @Nullable String layout;

    @Option(names = "--median", description = "Only the middle output counts, or the middle pair in either order.")
    boolean median;

    @Option(names = "--select", paramLabel = "RANKS", description = "Only these outputs count, such as 0-3 or 4,8.")
    @Nullable
    String select;

    @Option(
            names = "--merge",
            paramLabel = "A+B",
            description = "Only inputs count that are a sorted run of A keys followed by one of B, such as 4+4.")
    @Nullable
    String merge;

    @Spec
    private CommandSpec spec;

    protected final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    protected final void note(String text) {
        err().println("note: " + text);
    }

    final String layout() {
        return layout == null ? "columns" : layout;
    }

    final void noteUnusedLayout() {
        if (layout != null) {
            note("--layout does not apply: only kernels such as IntBitonic16v have a layout");
        }
    }

    /** Whether a kernel's name may stand for a network. */
    boolean takesKernels() {
        return false;
    }

    /** A family and size, a file, or standard input. */
    final NamedNetwork network(String name) throws IOException {
        return withJob(read(name));
    }

    /** Makes a network a selector or a merger, if the options ask for one. */
    final NamedNetwork withJob(NamedNetwork network) {
        return network.selecting(wanted()).merging(merge);
    }

    /** The outputs that the options ask for, or null. */
    final @Nullable String wanted() {
        if (median && select != null) {
            throw BadInputException.of("select", select, "allowed is either --median or --select");
        }
        if (merge != null && (median || select != null)) {
            throw BadInputException.of("merge", merge, "allowed is only one of --merge, --median and --select");
        }
        return median ? "median" : select;
    }

    /** The benchmarks have a subcommand of this kind too, below a command of their own. */
    private InputStream in() {
        return spec.root().userObject() instanceof Main main ? main.in : System.in;
    }

    private NamedNetwork read(String name) throws IOException {
        NamedNetwork family = Families.named(name);
        if (family != null) {
            return family;
        }
        if (!name.equals("-") && !Files.exists(Path.of(name))) {
            String kernels = takesKernels() ? "a kernel such as IntBitonic16v, " : "";
            throw BadInputException.of(
                    "network",
                    name,
                    KernelSpec.named(name, Subject.DEFAULTS) != null
                            ? "this option takes a file or a family, and no kernel; write the kernel's network to a file with 'show "
                                    + name + " --format pairs'"
                            : "no such file; allowed too are " + kernels + "- and the families " + Families.ALL);
        }
        NamedNetwork read =
                name.equals("-") ? NetworkReader.read("standard input", in()) : NetworkReader.read(Path.of(name));
        read.notes().forEach(this::note);
        return read;
    }
}
