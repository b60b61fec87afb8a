package io.sortsmith.generator.internal.cli;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.Configuration;
import io.sortsmith.generator.internal.config.NamedNetwork;
import io.sortsmith.generator.internal.emit.facades.Sources;
import io.sortsmith.generator.internal.output.OutputFolder;
import io.sortsmith.generator.internal.output.Ownership;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        description =
                "Writes sorts and kernels, or your own networks, as Java source. Removes nothing, and overwrites only what it generated.",
        footer = {
            "  sortsmith generate --types int,int:long --package com.acme --output src",
            "  sortsmith generate --network nine.txt --package com.acme --output src"
        })
final class Generate extends Subcommand {
    @Option(names = "--package", required = true, paramLabel = "NAME", description = "The package of the classes.")
    String packageName = "";

    @Option(names = "--output", required = true, paramLabel = "DIR", description = "The source folder.")
    Path output = Path.of("");

    @Option(
            names = "--types",
            paramLabel = "LIST",
            description =
                    "int, long, float, double, short, char, byte, and key:value pairs of the first four. Default: ${DEFAULT-VALUE}.")
    String types = "int,long,float,double";

    @Option(
            names = "--vectors",
            paramLabel = "LIST",
            description =
                    "Kernel sizes, such as 1-4,16. With none, only the complete sorts or the networks are written. Default: 1-16, or none with --network or --bits none.")
    @Nullable
    String vectors;

    @Option(
            names = "--bits",
            paramLabel = "LIST",
            description =
                    "128, 256 or 512 (the default). Several give sub-packages. With none, there is only scalar code, in Java 8.")
    String bits = "512";

    @Option(
            names = "--fallback",
            paramLabel = "CODE",
            description =
                    "What a JVM gets that lacks the width: narrower (the default: narrower vectors, else scalar code), scalar or none.")
    String fallback = "narrower";

    @Option(
            names = "--release",
            paramLabel = "JAVA",
            description =
                    "17 (the default). With 8 or 11, DIR gets Java 8, and DIR-17 the vector code for META-INF/versions/17 of a multi-release jar.")
    String release = "17";

    @Option(
            names = "--warm-up-thread",
            description = "Has one daemon thread get the vector code compiled, so that no caller pays for that.")
    boolean warmUpThread;

    @Option(names = "--order", paramLabel = "ORDER", description = "ascending (the default) or descending.")
    String order = "ascending";

    @Option(names = "--visibility", paramLabel = "WHO", description = "public (the default) or package-private.")
    String visibility = "public";

    @Option(
            names = "--network",
            paramLabel = "FILE",
            description =
                    "A file, or a family such as median:9, to prove and compile for each key type. Can be repeated.")
    List<String> networks = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        String counts = vectors != null
                ? vectors
                : networks.isEmpty() && !bits.strip().equalsIgnoreCase("none") ? "1-16" : "none";
        String wanted = wanted();
        if (wanted != null && networks.isEmpty()) {
            throw BadInputException.of("select", wanted, "it needs a --network to select with");
        }
        if (merge != null && networks.isEmpty()) {
            throw BadInputException.of("merge", merge, "it needs a --network to merge with");
        }
        List<NamedNetwork> read = new ArrayList<>();
        for (String name : networks) {
            read.add(network(name));
        }
        Configuration configuration = Configuration.parse(
                packageName, types, counts, bits, layout(), order, visibility, fallback, release, warmUpThread, read);
        if (!configuration.hasSorts()) {
            noteUnusedLayout();
        }
        OutputFolder.Changes changes =
                new OutputFolder("output", output).update(Sources.of(configuration), Ownership.NONE);
        out().println(changes.describe(
                "class", configuration.isMultiRelease() ? output + " and " + OutputFolder.versioned(output) : output));
        out().println(configuration.describe());
        return 0;
    }
}
