package io.sortsmith.generator.internal.emit.kernels;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.emit.text.Classes;
import io.sortsmith.generator.internal.emit.text.EmptyCalls;
import io.sortsmith.generator.internal.emit.text.Internals;
import io.sortsmith.generator.internal.emit.text.JavaTypes;
import io.sortsmith.generator.internal.emit.text.Lanes;
import io.sortsmith.generator.internal.schedule.Overlap;
import io.sortsmith.generator.internal.schedule.Plan;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a kernel for a span of lengths, which loads and stores as {@link Overlap} describes. */
final class PaddedEmitter {
    private final KernelSpec spec;
    private final ElementType key;
    private final Overlap overlap;
    private final Lanes lanes;
    private final Plan plan;
    private final Internals internals;

    PaddedEmitter(KernelSpec spec, Internals internals) {
        this.internals = internals;
        plan = Plan.of(spec).inOneStage();
        this.spec = spec;
        key = spec.elements().key();
        overlap = new Overlap(spec.vectors(), spec.lanes());
        lanes = Lanes.fixed(spec.elements().lane(), spec.lanes());
    }

    TypeSpec type(String name) {
        boolean selects = TwoSource.isUsedBy(plan, lanes.lane());
        MethodSpec sort = Classes.entry(
                        "sort", "Sorts a range that lies within the array.", spec.elements(), spec.options())
                .addJavadoc("@param offset the index of the first key\n@param length the number of keys\n")
                .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                        .addMember("value", "$S", "unchecked")
                        .build())
                .addParameter(int.class, "offset")
                .addParameter(int.class, "length")
                .addCode("$L", EmptyCalls.guard("offset"))
                .addCode(selects ? TwoSource.unchecked(body(), internals) : body())
                .build();
        TypeSpec.Builder type = Classes.utility(name, spec.options())
                .addJavadoc("""
                        Sorts $L to $L keys in $L vectors, without a loop or a branch.

                        <p>A vector that would reach past the end is loaded further back, and the lanes that repeat keys become
                        padding. After the sort it is rotated by as far as it was moved. The last vector is stored first, so that real
                        keys overwrite the padding. The generator has proved this for each length.
                        """, spec.size() / 2, spec.size(), spec.vectors())
                .addFields(lanes.fields())
                .addField(padding())
                .addField(rotations())
                .addMethod(sort);
        if (selects) {
            type.addField(TwoSource.handle(lanes, internals));
        }
        return type.build();
    }

    private CodeBlock body() {
        int count = spec.lanes();
        boolean descending = spec.options().descending();
        StepWriter steps = new StepWriter(lanes, new Constants(lanes, count), false, descending);
        CodeBlock.Builder code = CodeBlock.builder();
        for (int v = 0; v < spec.vectors(); v++) {
            if (overlap.moves(v)) {
                code.addStatement("int at$L = Math.min($L, length - $L)", v, v * count, count);
                code.addStatement("int repeated$1L = Math.min($2L - at$1L, $3L)", v, v * count, count);
            }
            CodeBlock loaded = lanes.loadKeys(code, key, "a", index(v));
            if (overlap.moves(v)) {
                loaded = lanes.exact(
                        "$L.$L($L)",
                        loaded,
                        descending ? "min" : "max",
                        lanes.load(lanes.lane(), "PADDING", count + " - repeated" + v));
            }
            code.addStatement("$T v$L = $L", lanes.vector(), v, loaded);
        }
        code.add(steps.declarations(plan.program().steps())).add(StageWriter.steps(plan, 0, steps::write));
        for (int v = spec.vectors() - 1; v >= 0; v--) {
            Object sorted = overlap.moves(v)
                    ? lanes.exact("v$1L.rearrange($2L)", v, lanes.exactShuffle("ROTATIONS[repeated" + v + "]"))
                    : "v" + v;
            lanes.storeKeys(code, key, sorted, "a", index(v));
        }
        return code.build();
    }

    private String index(int v) {
        return v == 0 ? "offset" : "offset + " + (overlap.moves(v) ? "at" + v : v * spec.lanes());
    }

    private FieldSpec padding() {
        boolean descending = spec.options().descending();
        List<CodeBlock> values = IntStream.range(0, 2 * spec.lanes())
                .mapToObj(i -> CodeBlock.of(
                        "$T.$L_VALUE", JavaTypes.box(lanes.lane()), (i < spec.lanes()) == descending ? "MIN" : "MAX"))
                .toList();
        return FieldSpec.builder(JavaTypes.array(lanes.lane()), "PADDING", PRIVATE, STATIC, FINAL)
                .addJavadoc(
                        "A vector of keys that sort last, and one of keys that sort first. A window on it pads the first lanes.\n")
                .initializer("{$L}", CodeBlock.join(values, ",$W"))
                .build();
    }

    private FieldSpec rotations() {
        return FieldSpec.builder(ArrayTypeName.of(Object.class), "ROTATIONS", PRIVATE, STATIC, FINAL)
                .addJavadoc("For each number, the shuffle that moves all keys up by that many lanes.\n")
                .initializer(
                        "$T.rangeClosed(0, $L)\n$>$>.mapToObj(by -> $T.fromOp($L, lane -> (lane - by) & $L))\n.toArray()$<$<",
                        IntStream.class,
                        spec.lanes(),
                        JavaTypes.SHUFFLE,
                        lanes.species(),
                        spec.lanes() - 1)
                .build();
    }
}
