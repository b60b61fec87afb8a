package io.sortsmith.generator.internal.emit;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.schedule.Operations;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.lower.Step;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a bare kernel: the straight-line vector code of one plan, which checks nothing. */
public final class KernelEmitter {

    private final KernelSpec spec;
    private final Plan plan;
    private final Lanes lanes;
    private final Constants constants;
    private final StepWriter steps;
    private final boolean regroups;
    private final List<MethodSpec> stages;

    public KernelEmitter(KernelSpec spec) {
        this(spec, Plan.of(spec));
    }

    public KernelEmitter(KernelSpec spec, Plan plan) {
        this.spec = spec;
        this.plan = plan;
        lanes = Lanes.fixed(spec.elements().lane(), spec.lanes());
        constants = new Constants(lanes, spec.lanes());
        steps = new StepWriter(
                lanes, constants, spec.elements().hasValues(), spec.options().descending());
        regroups = TwoSource.isUsedBy(plan);
        stages = IntStream.range(0, plan.stages().size()).mapToObj(this::stage).toList();
    }

    /** The number of distinct shuffles, masks and index vectors. */
    public int constants() {
        return constants.size();
    }

    /** The statements of one step, as they stand in the source. */
    public String statements(Step step) {
        return steps.write(step).toString().replace("jdk.incubator.vector.", "").strip();
    }

    /** The private class {@code Kernel}, for a class that checks the arguments before it calls it. */
    static TypeSpec nested(KernelSpec spec, Plan plan) {
        Options hidden = spec.options().inPackage(spec.options().packageName(), false);
        return new KernelEmitter(new KernelSpec(spec.elements(), spec.vectors(), hidden), plan)
                .unchecked("Kernel")
                .addModifiers(PRIVATE, STATIC)
                .build();
    }

    /** A class with the method {@code sort(arrays, offset)}. */
    TypeSpec.Builder unchecked(String className) {
        TypeSpec.Builder type = Classes.utility(className, spec.options())
                .addJavadoc(javadoc())
                .addFields(lanes.fields())
                .addMethod(sort())
                .addMethods(stages);
        if (regroups) {
            TwoSource.addTo(type, lanes);
        }
        return type;
    }

    private CodeBlock javadoc() {
        boolean values = spec.elements().hasValues();
        return CodeBlock.of(
                """
                Applies a network to $L $L in $L order, without a loop or a branch on the data.$L

                <p>Vectors: $L of $L bits, $L layout. Comparators: $L. Depth: $L.
                Vector operations: $L with two-source permutes, $L without. Methods: $L.
                The network is proved, and so is that this code applies it.$L

                <p>Three things here serve only the JIT. Each result is cast to its exact class, or C2 would box it
                once other species are in use; a helper method would box it too. The steps are cut into stages that
                C1 can compile. And a two-source permute is spelt out a second time for JVMs that lack one.
                The format {@code listing} shows the same steps without them.
                """,
                plan.network().wires(),
                spec.elements() + (values ? " pairs by key" : " keys"),
                spec.options().order(),
                spec.elements().key().isFloating() && !plan.converts()
                        ? "\nThe caller has replaced the numbers by bits that compare as integers."
                        : "",
                spec.vectors(),
                spec.options().bits(),
                spec.options().layout(),
                plan.network().size(),
                plan.network().depth(),
                Operations.of(plan.program().steps(), values, true).total(),
                Operations.of(plan.program().steps(), values, false).total(),
                stages.size(),
                plan.onlyMerges() ? " It is a merger, so its input must be partly in order." : "");
    }

    private MethodSpec sort() {
        MethodSpec.Builder method = Classes.entry(
                        "sort",
                        "Runs the kernel on whole vectors, which the array must have.",
                        spec.elements(),
                        spec.options())
                .addJavadoc("@param offset the index of the first element\n")
                .addParameter(int.class, "offset");
        CodeBlock calls =
                Tuples.calls(plan, "stage$L(" + String.join(", ", Classes.arrayNames(spec.elements())) + ", offset)");
        return method.addCode("$L", stages.size() > 1 ? NotInlined.STATEMENTS : "")
                .addCode(regroups ? TwoSource.unchecked(calls) : calls)
                .build();
    }

    private MethodSpec stage(int stage) {
        return MethodSpec.methodBuilder("stage" + (stage + 1))
                .addModifiers(PRIVATE, STATIC)
                .addParameters(Classes.arrays(spec.elements()))
                .addParameter(int.class, "offset")
                .addExceptions(regroups ? List.of(ClassName.get(Throwable.class)) : List.of())
                .addCode(StageWriter.body(
                        plan,
                        stage,
                        spec.elements(),
                        lanes,
                        steps,
                        v -> v == 0 ? "offset" : "offset + " + v * spec.lanes()))
                .build();
    }
}
