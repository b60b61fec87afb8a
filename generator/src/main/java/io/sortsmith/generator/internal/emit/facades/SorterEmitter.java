package io.sortsmith.generator.internal.emit.facades;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.kernels.Constants;
import io.sortsmith.generator.internal.emit.kernels.StageWriter;
import io.sortsmith.generator.internal.emit.kernels.StepWriter;
import io.sortsmith.generator.internal.emit.text.Classes;
import io.sortsmith.generator.internal.emit.text.Lanes;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import io.sortsmith.generator.internal.schedule.StageSize;
import io.sortsmith.generator.network.Network;
import java.util.List;

/** Writes the methods of a network that sorts or merges. */
final class SorterEmitter implements Tuples {
    private final ProvedNetwork proved;
    private final ElementType key;
    private final Elements elements;
    private final Options options;
    private final Choice choice;
    private final Plan scalar;
    private final String verb;

    SorterEmitter(ProvedNetwork proved, ElementType key, Options options, Choice choice) {
        this.proved = proved;
        this.key = key;
        this.options = options;
        this.choice = choice;
        elements = new Elements(key, null);
        scalar = Plan.byWires(proved, elements, StageSize.SCALAR);
        verb = verb(proved);
    }

    static String verb(ProvedNetwork proved) {
        return proved.firstRun() > 0 ? "merge" : "sort";
    }

    @Override
    public void addTo(TypeSpec.Builder type) {
        Network network = proved.network();
        String does = proved.firstRun() > 0 ? "Merges" : "Sorts";
        type.addJavadoc(
                        "$L tuples of $L $L keys in $L order, without a branch on the data.\n",
                        does,
                        network.wires(),
                        key,
                        options.order())
                .addJavadoc(
                        proved.firstRun() > 0
                                ? "The first " + proved.firstRun() + " keys must be sorted, and so must the others.\n"
                                : "")
                .addJavadoc("\n<p>Comparators: $L. Depth: $L.\n", network.size(), network.depth())
                .addMethod(Classes.atOffset(
                                verb, does + " exactly {@link #SIZE} elements, with scalar code.", elements, options)
                        .addCode(inPlace())
                        .build());
        if (options.hasVectors()) {
            Plan plan = Plan.byWires(proved, elements, StageSize.VECTOR);
            addColumnsMethod(type, does, plan);
            options.widths(key.integral()).forEach(bits -> type.addType(columnsClass(plan, bits)));
        }
        for (int i = 0; i < scalar.stages().size(); i++) {
            type.addMethod(stage("scalarStage", i).addCode(scalarBody(i)).build());
        }
    }

    @Override
    public Network network() {
        return proved.network();
    }

    @Override
    public CodeBlock inPlace() {
        return StageWriter.calls(scalar, "scalarStage", "a", "offset", "1");
    }

    @Override
    public CodeBlock exercise() {
        return choice.call(verb + "Columns", "keys, 0, LANES");
    }

    private void addColumnsMethod(TypeSpec.Builder type, String does, Plan plan) {
        MethodSpec.Builder method = Classes.entry(
                        verb + "Columns",
                        does
                                + " {@link #LANES} tuples at once.\nElement {@code i} of tuple {@code j} is {@code a[offset + i * stride + j]}.",
                        elements,
                        options)
                .addJavadoc("@param offset the index of the first tuple's first element\n")
                .addJavadoc("@param stride the distance between rows, at least {@link #LANES}\n")
                .addParameter(int.class, "offset")
                .addParameter(int.class, "stride")
                .beginControlFlow("if (stride < LANES)")
                .addStatement(
                        "throw new $T(\"stride \" + stride + \" is below \" + LANES)", IllegalArgumentException.class)
                .endControlFlow()
                .addStatement("long span = (SIZE - 1L) * stride + LANES")
                .addCode(Classes.checks(elements, "offset", "span"));
        choice.addMethod(
                type,
                method,
                "SIZE * LANES",
                choice.dispatch(
                        bits -> Tuples.forColumns(
                                bits / key.bits(),
                                StageWriter.calls(plan, "Columns" + bits + ".stage", "a", "offset + j", "stride")),
                        () -> Tuples.forColumns(
                                1, StageWriter.calls(scalar, "scalarStage", "a", "offset + j", "stride"))));
    }

    private TypeSpec columnsClass(Plan plan, int bits) {
        Lanes lanes = Lanes.fixed(key.integral(), bits / key.bits());
        StepWriter steps = new StepWriter(lanes, new Constants(lanes, bits / key.bits()), false, options.descending());
        TypeSpec.Builder type = Tuples.columns(bits);
        for (int i = 0; i < plan.stages().size(); i++) {
            type.addMethod(stage("stage", i)
                    .addCode(StageWriter.notInlined(plan, i, elements))
                    .addCode(StageWriter.body(plan, i, elements, lanes, steps, v -> "offset + " + v + " * stride"))
                    .build());
        }
        return type.addFields(lanes.fields()).build();
    }

    private MethodSpec.Builder stage(String name, int stage) {
        return MethodSpec.methodBuilder(name + (stage + 1))
                .addModifiers(PRIVATE, STATIC)
                .addParameters(Classes.arrays(elements))
                .addParameter(int.class, "offset")
                .addParameter(int.class, "stride");
    }

    private CodeBlock scalarBody(int stage) {
        String type = key.bits() == Long.SIZE ? "long" : "int";
        String stored = key.isFloating() ? "fromKey(k$1L)" : key.canBePaired() ? "k$1L" : "(" + key + ") k$1L";
        CodeBlock.Builder code = CodeBlock.builder();
        List<Integer> wires = scalar.stages().get(stage).vectors();
        for (int wire : wires) {
            code.addStatement(
                    key.isFloating()
                            ? "$1L k$2L = toKey(a[offset + $2L * stride])"
                            : "$1L k$2L = a[offset + $2L * stride]",
                    type,
                    wire);
        }
        code.addStatement("$L t", type);
        code.add(StageWriter.steps(
                scalar,
                stage,
                step -> CodeBlock.of(
                        "t = k$1L; k$1L = Math.$3L(t, k$2L); k$2L = Math.$4L(t, k$2L);\n",
                        step.vectors().get(0),
                        step.vectors().get(1),
                        options.descending() ? "max" : "min",
                        options.descending() ? "min" : "max")));
        for (int wire : wires) {
            code.addStatement("a[offset + $1L * stride] = " + stored, wire);
        }
        return code.build();
    }
}
