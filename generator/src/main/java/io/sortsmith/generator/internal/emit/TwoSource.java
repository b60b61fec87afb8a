package io.sortsmith.generator.internal.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.lower.Step;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Writes what a kernel needs to call the two-source permute of newer JDKs through a method handle. */
final class TwoSource {
    /** Below this width x86 has no two-source permute worth using, and the JDK's stand-in is slower than ours. */
    private static final int TWO_SOURCE_BITS = 512;

    private TwoSource() {}

    static boolean isUsedBy(Plan plan) {
        return plan.program().steps().stream().anyMatch(Step.Regroup.class::isInstance);
    }

    /** Wraps statements that invoke the handle, which is declared to throw anything. */
    static CodeBlock unchecked(CodeBlock statements) {
        return CodeBlock.builder()
                .beginControlFlow("try")
                .add(statements)
                .nextControlFlow("catch ($T | $T e)", RuntimeException.class, Error.class)
                .addStatement("throw e")
                .nextControlFlow("catch ($T e)", Throwable.class)
                .addStatement("throw new $T($S, e)", AssertionError.class, "selectFrom throws no checked exception")
                .endControlFlow()
                .build();
    }

    static void addTo(TypeSpec.Builder type, Lanes lanes) {
        ClassName vector = lanes.vector();
        type.addField(FieldSpec.builder(boolean.class, "TWO_SOURCE", PRIVATE, STATIC, FINAL)
                .addJavadoc("Whether the JDK and the processor can permute two vectors in one instruction.\n")
                .initializer(
                        "$T.version().feature() >= 24 && $L",
                        Runtime.class,
                        Classes.hasWidth(lanes.lane(), TWO_SOURCE_BITS))
                .build());
        type.addField(FieldSpec.builder(MethodHandle.class, "SELECT", PRIVATE, STATIC, FINAL)
                .addJavadoc(
                        "The two-source {@code selectFrom}, which JDK 17 cannot name. The JIT inlines the handle.\n")
                .initializer("TWO_SOURCE ? findSelect() : null")
                .build());
        type.addMethod(MethodSpec.methodBuilder("findSelect")
                .addModifiers(PRIVATE, STATIC)
                .returns(MethodHandle.class)
                .addStatement("Class<?> self = $T.class", vector)
                .addStatement("Class<?> any = $T.class", JavaTypes.api("Vector"))
                .beginControlFlow("try")
                .addStatement(
                        "return $1T.publicLookup()\n.findVirtual(self, $2S, $3T.methodType(self, any, any))\n"
                                + ".asType($3T.methodType(self, self, self, self))",
                        MethodHandles.class,
                        "selectFrom",
                        MethodType.class)
                .nextControlFlow("catch ($T e)", ReflectiveOperationException.class)
                .addStatement("throw new $T($S, e)", LinkageError.class, "this JDK has no two-source selectFrom")
                .endControlFlow()
                .build());
    }
}
