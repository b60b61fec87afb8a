package io.sortsmith.generator.internal.emit;

import com.palantir.javapoet.CodeBlock;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.schedule.Operations;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.internal.schedule.Stage;
import io.sortsmith.generator.lower.Step;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Writes each stage of a plan as a method that loads its vectors, runs its steps and stores the vectors again. */
final class StageWriter {
    private StageWriter() {}

    /** The body of one stage, in which vector {@code v} lies at {@code index.apply(v)}. */
    static CodeBlock body(
            Plan plan, int stage, Elements elements, Lanes lanes, StepWriter steps, IntFunction<String> index) {
        CodeBlock.Builder code = CodeBlock.builder();
        String keys = Classes.arrayNames(elements).get(0);
        ElementType valueType = elements.value();
        lanes.beginMethod();
        if (lanes.hasWorkarounds()) {
            Stage own = plan.stages().get(stage);
            code.add(NotInlined.unlessLong(
                    Operations.of(own.steps(), valueType != null, true).total()
                            + own.vectors().size()));
        }
        for (int v : plan.stages().get(stage).vectors()) {
            // Between stages, floating-point arrays hold keys.
            CodeBlock loaded = plan.converts() && plan.isFirst(stage, v)
                    ? lanes.loadKeys(code, elements.key(), keys, index.apply(v))
                    : lanes.load(elements.key(), keys, index.apply(v));
            code.addStatement("$T v$L = $L", lanes.vector(), v, loaded);
            if (valueType != null) {
                code.addStatement("$T w$L = $L", lanes.vector(), v, lanes.load(valueType, "values", index.apply(v)));
            }
        }
        code.add(steps.declarations()).add(steps(plan, stage, steps::write));
        for (int v : plan.stages().get(stage).vectors()) {
            if (plan.converts() && plan.isLast(stage, v)) {
                lanes.storeKeys(code, elements.key(), "v" + v, keys, index.apply(v));
            } else {
                lanes.store(code, elements.key(), "v" + v, keys, index.apply(v));
            }
            if (valueType != null) {
                lanes.store(code, valueType, "w" + v, "values", index.apply(v));
            }
        }
        return code.build();
    }

    /** The steps of one stage, with a comment above each layer. */
    static CodeBlock steps(Plan plan, int stage, Function<Step, CodeBlock> writer) {
        CodeBlock.Builder code = CodeBlock.builder();
        int layer = -1;
        for (Step step : plan.stages().get(stage).steps()) {
            if (step.layer() != layer) {
                layer = step.layer();
                String purpose = plan.network().layers().get(layer).purpose();
                code.add("\n// Layer $L$L\n", layer + 1, purpose.isEmpty() ? "" : ": " + purpose);
            }
            code.add(writer.apply(step));
        }
        return code.add("\n").build();
    }
}
