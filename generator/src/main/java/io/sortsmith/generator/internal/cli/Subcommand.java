package io.sortsmith.generator.internal.cli;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.read.NamedNetwork;
import io.sortsmith.generator.internal.read.NetworkReader;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Networks;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What the subcommands share: the layout, and the ways to name a network. */
@SuppressWarnings("NullAway.Init")
abstract class Subcommand implements Callable<Integer> {
    private static final Pattern FAMILY = Pattern.compile("(bitonic|odd-?even):(.*)", Pattern.CASE_INSENSITIVE);

    @Option(names = "--layout", paramLabel = "LAYOUT", description = "Of kernels: columns (the default) or paper.")
    String layout = "columns";

    @ParentCommand
    private Main main;

    @Spec
    private CommandSpec spec;

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** A family and size, a file, or standard input. */
    final NamedNetwork network(String name) throws IOException {
        Matcher family = FAMILY.matcher(name);
        if (family.matches()) {
            int wires = family.group(2).matches("\\d{1,4}") ? Integer.parseInt(family.group(2)) : 0;
            if (wires < 1 || wires > Network.MAX_WIRES) {
                throw BadInputException.of("network", name, "allowed are sizes from 1 to " + Network.MAX_WIRES);
            }
            return new NamedNetwork(
                    name,
                    family.group(1).equalsIgnoreCase("bitonic") ? Networks.bitonic(wires) : Networks.oddEven(wires),
                    List.of());
        }
        if (!name.equals("-") && !Files.exists(Path.of(name))) {
            throw BadInputException.of(
                    "network",
                    name,
                    "no such file; allowed too are a kernel such as IntBitonic16v, bitonic:32, odd-even:24 and -");
        }
        NamedNetwork read =
                name.equals("-") ? NetworkReader.read("standard input", main.in) : NetworkReader.read(Path.of(name));
        read.notes().forEach(note -> spec.commandLine().getErr().println("note: " + note));
        return read;
    }
}
