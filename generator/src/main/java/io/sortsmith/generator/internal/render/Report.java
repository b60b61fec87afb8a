package io.sortsmith.generator.internal.render;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.Configuration;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import io.sortsmith.generator.network.Network;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The views of everything in a configuration, one folder a package, with an index page. */
public final class Report {
    private Report() {}

    /** If {@code lowers}, networks are shown as vector programs too. */
    public static List<SourceFile> of(Configuration configuration, List<Format> formats, boolean lowers) {
        if (configuration.vectors().isEmpty() && configuration.networks().isEmpty()) {
            throw BadInputException.of(
                    "vectors", "none", "without a network there is nothing to show; allowed are counts from 1 to 16");
        }
        List<SourceFile> files = new ArrayList<>();
        Set<String> stems = new HashSet<>();
        StringBuilder rows = new StringBuilder();
        for (Options options : configuration.packages()) {
            List<Subject> subjects = new ArrayList<>();
            configuration
                    .types()
                    .forEach(type ->
                            configuration.kernels(type, options).forEach(kernel -> subjects.add(Subject.of(kernel))));
            configuration
                    .networks()
                    .forEach(network -> subjects.add(Subject.of(network.pruned(), ElementType.INT, options, lowers)));
            for (Subject subject : subjects) {
                String stem = options.packageName() + "/" + subject.name().replaceAll("[^\\w-]", "_");
                while (!stems.add(stem.toLowerCase(Locale.ROOT))) {
                    stem += "_";
                }
                Network network = subject.network();
                rows.append("<tr><td>" + SvgDiagram.escape(subject.title()) + "<td>" + network.wires() + "<td>"
                        + network.size() + "<td>" + network.depth() + "<td>");
                for (Format format : formats) {
                    String path = stem + "." + format.extension;
                    files.add(new SourceFile(path, format.render(subject)));
                    rows.append(" <a href=\"" + path + "\">" + format + "</a>");
                }
                rows.append('\n');
            }
        }
        files.add(new SourceFile("index.html", """
                <!doctype html>
                <!-- %s -->
                <html lang="en"><meta charset="utf-8"><title>Sorting networks</title>
                <style>body { font-family: sans-serif } td, th { padding: .2em .8em; text-align: left }</style>
                <h1>Sorting networks</h1>
                <table><tr><th>Network<th>Inputs<th>Comparators<th>Depth<th>Views
                %s</table></html>
                """.formatted(SourceFile.MARK, rows)));
        return files;
    }
}
