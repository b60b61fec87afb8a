package io.sortsmith.generator.internal.render;

import io.sortsmith.generator.internal.schedule.Operations;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.network.Layer;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A table of several networks, and the first comparator at which each differs from the first. */
public final class Comparison {
    private Comparison() {}

    public static String render(List<Subject> subjects) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "network",
                "inputs",
                "size",
                "best known",
                "depth",
                "best known",
                "vector operations",
                "without two-source permutes"));
        subjects.forEach(subject -> rows.add(row(subject)));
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
        text.append('\n');
        subjects.stream()
                .skip(1)
                .forEach(
                        other -> text.append(difference(subjects.get(0), other)).append('\n'));
        return text.toString();
    }

    private static List<String> row(Subject subject) {
        Network network = subject.network();
        Plan plan = subject.plan();
        boolean sorts = subject.selection() == null && !subject.named().merges();
        boolean median = Selection.median(network.wires()).equals(subject.selection());
        Function<Boolean, String> operations = twoSource -> plan == null
                ? "-"
                : ""
                        + Operations.of(
                                        plan.program().steps(),
                                        subject.elements().hasValues(),
                                        twoSource)
                                .total();
        String flaw = subject.flaw();
        return List.of(
                subject.title() + (flaw.isEmpty() ? "" : " [" + flaw + "]"),
                "" + network.wires(),
                "" + network.size(),
                figure(
                        sorts
                                ? BestKnown.size(network.wires())
                                : median ? BestKnown.medianSize(network.wires()) : OptionalInt.empty()),
                "" + network.depth(),
                figure(sorts ? BestKnown.depth(network.wires()) : OptionalInt.empty()),
                operations.apply(true),
                operations.apply(false));
    }

    private static String figure(OptionalInt known) {
        return known.isPresent() ? "" + known.getAsInt() : "-";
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
