package io.sortsmith.generator.internal.render;

import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.emit.kernels.KernelEmitter;
import io.sortsmith.generator.internal.schedule.Halves;
import io.sortsmith.generator.internal.schedule.Operations;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.network.Layout;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Selection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The figures of a network and, for a kernel, what it costs in each layout. */
final class Stats {
    private Stats() {}

    static String render(Subject subject) {
        Network network = subject.network();
        Selection selection = subject.selection();
        int wires = network.wires();
        boolean median = Selection.median(wires).equals(selection);
        boolean sorts = subject.sorts();
        String record = median
                ? BestKnown.describe(BestKnown.medianSize(wires))
                : (sorts ? "" : "to sort, ") + BestKnown.describe(BestKnown.size(wires));
        String flaw = subject.flaw();
        StringBuilder text = new StringBuilder(subject.title())
                .append(flaw.isEmpty() ? "" : " [" + flaw + "]")
                .append("\ninputs: " + wires)
                .append("\ncomparators: " + network.size() + " (" + record + ")\n")
                .append(sorts || median ? BestKnown.caveat(wires, median) : "")
                .append("depth: " + network.depth()
                        + (sorts ? " (" + BestKnown.describe(BestKnown.depth(wires)) + ")" : "") + "\n");
        if (selection != null) {
            text.append("minimums and maximums: " + new Halves(network.comparators(), selection.ranks()).operations()
                    + "\n");
        }
        Plan plan = subject.plan();
        KernelSpec kernel = subject.kernel();
        if (plan != null) {
            text.append("vectors: " + plan.program().vectors() + " of "
                    + plan.program().lanes() + " lanes\n\n");
        }
        if (kernel != null) {
            Map<String, Integer> paper = costs(kernel, Layout.PAPER);
            text.append(row("layout", Layout.COLUMNS, Layout.PAPER));
            costs(kernel, Layout.COLUMNS)
                    .forEach((name, count) -> text.append(row(name, count, paper.getOrDefault(name, 0))));
        } else if (plan != null) {
            costs(new KernelSpec(subject.elements(), plan.program().vectors(), subject.options()), plan)
                    .forEach((name, count) -> text.append(row(name, count, "")));
        }
        return text.toString();
    }

    private static Map<String, Integer> costs(KernelSpec original, Layout layout) {
        KernelSpec kernel = new KernelSpec(
                original.elements(), original.vectors(), original.options().withLayout(layout));
        return costs(kernel, Plan.of(kernel));
    }

    private static Map<String, Integer> costs(KernelSpec kernel, Plan plan) {
        boolean values = kernel.elements().hasValues();
        Operations operations = Operations.of(plan.program().steps(), values, true);
        Map<String, Integer> costs = new LinkedHashMap<>();
        costs.put("comparators", plan.network().size());
        costs.put("depth", plan.network().depth());
        costs.put("vector operations", operations.total());
        costs.put("  min, max and compare", operations.comparisons());
        costs.put("  permutes", operations.permutes());
        costs.put("  two-source permutes", operations.twoSourcePermutes());
        costs.put("  blends", operations.blends());
        costs.put(
                "operations without two-source permutes",
                Operations.of(plan.program().steps(), values, false).total());
        costs.put(
                "loads, and as many stores",
                (values ? 2 : 1)
                        * plan.stages().stream()
                                .mapToInt(stage -> stage.vectors().size())
                                .sum());
        costs.put("methods", plan.stages().size());
        costs.put("distinct constants", new KernelEmitter(kernel, plan).constants());
        return costs;
    }

    private static String row(String name, Object columns, Object paper) {
        return String.format(Locale.ROOT, "%-40s%8s%8s", name, columns, paper).stripTrailing() + "\n";
    }
}
