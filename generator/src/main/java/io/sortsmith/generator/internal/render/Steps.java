package io.sortsmith.generator.internal.render;

import io.sortsmith.generator.internal.schedule.Halves;
import io.sortsmith.generator.internal.schedule.Operations;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.lower.Step;
import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Layer;
import io.sortsmith.generator.network.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The vector steps of a program in words, with their indexes and masks. A network without a program has only layers. */
final class Steps {
    private Steps() {}

    static String render(Subject subject) {
        Plan plan = subject.plan();
        StringBuilder text = new StringBuilder(subject.title()).append('\n');
        List<Layer> layers = subject.network().layers();
        Selection selection = subject.selection();
        if (selection != null && plan == null) {
            return text + halves(layers, new Halves(subject.network().comparators(), selection.ranks()));
        }
        if (plan == null) {
            for (int i = 0; i < layers.size(); i++) {
                text.append("step " + (i + 1) + ": min and max of " + Exports.pairs(layers.get(i)) + "\n");
            }
            return text.toString();
        }
        boolean descending = subject.options().descending();
        text.append("Lane 0 comes first, and is bit 0 of a mask. A set bit takes the "
                + (descending ? "minimum" : "maximum") + ".\n");
        if (subject.kernel() == null) {
            text.append("The elements are loaded as the wires " + list(plan.placement()) + ".\n");
        }
        int layer = -1;
        int number = 0;
        for (Step step : plan.program().steps()) {
            if (step.layer() != layer) {
                layer = step.layer();
                String purpose = layers.get(layer).purpose();
                text.append("\nlayer " + (layer + 1) + ": "
                        + (purpose.isEmpty() ? Exports.pairs(layers.get(layer)) : purpose) + "\n");
            }
            text.append("  step " + ++number + ": " + describe(step, descending) + "\n");
        }
        return text.toString();
    }

    static String describe(Step step, boolean descending) {
        if (step instanceof Step.Permute permute) {
            return "permute v" + permute.vector() + "  indexes " + list(permute.indexes());
        } else if (step instanceof Step.Regroup regroup) {
            return "two-source permute of v" + regroup.first() + " and v" + regroup.second() + "  indexes "
                    + list(regroup.firstIndexes()) + "  and " + list(regroup.secondIndexes()) + "  (or "
                    + spelt(regroup) + ")";
        } else if (step instanceof Step.MinMax minMax) {
            return (descending ? "max" : "min") + " to v" + minMax.low() + ", " + (descending ? "min" : "max") + " to v"
                    + minMax.high();
        }
        Step.Exchange exchange = (Step.Exchange) step;
        return "exchange within v" + exchange.vector() + "  indexes " + list(exchange.indexes()) + "  mask 0x"
                + Long.toHexString(exchange.mask()).toUpperCase(Locale.ROOT);
    }

    /** What a regrouping takes without a two-source permute. */
    private static String spelt(Step.Regroup regroup) {
        int permutes = Operations.of(List.of(regroup), false, false).permutes();
        return "2 blends and " + permutes + (permutes == 1 ? " permute" : " permutes");
    }

    private static String halves(List<Layer> layers, Halves halves) {
        StringBuilder text = new StringBuilder();
        int position = 0;
        for (int i = 0; i < layers.size(); i++) {
            List<String> parts = new ArrayList<>();
            for (Comparator comparator : layers.get(i).comparators()) {
                parts.add(comparator
                        + (!halves.needsMax(position)
                                ? " (min only)"
                                : !halves.needsMin(position) ? " (max only)" : ""));
                position++;
            }
            text.append("step " + (i + 1) + ": " + String.join(", ", parts) + "\n");
        }
        return text.toString();
    }

    private static String list(List<Integer> indexes) {
        return indexes.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
}
