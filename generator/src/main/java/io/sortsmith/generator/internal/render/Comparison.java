package io.sortsmith.generator.internal.render;

import io.sortsmith.generator.internal.schedule.Operations;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.network.Layer;
import io.sortsmith.generator.network.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of several networks, and the first comparator at which each differs from the first. */
public final class Comparison {

    /** A column of the table: its heading, and its field in JSON. */
    private record Figure(String heading, String field, Function<Subject, OptionalInt> value) {}

    /**
     * A further column, of something that was measured.
     *
     * @param values one for each network, or null where there is none
     */
    public record Measured(String heading, String field, List<@Nullable Double> values) {}

    private static final List<Figure> FIGURES = List.of(
            new Figure(
                    "inputs",
                    "inputs",
                    subject -> OptionalInt.of(subject.network().wires())),
            new Figure(
                    "size", "size", subject -> OptionalInt.of(subject.network().size())),
            new Figure("best known", "bestKnownSize", Comparison::bestKnownSize),
            new Figure(
                    "depth",
                    "depth",
                    subject -> OptionalInt.of(subject.network().depth())),
            new Figure(
                    "best known",
                    "bestKnownDepth",
                    subject ->
                            subject.sorts() ? BestKnown.depth(subject.network().wires()) : OptionalInt.empty()),
            new Figure("vector operations", "vectorOperations", subject -> operations(subject, true)),
            new Figure(
                    "without two-source permutes",
                    "operationsWithoutTwoSourcePermutes",
                    subject -> operations(subject, false)));

    private Comparison() {}

    /** An array with an object for each network. A figure that does not apply is null. */
    public static String json(List<Subject> subjects, List<Measured> measured) {
        return IntStream.range(0, subjects.size())
                .mapToObj(row -> Exports.json(json -> {
                    Subject subject = subjects.get(row);
                    String flaw = subject.flaw();
                    json.writeStringField("network", subject.name());
                    json.writeStringField("job", subject.named().verb());
                    json.writeStringField("verdict", flaw.isEmpty() ? "proved" : flaw);
                    for (Figure figure : FIGURES) {
                        OptionalInt value = figure.value().apply(subject);
                        json.writeObjectField(figure.field(), value.isPresent() ? value.getAsInt() : null);
                    }
                    for (Measured column : measured) {
                        json.writeObjectField(column.field(), column.values().get(row));
                    }
                }))
                .collect(Collectors.joining(",\n ", "[", "]\n"));
    }

    /** The table, and below it the differences. */
    public static String render(List<Subject> subjects) {
        return table(subjects, FIGURES, List.of()) + "\n"
                + subjects.stream()
                        .skip(1)
                        .map(other -> difference(subjects.get(0), other) + "\n")
                        .collect(Collectors.joining());
    }

    /** A table that has the measured columns in place of the records. */
    public static String beside(List<Subject> subjects, List<Measured> measured) {
        return table(
                subjects,
                FIGURES.stream()
                        .filter(figure -> !figure.field().startsWith("bestKnown"))
                        .toList(),
                measured);
    }

    private static String table(List<Subject> subjects, List<Figure> figures, List<Measured> measured) {
        List<List<String>> rows = new ArrayList<>();
        List<String> headings = new ArrayList<>(List.of("network"));
        figures.forEach(figure -> headings.add(figure.heading()));
        measured.forEach(column -> headings.add(column.heading()));
        rows.add(headings);
        for (int i = 0; i < subjects.size(); i++) {
            List<String> row = new ArrayList<>(row(subjects.get(i), figures));
            for (Measured column : measured) {
                row.add(Objects.toString(column.values().get(i), "-"));
            }
            rows.add(row);
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                int column = i;
                int width = rows.stream()
                        .mapToInt(cells -> cells.get(column).length())
                        .max()
                        .orElseThrow();
                text.append(String.format(Locale.ROOT, i == 0 ? "%-" + width + "s" : "  %" + width + "s", row.get(i)));
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static List<String> row(Subject subject, List<Figure> figures) {
        String flaw = subject.flaw();
        return Stream.concat(
                        Stream.of(subject.title() + (flaw.isEmpty() ? "" : " [" + flaw + "]")),
                        figures.stream()
                                .map(figure -> figure.value().apply(subject))
                                .map(value -> value.isPresent() ? "" + value.getAsInt() : "-"))
                .toList();
    }

    private static OptionalInt bestKnownSize(Subject subject) {
        int wires = subject.network().wires();
        if (subject.sorts()) {
            return BestKnown.size(wires);
        }
        return Selection.median(wires).equals(subject.selection()) ? BestKnown.medianSize(wires) : OptionalInt.empty();
    }

    private static OptionalInt operations(Subject subject, boolean twoSource) {
        Plan plan = subject.plan();
        return plan == null
                ? OptionalInt.empty()
                : OptionalInt.of(
                        Operations.of(plan.program().steps(), subject.elements().hasValues(), twoSource)
                                .total());
    }

    /** Comparators are counted layer by layer, each as early as it can be, so the order within a layer does not matter. */
    private static String difference(Subject one, Subject other) {
        List<String> first = placed(one);
        List<String> second = placed(other);
        int at = Arrays.mismatch(first.toArray(), second.toArray());
        String both = one.name() + " and " + other.name();
        return at < 0
                ? both + " have the same comparators"
                : both + " first differ at comparator " + (at + 1) + ": "
                        + (at < first.size() ? first.get(at) : "the end") + " against "
                        + (at < second.size() ? second.get(at) : "the end");
    }

    private static List<String> placed(Subject subject) {
        List<Layer> layers = subject.compact().layers();
        return IntStream.range(0, layers.size())
                .boxed()
                .flatMap(i -> layers.get(i).comparators().stream().map(c -> c + " in layer " + (i + 1)))
                .toList();
    }
}
