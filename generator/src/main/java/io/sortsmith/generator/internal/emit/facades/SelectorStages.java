package io.sortsmith.generator.internal.emit.facades;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.emit.kernels.StageWriter;
import io.sortsmith.generator.internal.emit.text.JavaTypes;
import io.sortsmith.generator.internal.emit.text.Lanes;
import io.sortsmith.generator.internal.schedule.Halves;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.lower.Step;
import io.sortsmith.generator.network.Comparator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Writes the stages of a selection network. A wire comes from the input in its first stage, waits in a work array
 * between stages, and after its last goes to the output or nowhere.
 */
final class SelectorStages {
    /**
     * The floating-point wires of a stage that become keys as they are loaded; the others do after the last load. JDK 21
     * boxes a load that lies where C2's graph grows too large to inline at once, which is the ninth if each is converted
     * on the spot. Putting off all conversions makes a median of nine a fifth slower.
     */
    private static final int CONVERTED_AT_ONCE = 4;

    private final Plan plan;
    private final List<Integer> ranks;
    private final ElementType key;

    private final String lower;
    private final String upper;
    private final Halves halves;

    SelectorStages(Plan plan, List<Integer> ranks, ElementType key, boolean descending) {
        this.plan = plan;
        this.ranks = ranks;
        this.key = key;
        lower = descending ? "max" : "min";
        upper = descending ? "min" : "max";
        halves = new Halves(
                plan.stages().stream()
                        .flatMap(stage -> stage.steps().stream())
                        .map(step -> new Comparator(
                                step.vectors().get(0), step.vectors().get(1)))
                        .toList(),
                ranks);
    }

    int operations() {
        return halves.operations();
    }

    /** The stages for one tuple, whose elements follow each other, or else lie in rows as those of a column do. */
    List<MethodSpec> scalarMethods(boolean hasRows) {
        return IntStream.range(0, plan.stages().size())
                .mapToObj(stage -> method(hasRows ? "columnStage" : "scalarStage", stage, hasRows)
                        .addCode(scalar(stage, hasRows))
                        .build())
                .toList();
    }

    List<MethodSpec> vectorMethods(Lanes lanes) {
        return IntStream.range(0, plan.stages().size())
                .mapToObj(stage -> method("stage", stage, true)
                        .addCode(StageWriter.notInlined(plan, stage, new Elements(key, null)))
                        .addCode(vector(stage, lanes))
                        .build())
                .toList();
    }

    /** The statements of a plan that has one stage and one result. */
    CodeBlock returningResult() {
        return scalarSteps(0, false)
                .addStatement("return " + element(), ranks.get(0))
                .build();
    }

    /**
     * Calls each stage in turn. The arguments are named as the parameters are, but for those in the map.
     *
     * @param name the stages' name without its number
     */
    CodeBlock calls(String name, boolean hasRows, Map<String, String> arguments) {
        return StageWriter.calls(
                plan,
                name,
                stage -> parameters(stage, hasRows).stream()
                        .map(parameter -> arguments.getOrDefault(parameter.name(), parameter.name()))
                        .toList());
    }

    private MethodSpec.Builder method(String name, int stage, boolean hasRows) {
        return MethodSpec.methodBuilder(name + (stage + 1))
                .addModifiers(PRIVATE, STATIC)
                .addParameters(parameters(stage, hasRows));
    }

    /** Few stages read the input, and few write the output. */
    private List<ParameterSpec> parameters(int stage, boolean hasRows) {
        List<Integer> wires = plan.stages().get(stage).vectors();
        List<ParameterSpec> parameters = new ArrayList<>();
        BiConsumer<TypeName, String> add =
                (type, name) -> parameters.add(ParameterSpec.builder(type, name).build());
        if (wires.stream().anyMatch(wire -> plan.isFirst(stage, wire))) {
            add.accept(JavaTypes.array(key), "a");
            add.accept(TypeName.INT, "offset");
            if (hasRows) {
                add.accept(JavaTypes.array(ElementType.INT), "rows");
            }
        }
        if (wires.stream().anyMatch(wire -> plan.isLast(stage, wire) && ranks.contains(wire))) {
            add.accept(JavaTypes.array(key), "out");
            add.accept(TypeName.INT, "at");
            if (hasRows) {
                add.accept(TypeName.INT, "count");
            }
        }
        if (wires.stream().anyMatch(wire -> !plan.isFirst(stage, wire) || !plan.isLast(stage, wire))) {
            add.accept(JavaTypes.array(key), "work");
        }
        return parameters;
    }

    /** The work array's later elements serve, as its first may be the output. */
    private CodeBlock scalar(int stage, boolean hasRows) {
        CodeBlock.Builder code = scalarSteps(stage, hasRows);
        for (int wire : plan.stages().get(stage).vectors()) {
            if (!plan.isLast(stage, wire)) {
                code.addStatement("work[SIZE + $L] = " + element(), wire, wire);
            } else if (ranks.contains(wire)) {
                code.addStatement(
                        "out[at + $L$L] = " + element(), ranks.indexOf(wire), hasRows ? " * count" : "", wire);
            }
        }
        return code.build();
    }

    private CodeBlock.Builder scalarSteps(int stage, boolean hasRows) {
        String type = key.bits() == Long.SIZE ? "long" : "int";
        CodeBlock.Builder code = CodeBlock.builder();
        for (int wire : plan.stages().get(stage).vectors()) {
            String source = plan.isFirst(stage, wire)
                    ? "a[offset + " + (hasRows ? "rows[" + wire + "]" : wire) + "]"
                    : "work[SIZE + " + wire + "]";
            code.addStatement("$L v$L = $L", type, wire, key.isFloating() ? "toKey(" + source + ")" : source);
        }
        return code.addStatement("$L t", type)
                .add(steps(stage, (operation, wire) -> CodeBlock.of("Math.$L(t, v$L)", operation, wire)));
    }

    /** The format that turns a wire's variable back into an element. */
    private String element() {
        return key.isFloating() ? "fromKey(v$L)" : key.canBePaired() ? "v$L" : "(" + key + ") v$L";
    }

    private CodeBlock vector(int stage, Lanes lanes) {
        CodeBlock.Builder code = CodeBlock.builder();
        List<Integer> wires = plan.stages().get(stage).vectors();
        lanes.beginMethod();
        CodeBlock.Builder conversions = CodeBlock.builder();
        for (int wire : wires) {
            boolean isFirst = plan.isFirst(stage, wire);
            CodeBlock loaded = isFirst
                    ? lanes.loadKeys(code, key, "a", "offset + rows[" + wire + "]")
                    : lanes.load(key, "work", wire + " * LANES");
            boolean convertsLater = isFirst && key.isFloating() && wires.indexOf(wire) >= CONVERTED_AT_ONCE;
            (convertsLater ? conversions : code).addStatement("$T v$L = $L", lanes.vector(), wire, loaded);
        }
        code.add(conversions.build())
                .addStatement("$T t", lanes.vector())
                .add(steps(stage, (operation, wire) -> lanes.exact("t.$L(v$L)", operation, wire)));
        for (int wire : wires) {
            if (!plan.isLast(stage, wire)) {
                lanes.store(code, key, "v" + wire, "work", wire + " * LANES");
            } else if (ranks.contains(wire)) {
                lanes.storeKeys(code, key, "v" + wire, "out", "at + " + ranks.indexOf(wire) + " * count");
            }
        }
        return code.build();
    }

    private CodeBlock steps(int stage, BiFunction<String, Integer, CodeBlock> combine) {
        int[] position = {
            plan.stages().subList(0, stage).stream()
                    .mapToInt(earlier -> earlier.steps().size())
                    .sum()
        };
        return StageWriter.steps(plan, stage, step -> step(step, position[0]++, combine));
    }

    private CodeBlock step(Step step, int position, BiFunction<String, Integer, CodeBlock> combine) {
        int low = step.vectors().get(0);
        int high = step.vectors().get(1);
        CodeBlock.Builder code = CodeBlock.builder().add("t = v$L;", low);
        if (halves.needsMin(position)) {
            code.add(" v$L = $L;", low, combine.apply(lower, high));
        }
        if (halves.needsMax(position)) {
            code.add(" v$L = $L;", high, combine.apply(upper, high));
        }
        return code.add("\n").build();
    }
}
