package io.sortsmith.generator.internal.emit.kernels;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.emit.text.Internals;
import io.sortsmith.generator.internal.emit.text.Lanes;
import io.sortsmith.generator.internal.schedule.Operations;
import io.sortsmith.generator.internal.schedule.Plan;
import java.lang.invoke.MethodHandle;

/** Writes what a kernel needs to call the two-source permute of newer JDKs through a method handle. */
final class TwoSource {
    private TwoSource() {}

    /** Only AVX-512 has the instruction, and no JDK uses it for bytes. The JDK's stand-in is slower than ours. */
    static boolean suits(ElementType lane, int lanes) {
        return lane.bits() * lanes == 512 && lane != ElementType.BYTE;
    }

    static boolean isUsedBy(Plan plan, ElementType lane) {
        return suits(lane, plan.program().lanes())
                && Operations.of(plan.program().steps(), false, true).twoSourcePermutes() > 0;
    }

    /** Wraps statements that invoke the handle, which is declared to throw anything. */
    static CodeBlock unchecked(CodeBlock statements, Internals internals) {
        return CodeBlock.builder()
                .beginControlFlow("try")
                .add(statements)
                .nextControlFlow("catch ($T e)", Throwable.class)
                .addStatement("throw $T.unchecked(e)", internals.named("SortsmithVectors"))
                .endControlFlow()
                .build();
    }

    static FieldSpec handle(Lanes lanes, Internals internals) {
        return FieldSpec.builder(MethodHandle.class, "SELECT", PRIVATE, STATIC, FINAL)
                .addJavadoc("The two-source permute, or null where the JDK or the processor lacks it.\n")
                .initializer("$T.twoSourcePermute($T.class)", internals.named("SortsmithVectors"), lanes.vector())
                .build();
    }
}
