package io.sortsmith.benchmarks.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The performance page, whose tables stand between marks, and the files of results beside it. The prose is left alone. */
public record Manual(Path folder) {
    /**
     * Stores new results for a processor. The page has the figures of one processor, so it is rewritten only if they are
     * for that one, or are those of a whole run.
     */
    public void update(String processor, Results newer, boolean isWholeRun) throws IOException {
        Path results = Files.createDirectories(folder.resolve("results"));
        Path file = results.resolve(processor.replaceAll("\\W+", "-") + ".tsv");
        Results all = Results.read(file);
        all.update(newer);
        all.write(file);
        String sentence = "All figures are from one processor: " + processor + ".\n";
        if (!isWholeRun && !text().contains(sentence)) {
            System.err.println("The tables are for another processor, so only " + file + " has changed.");
            return;
        }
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
