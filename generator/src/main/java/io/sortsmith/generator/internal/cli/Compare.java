package io.sortsmith.generator.internal.cli;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.render.Comparison;
import io.sortsmith.generator.internal.render.Subject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Tabulates the size, depth and vector operations of networks, and shows where they first differ.",
        footer = "  sortsmith compare best:16 odd-even:16 IntBitonic2v --bits 256")
final class Compare extends Inspection {
    /** Picocli would want the least count of them in a row, with no option between. */
    @picocli.CommandLine.Parameters(paramLabel = "NETWORK", arity = "1..*", description = NETWORK)
    List<String> names = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), or json: an array with an object for each network.")
    String format = "text";

    @Override
    public Integer call() throws IOException {
        if (!format.matches("(?i)text|json")) {
            throw BadInputException.of("format", format, "allowed are text and json");
        }
        if (names.size() < 2) {
            throw BadInputException.of(
                    "network", names.get(0), "there is nothing to compare it with; name two or more");
        }
        List<Subject> subjects = new ArrayList<>();
        for (String name : names) {
            subjects.add(subject(name, ElementType.INT, true, true));
        }
        noteUnusedLayout(subjects);
        out().print(
                        format.equalsIgnoreCase("json")
                                ? Comparison.json(subjects, List.of())
                                : Comparison.render(subjects));
        return 0;
    }
}
