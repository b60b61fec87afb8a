package io.sortsmith.benchmarks.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The performance page, whose tables stand between marks, and the files of results beside it. The prose is left alone. */
public record Manual(Path folder) {
    /**
     * Stores new results for a processor. The performance page has the figures of one processor, which is that of the
     * last whole run. Any other processor gets a page of plain tables beside its results.
     */
    public void update(String processor, Results newer, boolean isWholeRun) throws IOException {
        Path results = Files.createDirectories(folder.resolve("results"));
        String name = processor.replaceAll("\\W+", "-");
        Path samples = results.resolve(name + ".tsv");
        Path ownPage = results.resolve(name + ".md");
        Results all = Results.read(samples);
        all.update(newer);
        all.write(samples);
        String sentence = "The processor is " + processor + ".\n";
        if (!isWholeRun && !text().contains(sentence)) {
            Files.writeString(ownPage, plainTables(processor, all));
            return;
        }
        Files.deleteIfExists(ownPage);
        replace("processor", sentence);
        for (String experiment : all.experiments()) {
            replace(experiment, "\n" + all.table(experiment, false) + "\n");
        }
        if (all.experiments().contains("real")) {
            Files.writeString(
                    results.resolve("real.svg"),
                    Chart.svg(all, "real", "Times faster than Arrays.sort on real columns"));
        }
    }

    private static String plainTables(String processor, Results results) {
        StringBuilder text = new StringBuilder("# " + processor + "\n\n");
        text.append("[Performance](../performance.md) explains these experiments, their figures and the method.\n");
        for (String experiment : results.experiments()) {
            text.append("\n## " + experiment + "\n\n" + results.table(experiment, false));
        }
        return text.toString();
    }

    private Path page() {
        return folder.resolve("performance.md");
    }

    private String text() throws IOException {
        return Files.exists(page()) ? Files.readString(page()) : "";
    }

    private void replace(String name, String tables) throws IOException {
        String text = text();
        String start = "<!-- " + name + " -->\n";
        String end = "<!-- /" + name + " -->\n";
        int from = text.indexOf(start);
        int to = text.indexOf(end);
        Files.writeString(
                page(),
                from < 0 || to < from
                        ? text + "\n" + start + tables + end
                        : text.substring(0, from) + start + tables + text.substring(to));
    }
}
