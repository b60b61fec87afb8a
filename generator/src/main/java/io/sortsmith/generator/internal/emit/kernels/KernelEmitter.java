package io.sortsmith.generator.internal.emit.kernels;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.text.Classes;
import io.sortsmith.generator.internal.emit.text.EmptyCalls;
import io.sortsmith.generator.internal.emit.text.Internals;
import io.sortsmith.generator.internal.emit.text.JavaTypes;
import io.sortsmith.generator.internal.emit.text.Lanes;
import io.sortsmith.generator.internal.emit.text.NotInlined;
import io.sortsmith.generator.internal.schedule.Operations;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.lower.Step;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes a bare kernel: the straight-line vector code of one plan, which checks nothing. */
public final class KernelEmitter {

    /** The vectors in a tail. */
    static final int TAIL = 4;

    private final KernelSpec spec;
    private final Plan plan;
    private final Internals internals;
    private final Lanes lanes;
    private final Constants constants;
    private final StepWriter steps;
    private final boolean regroups;
    private final boolean hasTail;

    /** A bare kernel has no branch at all. */
    private final boolean skipsEmptyCalls;

    private final List<MethodSpec> stages;

    /** For a kernel that is only shown. */
    public KernelEmitter(KernelSpec spec, Plan plan) {
        this(spec, plan, Internals.below(spec.options().packageName()), Use.BARE);
    }

    /** How a kernel is called. */
    enum Use {
        /** Straight from the class that users call. */
        BARE,
        /** From any supporting class, and from the warm-up. */
        SUPPORTING,
        /** The same, and its last vectors can lie in another array. A range is then padded by copying only those. */
        WITH_TAIL
    }

    KernelEmitter(KernelSpec spec, Plan plan, Internals internals, Use use) {
        hasTail = use == Use.WITH_TAIL;
        skipsEmptyCalls = use != Use.BARE;
        this.spec = spec;
        this.internals = internals;
        this.plan = plan;
        lanes = Lanes.fixed(spec.elements().lane(), spec.lanes());
        constants = new Constants(lanes, spec.lanes());
        steps = new StepWriter(
                lanes, constants, spec.elements().hasValues(), spec.options().descending());
        regroups = TwoSource.isUsedBy(plan, lanes.lane());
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
    public static TypeSpec nested(KernelSpec spec, Plan plan, Internals internals) {
        Options hidden = spec.options().inPackage(spec.options().packageName(), false);
        return new KernelEmitter(new KernelSpec(spec.elements(), spec.vectors(), hidden), plan, internals, Use.BARE)
                .unchecked("Kernel")
                .addModifiers(PRIVATE, STATIC)
                .build();
    }

    /** A class with the method {@code sort(arrays, offset)}. */
    TypeSpec.Builder unchecked(String className) {
        TypeSpec.Builder type = Classes.utility(className, spec.options())
                .addJavadoc(javadoc())
                .addFields(lanes.fields())
                .addMethods(
                        hasTail
                                ? List.of(
                                        entry().addStatement(
                                                        "sort(a, offset, a, offset + $L)",
                                                        spec.size() - TAIL * spec.lanes())
                                                .build(),
                                        sort())
                                : List.of(sort()))
                .addMethods(stages);
        if (regroups) {
            type.addField(TwoSource.handle(lanes, internals));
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

                <p>Some things here serve only the JIT. Each result is cast to its exact class, or C2 would box it
                once other species are in use; a helper method would box it too. And the steps are cut into stages
                that C1 can compile. The format {@code listing} shows the same steps without those.
                """,
                plan.network().wires(),
                spec.elements() + (values ? " pairs by key" : " keys"),
                spec.options().order(),
                spec.elements().key().needsKeys() && !plan.converts()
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

    private MethodSpec.Builder entry() {
        return entry("Runs the kernel on whole vectors, which the array must have.");
    }

    private MethodSpec.Builder entry(String summary) {
        return Classes.entry("sort", summary, spec.elements(), spec.options())
                .addJavadoc("@param offset the index of the first element\n")
                .addParameter(int.class, "offset");
    }

    private MethodSpec sort() {
        MethodSpec.Builder method = hasTail
                ? entry("The same, with the last " + TAIL + " vectors in a place of their own.")
                        .addJavadoc("@param tail the array that holds those\n@param at where they start\n")
                        .addParameters(tail())
                : entry();
        CodeBlock calls = StageWriter.calls(
                plan,
                "stage",
                stage -> stages.get(stage).parameters().stream()
                        .map(ParameterSpec::name)
                        .toList());
        return method.addCode("$L", stages.size() > 1 ? NotInlined.STATEMENTS : "")
                .addCode(regroups ? TwoSource.unchecked(calls, internals) : calls)
                .build();
    }

    private MethodSpec stage(int stage) {
        IntFunction<StageWriter.Place> place = v -> {
            int ofTail = v - (spec.vectors() - TAIL);
            return hasTail && ofTail >= 0
                    ? new StageWriter.Place("tail", plus("at", ofTail))
                    : StageWriter.Place.of(spec.elements(), plus("offset", v));
        };
        List<Boolean> inTail = plan.stages().get(stage).vectors().stream()
                .map(v -> hasTail && v >= spec.vectors() - TAIL)
                .toList();
        return MethodSpec.methodBuilder("stage" + (stage + 1))
                .addModifiers(PRIVATE, STATIC)
                .addParameters(inTail.contains(false) ? Classes.arrays(spec.elements()) : List.of())
                .addParameter(int.class, "offset")
                .addParameters(inTail.contains(true) ? tail() : List.of())
                .addExceptions(regroups ? List.of(ClassName.get(Throwable.class)) : List.of())
                .addCode("$L", skipsEmptyCalls ? EmptyCalls.guard("offset") : "")
                .addCode(StageWriter.notInlined(plan, stage, spec.elements()))
                .addCode(StageWriter.body(plan, stage, spec.elements(), lanes, steps, place, place))
                .build();
    }

    private List<ParameterSpec> tail() {
        return List.of(
                ParameterSpec.builder(JavaTypes.array(spec.elements().key()), "tail")
                        .build(),
                ParameterSpec.builder(int.class, "at").build());
    }

    private String plus(String index, int vectors) {
        return vectors == 0 ? index : index + " + " + vectors * spec.lanes();
    }
}
