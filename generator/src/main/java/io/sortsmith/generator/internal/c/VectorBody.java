package io.sortsmith.generator.internal.c;

import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.lower.Program;
import io.sortsmith.generator.lower.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes the statements of a vector program in C. Keys are in {@code v0}, {@code v1} and so on, values in {@code w0}, {@code w1}. */
final class VectorBody {
    private final Intrinsics x86;
    private final List<String> variables;
    private final boolean descending;
    private final List<String> lines = new ArrayList<>();

    private VectorBody(Intrinsics x86, int arrays, boolean descending) {
        this.x86 = x86;
        this.descending = descending;
        variables = List.of("v", "w").subList(0, arrays);
    }

    /** The arrays hold integers as wide as the lanes. */
    static List<String> lines(Plan plan, Intrinsics x86, List<String> arrays, boolean descending) {
        VectorBody body = new VectorBody(x86, arrays.size(), descending);
        Program program = plan.program();
        List<String> stores = new ArrayList<>(List.of(""));
        for (int v = 0; v < program.vectors(); v++) {
            for (int i = 0; i < arrays.size(); i++) {
                String address = arrays.get(i) + " + " + v * program.lanes();
                body.lines.add(x86.vectorType() + " " + body.variables.get(i) + v + " = " + x86.load(address) + ";");
                stores.add(x86.store(address, body.variables.get(i) + v) + ";");
            }
        }
        if (!program.steps().isEmpty()) {
            body.lines.add(x86.vectorType() + " t;" + (arrays.size() > 1 ? " " + x86.maskType() + " mask;" : ""));
        }
        int layer = -1;
        for (Step step : program.steps()) {
            if (step.layer() != layer) {
                layer = step.layer();
                String purpose = plan.network().layers().get(layer).purpose();
                body.lines.addAll(
                        List.of("", "/* Layer " + (layer + 1) + (purpose.isEmpty() ? "" : ": " + purpose) + " */"));
            }
            body.write(step);
        }
        return Stream.of(x86.tables(), body.lines, stores).flatMap(List::stream).toList();
    }

    private void write(Step step) {
        int one = step.vectors().get(0);
        String first = descending ? "max" : "min";
        String last = descending ? "min" : "max";
        if (step instanceof Step.Permute permute) {
            variables.forEach(name -> set(name + one, x86.permute(name + one, permute.indexes())));
        } else if (step instanceof Step.Regroup regroup) {
            for (String name : variables) {
                String other = name + regroup.second();
                set("t", name + one);
                set(name + one, x86.permuteTwo("t", other, regroup.firstIndexes()));
                set(other, x86.permuteTwo("t", other, regroup.secondIndexes()));
            }
        } else if (step instanceof Step.MinMax minMax) {
            int other = minMax.high();
            if (variables.size() > 1) {
                set("mask", descending ? x86.greater("v" + other, "v" + one) : x86.greater("v" + one, "v" + other));
                set("t", "w" + one);
                set("w" + one, x86.choose("t", "w" + other, "mask"));
                set("w" + other, x86.choose("w" + other, "t", "mask"));
            }
            set("t", "v" + one);
            set("v" + one, x86.extreme(first, "t", "v" + other));
            set("v" + other, x86.extreme(last, "t", "v" + other));
        } else if (step instanceof Step.Exchange exchange) {
            String keys = "v" + one;
            set("t", x86.permute(keys, exchange.indexes()));
            set(
                    variables.size() > 1 ? "t" : keys,
                    x86.blend(x86.extreme(first, keys, "t"), x86.extreme(last, keys, "t"), exchange.mask()));
            if (variables.size() > 1) {
                set("mask", x86.equal("t", keys));
                set(keys, "t");
                set("w" + one, x86.choose(x86.permute("w" + one, exchange.indexes()), "w" + one, "mask"));
            }
        }
    }

    private void set(String variable, String value) {
        lines.add(variable + " = " + value + ";");
    }
}
