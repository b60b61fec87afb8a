package io.sortsmith.generator.internal.emit.kernels;

import com.palantir.javapoet.CodeBlock;
import io.sortsmith.generator.internal.emit.text.JavaTypes;
import io.sortsmith.generator.internal.emit.text.Lanes;
import io.sortsmith.generator.internal.schedule.Blend;
import io.sortsmith.generator.lower.Step;
import java.util.List;

/** Writes the statements of one step. Keys are in {@code v0}, {@code v1} and so on, values in {@code w0}, {@code w1}. */
public final class StepWriter {
    private final Lanes lanes;
    private final Constants constants;
    private final boolean carriesValues;
    private final List<String> variables;
    private final String first;
    private final String last;
    private final String outOfOrder;

    public StepWriter(Lanes lanes, Constants constants, boolean carriesValues, boolean descending) {
        this.lanes = lanes;
        this.constants = constants;
        this.carriesValues = carriesValues;
        variables = carriesValues ? List.of("v", "w") : List.of("v");
        first = descending ? "max" : "min";
        last = descending ? "min" : "max";
        outOfOrder = descending ? "LT" : "GT";
    }

    /** Declares the temporary variables that some steps use. */
    public CodeBlock declarations(List<Step> steps) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (!steps.stream().allMatch(step -> step instanceof Step.Permute)) {
            code.addStatement("$T t", lanes.vector());
        }
        if (carriesValues
                && steps.stream().anyMatch(step -> step instanceof Step.MinMax || step instanceof Step.Exchange)) {
            code.addStatement("$T swap", JavaTypes.generic(JavaTypes.MASK, lanes.lane()));
        }
        return code.build();
    }

    public CodeBlock write(Step step) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (step instanceof Step.Permute permute) {
            for (String variable : variables) {
                String vector = variable + permute.vector();
                code.addStatement("$L = $L", vector, rearranged(vector, permute.indexes()));
            }
        } else if (step instanceof Step.Regroup regroup) {
            variables.forEach(variable -> regroup(code, variable, regroup));
        } else if (step instanceof Step.MinMax minMax) {
            minMax(code, minMax.low(), minMax.high());
        } else {
            exchange(code, (Step.Exchange) step);
        }
        return code.build();
    }

    private void minMax(CodeBlock.Builder code, int low, int high) {
        if (carriesValues) {
            code.addStatement("swap = $L", lanes.compare("v" + low, outOfOrder, "v" + high));
            code.add(
                    "t = w$1L; w$1L = $3L; w$2L = $4L;\n",
                    low,
                    high,
                    lanes.exact("t.blend(w$L, swap)", high),
                    lanes.exact("w$L.blend(t, swap)", high));
        }
        code.add(
                "t = v$1L; v$1L = $3L; v$2L = $4L;\n",
                low,
                high,
                lanes.exact("t.$L(v$L)", first, high),
                lanes.exact("t.$L(v$L)", last, high));
    }

    /** A value moves only where its key changed, so that two equal keys never take the same value. */
    private void exchange(CodeBlock.Builder code, Step.Exchange step) {
        String keys = "v" + step.vector();
        String values = "w" + step.vector();
        CodeBlock sorted = lanes.exact(
                "$L.blend($L, $L)",
                lanes.exact("$L.$L(t)", keys, first),
                lanes.exact("$L.$L(t)", keys, last),
                constants.mask(step.mask()));
        code.addStatement("t = $L", rearranged(keys, step.indexes()));
        code.addStatement("$L = $L", carriesValues ? "t" : keys, sorted);
        if (carriesValues) {
            code.addStatement("swap = $L", lanes.compare("t", "NE", keys));
            code.addStatement("$L = t", keys);
            code.addStatement(
                    "$L = $L", values, lanes.exact("$L.blend($L, swap)", values, rearranged(values, step.indexes())));
        }
    }

    private void regroup(CodeBlock.Builder code, String variable, Step.Regroup step) {
        String one = variable + step.first();
        String other = variable + step.second();
        code.addStatement("t = $L", one);
        code.addStatement("$L = $L", one, dealt(other, step.firstIndexes()));
        code.addStatement("$L = $L", other, dealt(other, step.secondIndexes()));
    }

    /** One result of a regrouping of {@code t} and a second vector. */
    private CodeBlock dealt(String second, List<Integer> indexes) {
        Blend blend = Blend.of(indexes);
        if (blend.permutes() == 0 || !TwoSource.suits(lanes.lane(), indexes.size())) {
            return blended(second, blend);
        }
        String selection = constants.selection(indexes);
        if (!lanes.hasWorkarounds()) {
            return CodeBlock.of("$L.selectFrom(t, $L)", selection, second);
        }
        CodeBlock selected = lanes.exact("($T) SELECT.invokeExact($L, t, $L)", lanes.vector(), selection, second);
        return CodeBlock.of("SELECT != null\n? $L\n: $L", selected, blended(second, blend));
    }

    private CodeBlock blended(String second, Blend blend) {
        CodeBlock blended = lanes.exact(
                "$L.blend($L, $L)",
                rearranged("t", blend.fromFirst()),
                rearranged(second, blend.fromSecond()),
                constants.mask(blend.mask()));
        return rearranged(blended, blend.after());
    }

    private CodeBlock rearranged(Object vector, List<Integer> indexes) {
        return indexes.isEmpty()
                ? CodeBlock.of("$L", vector)
                : lanes.exact("$L.rearrange($L)", vector, constants.shuffle(indexes));
    }
}
