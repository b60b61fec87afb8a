package io.sortsmith.generator.internal.emit.kernels;

import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.text.Classes;
import io.sortsmith.generator.internal.emit.text.EmptyCalls;
import io.sortsmith.generator.internal.emit.text.Lanes;
import io.sortsmith.generator.internal.schedule.Plan;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes the butterflies of one type and width: loops that apply several layers of a long merge in one pass. */
final class ButterflyEmitter {
    /**
     * The vectors that a butterfly holds: half of AVX2's registers. AVX-512 has room for twice as many, but that gains
     * next to nothing, and makes a method so large that JDK 17's C2 leaves it boxed in some runs.
     */
    private static final int MOST_VECTORS = 8;

    private final Elements elements;
    private final Options options;
    private final int laneCount;
    private final Lanes lanes;
    private final StepWriter steps;

    ButterflyEmitter(Elements elements, Options options) {
        this.elements = elements;
        this.options = options;
        laneCount = options.bits() / elements.lane().bits();
        lanes = Lanes.fixed(elements.lane(), laneCount);
        steps = new StepWriter(lanes, new Constants(lanes, laneCount), elements.hasValues(), options.descending());
    }

    /** The numbers of rows that have a butterfly. */
    List<Integer> rows() {
        return IntStream.of(2, 4, 8)
                .filter(rows -> rows * elements.types().size() <= MOST_VECTORS
                        && Plan.ofButterfly(spec(rows), true).fitsOneMethod())
                .boxed()
                .toList();
    }

    TypeSpec type(String name) {
        TypeSpec.Builder type = Classes.utility(name, options.inPackage(options.packageName(), false))
                .addJavadoc("""
                        The layers of a long bitonic merge that compare whole vectors, several in one pass.

                        <p>A butterfly sees a range as rows of equal length, and takes one vector from each row at a time. The
                        generator has proved that it sorts each lane of those whose keys first rise and then fall, or the other
                        way round. The last vector of a row may overlap the one before it, since a sorted lane stays as it is.
                        """);
        rows().forEach(rows -> type.addMethod(apart(rows)));
        type.addMethod(mirror());
        rows().stream().filter(rows -> rows > 2).forEach(rows -> type.addMethod(join(rows)));
        return type.addFields(lanes.fields()).build();
    }

    private MethodSpec apart(int rows) {
        return loop(
                "apart" + rows,
                "Compares " + rows
                        + " rows a stride apart. The vectors of the first row start at {@code from} to {@code from + last}.",
                List.of("from", "last", "stride"),
                Plan.ofButterfly(spec(rows), false),
                row -> "from + i" + times(row));
    }

    private MethodSpec mirror() {
        return loop(
                "mirror",
                "Compares the keys after the middle with those before it, outwards, up to the vector at {@code middle + last}.",
                List.of("middle", "last"),
                Plan.ofMirror(spec(2)),
                row -> row == 0 ? "middle - " + laneCount + " - i" : "middle + i");
    }

    /** The upper run is read backwards, which makes the two runs one sequence that rises and then falls. */
    private MethodSpec join(int rows) {
        int half = rows / 2;
        Plan plan = Plan.ofButterfly(spec(rows), true);
        MethodSpec.Builder method = start(
                "join" + rows,
                "Starts the merge of two sorted runs of " + half
                        + " rows each. It reads the second backwards, and leaves its\n"
                        + "rows with their vectors in reverse order, which the rest of the merge sorts just as well.",
                List.of("from", "stride"),
                plan);
        IntFunction<StageWriter.Place> stored =
                row -> StageWriter.Place.of(elements, (row < half ? "from + i" : "from + last - i") + times(row));
        IntFunction<StageWriter.Place> loaded = row -> stored.apply(row < half ? row : rows + half - 1 - row);
        return method.addStatement("int last = stride - $L", laneCount)
                .addCode(looped(StageWriter.body(plan, 0, elements, lanes, steps, loaded, stored)))
                .build();
    }

    private MethodSpec loop(String name, String summary, List<String> indexes, Plan plan, IntFunction<String> place) {
        return start(name, summary, indexes, plan)
                .addCode(looped(StageWriter.body(plan, 0, elements, lanes, steps, place)))
                .build();
    }

    private MethodSpec.Builder start(String name, String summary, List<String> indexes, Plan plan) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name)
                .addJavadoc(summary + "\n")
                .addModifiers(STATIC)
                .addParameters(Classes.arrays(elements));
        indexes.forEach(index -> method.addParameter(int.class, index));
        return method.addCode("$L", EmptyCalls.guard(indexes.get(0)))
                .addCode(StageWriter.notInlined(plan, 0, elements));
    }

    /** C2 does not take this for a counted loop. It would unroll one and guard it with checks that can cost the compiled code. */
    private CodeBlock looped(CodeBlock body) {
        return CodeBlock.builder()
                .beginControlFlow("for (int i = 0; ; i = Math.min(i + $L, last))", laneCount)
                .add(body)
                .beginControlFlow("if (i == last)")
                .addStatement("return")
                .endControlFlow()
                .endControlFlow()
                .build();
    }

    private KernelSpec spec(int rows) {
        return new KernelSpec(elements, rows, options);
    }

    private static String times(int row) {
        return row == 0 ? "" : row == 1 ? " + stride" : " + " + row + " * stride";
    }
}
