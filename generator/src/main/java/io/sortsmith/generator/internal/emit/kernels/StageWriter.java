package io.sortsmith.generator.internal.emit.kernels;

import com.palantir.javapoet.CodeBlock;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.emit.text.Classes;
import io.sortsmith.generator.internal.emit.text.Lanes;
import io.sortsmith.generator.internal.emit.text.NotInlined;
import io.sortsmith.generator.internal.schedule.Operations;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.internal.schedule.Stage;
import io.sortsmith.generator.lower.Step;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Writes each stage of a plan as a method that loads its vectors, runs its steps and stores the vectors again. */
public final class StageWriter {
    /** Where a vector lies: the array of its keys, and its index there. */
    record Place(String keys, String index) {
        static Place of(Elements elements, String index) {
            return new Place(Classes.arrayNames(elements).get(0), index);
        }
    }

    private StageWriter() {}

    /** What the method of a short stage must start with. */
    public static CodeBlock notInlined(Plan plan, int stage, Elements elements) {
        Stage own = plan.stages().get(stage);
        return NotInlined.unlessLong(
                Operations.of(own.steps(), elements.hasValues(), true).total()
                        + own.vectors().size());
    }

    /** The body of one stage, in which vector {@code v} lies at {@code index.apply(v)}. */
    public static CodeBlock body(
            Plan plan, int stage, Elements elements, Lanes lanes, StepWriter steps, IntFunction<String> index) {
        IntFunction<Place> place = v -> Place.of(elements, index.apply(v));
        return body(plan, stage, elements, lanes, steps, place, place);
    }

    /** The same, with any place that a vector comes from, and any that it goes to. */
    static CodeBlock body(
            Plan plan,
            int stage,
            Elements elements,
            Lanes lanes,
            StepWriter steps,
            IntFunction<Place> source,
            IntFunction<Place> target) {
        CodeBlock.Builder code = CodeBlock.builder();

        ElementType valueType = elements.value();
        lanes.beginMethod();

        for (int v : plan.stages().get(stage).vectors()) {
            // Between stages, the array holds keys.
            CodeBlock loaded = plan.converts() && plan.isFirst(stage, v)
                    ? lanes.loadKeys(
                            code,
                            elements.key(),
                            source.apply(v).keys(),
                            source.apply(v).index())
                    : lanes.load(
                            elements.key(),
                            source.apply(v).keys(),
                            source.apply(v).index());
            code.addStatement("$T v$L = $L", lanes.vector(), v, loaded);
            if (valueType != null) {
                code.addStatement(
                        "$T w$L = $L",
                        lanes.vector(),
                        v,
                        lanes.load(valueType, "values", source.apply(v).index()));
            }
        }
        code.add(steps.declarations(plan.stages().get(stage).steps())).add(steps(plan, stage, steps::write));
        for (int v : plan.stages().get(stage).vectors()) {
            if (plan.converts() && plan.isLast(stage, v)) {
                lanes.storeKeys(
                        code,
                        elements.key(),
                        "v" + v,
                        target.apply(v).keys(),
                        target.apply(v).index());
            } else {
                lanes.store(
                        code,
                        elements.key(),
                        "v" + v,
                        target.apply(v).keys(),
                        target.apply(v).index());
            }
            if (valueType != null) {
                lanes.store(code, valueType, "w" + v, "values", target.apply(v).index());
            }
        }
        return code.build();
    }

    /** One call for each stage, whose method has its number after the given name. The function counts stages from 0. */
    public static CodeBlock calls(Plan plan, String name, IntFunction<List<String>> arguments) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (int stage = 0; stage < plan.stages().size(); stage++) {
            code.addStatement("$L$L($L)", name, stage + 1, String.join(", ", arguments.apply(stage)));
        }
        return code.build();
    }

    /** The same, where all stages take the same arguments. */
    public static CodeBlock calls(Plan plan, String name, String... arguments) {
        return calls(plan, name, stage -> List.of(arguments));
    }

    /** The steps of one stage, with a comment above each layer. */
    public static CodeBlock steps(Plan plan, int stage, Function<Step, CodeBlock> writer) {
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
