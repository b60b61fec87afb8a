package io.sortsmith.generator.internal.emit.kernels;

import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.emit.text.Classes;
import io.sortsmith.generator.internal.emit.text.Lanes;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import io.sortsmith.generator.internal.schedule.Plan;

/** Writes a kernel for reading: the same steps in one method, with none of the JIT's needs in the way. */
public final class ListingEmitter {
    private ListingEmitter() {}

    public static String text(KernelSpec spec) {
        Plan plan = Plan.of(spec).inOneStage();
        Lanes lanes = Lanes.fixed(spec.elements().lane(), spec.lanes()).withoutWorkarounds();
        StepWriter steps = new StepWriter(
                lanes,
                new Constants(lanes, spec.lanes()),
                spec.elements().hasValues(),
                spec.options().descending());
        MethodSpec sort = MethodSpec.methodBuilder("sort")
                .addModifiers(STATIC)
                .addParameters(Classes.arrays(spec.elements()))
                .addParameter(int.class, "offset")
                .addCode(StageWriter.body(plan, 0, spec.elements(), lanes, steps, v -> "offset + " + v * spec.lanes()))
                .build();
        TypeSpec type = TypeSpec.classBuilder(spec.className() + "Listing")
                .addJavadoc("""
                        The steps of $L, for reading. Lane 0 comes first. A line that rearranges, takes min and
                        max and blends is the compare-and-exchange of Algorithms 1 and 2 in Bramas's paper.

                        <p>It gives the kernel's results, but the JIT compiles it poorly or not at all.
                        A selectFrom of two vectors needs JDK 24.
                        """, spec.className())
                .addFields(lanes.fields())
                .addMethod(sort)
                .build();
        return SourceFile.of(spec.options().packageName(), type)
                .credited(spec.holdsPublishedNetwork())
                .text();
    }
}
