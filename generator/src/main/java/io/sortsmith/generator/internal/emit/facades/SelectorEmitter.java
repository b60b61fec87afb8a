package io.sortsmith.generator.internal.emit.facades;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.text.Classes;
import io.sortsmith.generator.internal.emit.text.JavaTypes;
import io.sortsmith.generator.internal.emit.text.Lanes;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import io.sortsmith.generator.internal.schedule.StageSize;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Selection;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes the methods of a network that picks ranks of a tuple. */
final class SelectorEmitter implements Tuples {
    private static final Map<String, String> IN_COLUMN_J = Map.of("offset", "offset + j", "at", "at + j");

    private final ProvedNetwork proved;
    private final Selection selection;
    private final ElementType key;
    private final Elements elements;
    private final Options options;
    private final Choice choice;
    private final Plan scalar;

    SelectorEmitter(ProvedNetwork proved, Selection selection, ElementType key, Options options, Choice choice) {
        if (proved.network().wires() < 2) {
            throw BadInputException.of("networks", proved.name(), "there is nothing to select from one input");
        }
        this.proved = proved;
        this.selection = selection;
        this.key = key;
        this.options = options;
        this.choice = choice;
        elements = new Elements(key, null);
        scalar = Plan.byWires(proved, elements, StageSize.SCALAR);
    }

    @Override
    public void addTo(TypeSpec.Builder type) {
        SelectorStages stages = stages(scalar);
        type.addJavadoc(
                        "Selects from tuples of $L $L keys, without a branch on the data.\n\n",
                        scalar.network().wires(),
                        key)
                .addJavadoc(
                        "<p>The results are $L, counted from 0 in $L order.\n",
                        ProvedNetwork.describe(new Selection(selection.ranks(), false)),
                        options.order())
                .addJavadoc(
                        "Comparators: $L. Minimums and maximums: $L.\n",
                        scalar.network().size(),
                        stages.operations())
                .addField(Classes.count("RESULTS", selection.ranks().size(), "The number of ranks selected.", options))
                .addMethod(withOutput(select(), "the first result; the others follow")
                        .addCode(outputChecks("RESULTS"))
                        .addCode(withWork(scalar, stages.calls("scalarStage", false, Map.of())))
                        .build());
        if (selection.ranks().size() == 1) {
            type.addMethod(selectOne(stages));
        }
        type.addMethods(stages.scalarMethods(false));
        if (options.hasVectors()) {
            Plan plan = Plan.byWires(proved, elements, StageSize.VECTOR);
            type.addMethod(columnsOfOneVector());
            addColumns(type, plan);
            type.addMethods(stages.scalarMethods(true));
            // The warm-up selects from rows that follow each other.
            Lazy.add(
                    type,
                    JavaTypes.array(ElementType.INT),
                    "ownRows",
                    CodeBlock.of("$T.range(0, SIZE).map(row -> row * LANES).toArray()", IntStream.class));
            for (int bits : options.widths(key.integral())) {
                Lanes lanes = Lanes.fixed(key.integral(), bits / key.bits());
                type.addType(Tuples.columns(bits)
                        .addMethods(stages(plan).vectorMethods(lanes))
                        .addFields(lanes.fields())
                        .build());
            }
        }
    }

    @Override
    public Network network() {
        return scalar.network();
    }

    /** A sorted tuple has every rank in its place. */
    @Override
    public CodeBlock inPlace() {
        CodeBlock.Builder code = CodeBlock.builder().addStatement("$T.sort(a, offset, offset + SIZE)", Arrays.class);
        if (options.descending()) {
            code.beginControlFlow("for (int low = offset, high = offset + SIZE - 1; low < high; low++, high--)")
                    .addStatement("$L t = a[low]", key)
                    .addStatement("a[low] = a[high]")
                    .addStatement("a[high] = t")
                    .endControlFlow();
        }
        return code.build();
    }

    @Override
    public CodeBlock exercise() {
        return choice.call("selectColumns", "keys, 0, ownRows(), values, 0, LANES");
    }

    private SelectorStages stages(Plan plan) {
        return new SelectorStages(plan, selection.ranks(), key, options.descending());
    }

    private MethodSpec.Builder select() {
        return Classes.atOffset(
                "select",
                "Selects from exactly {@link #SIZE} elements, which stay as they are, with scalar code.",
                elements,
                options);
    }

    private MethodSpec selectOne(SelectorStages stages) {
        return select().addJavadoc("@return the selected element\n")
                .returns(JavaTypes.primitive(key))
                .addCode(
                        scalar.stages().size() == 1
                                ? stages.returningResult()
                                : Loans.usingWork(
                                        key,
                                        choice.internals(),
                                        stages.calls("scalarStage", false, Map.of("out", "work", "at", "0")).toBuilder()
                                                .addStatement("return work[0]")
                                                .build()))
                .build();
    }

    private MethodSpec columnsOfOneVector() {
        return columns("{@link #LANES}", "LANES")
                .addStatement("selectColumns(a, offset, rows, out, at, LANES)")
                .build();
    }

    private void addColumns(TypeSpec.Builder type, Plan plan) {
        MethodSpec.Builder method = columns("any number of", "count")
                .addJavadoc("@param count the number of tuples\n")
                .addParameter(int.class, "count")
                .beginControlFlow("if (rows.length != SIZE)")
                .addStatement("throw new $T(rows.length + \" rows, not \" + SIZE)", IllegalArgumentException.class)
                .endControlFlow()
                .beginControlFlow("if (count < 0)")
                .addStatement("throw new $T(\"count(\" + count + \") < 0\")", IllegalArgumentException.class)
                .endControlFlow()
                .beginControlFlow("for (int row : rows)")
                .addStatement("long start = (long) offset + row")
                .addCode(Classes.checks(elements, "start", "count"))
                .endControlFlow()
                .addStatement("long results = (long) RESULTS * count")
                .addCode(outputChecks("results"));
        CodeBlock oneByOne = Classes.statement("selectOneByOne(a, offset, rows, out, at, count)");
        choice.addMethod(
                type,
                method,
                "(long) SIZE * count",
                choice.dispatch(bits -> vectorColumns(plan, bits, oneByOne), () -> oneByOne));
        CodeBlock loop = CodeBlock.builder()
                .beginControlFlow("for (int j = 0; j < count; j++)")
                .add(stages(scalar).calls("columnStage", true, IN_COLUMN_J))
                .endControlFlow()
                .build();
        type.addMethod(MethodSpec.methodBuilder("selectOneByOne")
                .addModifiers(PRIVATE, STATIC)
                .addParameters(method.build().parameters())
                .addCode(withWork(scalar, loop))
                .build());
    }

    private CodeBlock vectorColumns(Plan plan, int bits, CodeBlock oneByOne) {
        int lanes = bits / key.bits();
        CodeBlock loop = CodeBlock.builder()
                .beginControlFlow("for (int left = count; left > 0; left -= $L)", lanes)
                .add("// The last vector overlaps the one before it.\n")
                .addStatement("int j = count - Math.max(left, $L)", lanes)
                .add(stages(plan).calls("Columns" + bits + ".stage", true, IN_COLUMN_J))
                .endControlFlow()
                .build();
        return CodeBlock.builder()
                .beginControlFlow("if (count < $L)", lanes)
                .add(oneByOne)
                .nextControlFlow("else")
                .add(withWork(plan, loop))
                .endControlFlow()
                .build();
    }

    private MethodSpec.Builder columns(String tuples, String count) {
        MethodSpec.Builder method = Classes.entry(
                        "selectColumns",
                        "Selects from " + tuples + " tuples, a vector of them at once.\n"
                                + "Element {@code i} of tuple {@code j} is {@code a[offset + rows[i] + j]}, so tuples may overlap,\n"
                                + "as the windows of a filter do.",
                        elements,
                        options)
                .addJavadoc("@param offset what the rows are counted from\n")
                .addJavadoc("@param rows {@link #SIZE} distances from {@code offset}\n")
                .addParameter(int.class, "offset")
                .addParameter(int[].class, "rows");
        return withOutput(
                method, "the results: result {@code r} of tuple {@code j} is at\n{@code at + r * " + count + " + j}");
    }

    private MethodSpec.Builder withOutput(MethodSpec.Builder method, String place) {
        return method.addJavadoc("@param out another array, for the results\n@param at the index of " + place + "\n")
                .addParameter(JavaTypes.array(key), "out")
                .addParameter(int.class, "at");
    }

    private static CodeBlock outputChecks(String size) {
        return CodeBlock.builder()
                .beginControlFlow("if (at < 0 || at > out.length - $L)", size)
                .addStatement(
                        "throw new $T(\"no room for \" + $L + \" results from index \" + at)",
                        ArrayIndexOutOfBoundsException.class,
                        size)
                .endControlFlow()
                .beginControlFlow("if (out == a)")
                .addStatement("throw new $T($S)", IllegalArgumentException.class, "input and output are one array")
                .endControlFlow()
                .build();
    }

    /** Gives calls the array in which one stage leaves its results for the next. A single stage needs none. */
    private CodeBlock withWork(Plan plan, CodeBlock calls) {
        return plan.stages().size() == 1 ? calls : Loans.usingWork(key, choice.internals(), calls);
    }
}
