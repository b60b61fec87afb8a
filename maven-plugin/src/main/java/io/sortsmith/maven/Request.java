package io.sortsmith.maven;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.Configuration;
import io.sortsmith.generator.internal.config.NamedNetwork;
import io.sortsmith.generator.internal.config.Parameters;
import io.sortsmith.generator.internal.emit.facades.Sources;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import io.sortsmith.generator.internal.read.Families;
import io.sortsmith.generator.internal.read.NetworkReader;
import io.sortsmith.generator.internal.render.Format;
import io.sortsmith.generator.internal.render.Report;
import io.sortsmith.generator.internal.render.Subject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * What one execution asks for.
 *
 * @param base the project's folder
 * @param parameters the items of each parameter that is set
 */
record Request(String goal, Path base, Path folder, Map<String, List<String>> parameters) {
    static final String INSPECT = "inspect";

    /** Where the file of a network would be. Unlike a path, it can be made from a family's name on any system. */
    static File fileOf(Path base, String name) {
        return new File(name).isAbsolute() ? new File(name) : new File(base.toFile(), name);
    }

    /**
     * Makes the files in memory.
     *
     * @param made the sources that this project's build has made so far, since executions that share a package each need all
     */
    List<SourceFile> files(Configuration configuration, Map<Configuration, List<SourceFile>> made) {
        return goal.equals(INSPECT)
                ? Report.of(
                        configuration,
                        Format.parse(text("formats", "stats, steps, svg, html")),
                        !text("bits", "").isEmpty())
                : made.computeIfAbsent(configuration, Sources::of);
    }

    /** Checks the parameters, and reads the networks. */
    Configuration configuration(Consumer<String> notes) {
        boolean inspects = goal.equals(INSPECT);

        String packageName = text("packageName", inspects ? Subject.DEFAULTS.packageName() : "");
        if (packageName.isEmpty()) {
            throw new BadInputException(
                    "The parameter packageName is missing: allowed is a Java package name such as com.acme.sort.");
        }
        String select = text("select", "");
        String merge = text("merge", "");
        List<NamedNetwork> networks = parameters.getOrDefault("networks", List.of()).stream()
                .map(name -> network(name)
                        .selecting(select.isEmpty() ? null : select)
                        .merging(merge.isEmpty() ? null : merge))
                .toList();
        if (networks.isEmpty() && !select.isEmpty()) {
            throw BadInputException.of("select", select, "it needs networks to select with");
        }
        if (networks.isEmpty() && !merge.isEmpty()) {
            throw BadInputException.of("merge", merge, "it needs networks to merge with");
        }
        networks.forEach(network -> network.notes().forEach(note -> notes.accept(network.name() + ": " + note)));
        return Configuration.parse(
                packageName,
                text("types", "int, long, float, double"),
                text("vectors", text("bits", "").equalsIgnoreCase("none") ? "none" : "1-16"),
                text("bits", "512"),
                text("layout", "columns"),
                text("order", "ascending"),
                text("visibility", "public"),
                text("fallback", "narrower"),
                text("release", "17"),
                Parameters.isTrue("warmUpThread", text("warmUpThread", "false")),
                networks);
    }

    /** Whether the two could write one file, as far as that is known without making any. */
    boolean mayOverlap(Request other) {
        return place().startsWith(other.place()) || other.place().startsWith(place());
    }

    /** The folder of the package, which has one more for each of several widths. */
    private Path place() {
        String name = goal.equals(INSPECT) ? "" : text("packageName", "");
        return folder.resolve(name.replaceAll("[^\\w.$]", "").replace('.', '/')).normalize();
    }

    private String text(String name, String otherwise) {
        List<String> items = parameters.getOrDefault(name, List.of());
        return items.isEmpty() ? otherwise : String.join(",", items);
    }

    /** A file comes before a family of its name. */
    private NamedNetwork network(String name) {
        Path file = null;
        try {
            file = base.resolve(name);
        } catch (InvalidPathException e) {
            if (Families.named(name) == null) {
                throw BadInputException.of(
                        "networks", name, "allowed is the path of a file, or a family such as median:9");
            }
        }
        NamedNetwork family = file != null && Files.exists(file) ? null : Families.named(name);
        return family != null ? family : NetworkReader.read(base.resolve(name));
    }
}
