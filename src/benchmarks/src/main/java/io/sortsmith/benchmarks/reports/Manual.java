package io.sortsmith.benchmarks.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The performance page, whose tables stand between marks, and the files of results beside it. The prose is left alone. */
public record Manual(Path folder) {
    /** Stores new results for a processor, and rewrites the tables from the results of all processors. */
    public void update(String processor, Results newer, List<String> experiments) throws IOException {
        Path results = Files.createDirectories(folder.resolve("results"));
        String stem = processor.replaceAll("\\W+", "-");
        Results own = Results.read(results.resolve(stem + ".tsv"));
        own.update(newer);
        own.write(results.resolve(stem + ".tsv"));
        if (experiments.contains("real")) {
            Files.writeString(
                    results.resolve(stem + ".svg"),
                    Chart.svg(own, "real", "Times faster than Arrays.sort on real columns; " + stem.replace('-', ' ')));
        }
        for (String experiment : experiments) {
            StringBuilder tables = new StringBuilder();
            try (Stream<Path> files = Files.list(results)) {
                for (Path file : files.filter(path -> path.toString().endsWith(".tsv"))
                        .sorted()
                        .toList()) {
                    Results all = Results.read(file);
                    if (!all.jvms(experiment).isEmpty()) {
                        tables.append("\n"
                                + String.valueOf(file.getFileName())
                                        .replace(".tsv", "")
                                        .replace('-', ' ') + ":\n\n" + all.table(experiment, false));
                    }
                }
            }
            replace(experiment, tables + "\n");
        }
    }

    private void replace(String name, String tables) throws IOException {
        Path page = folder.resolve("performance.md");
        String text = Files.exists(page) ? Files.readString(page) : "";
        String start = "<!-- " + name + " -->\n";
        String end = "<!-- /" + name + " -->\n";
        int from = text.indexOf(start);
        int to = text.indexOf(end);
        Files.writeString(
                page,
                from < 0 || to < from
                        ? text + "\n" + start + tables + end
                        : text.substring(0, from) + start + tables + text.substring(to));
    }
}
