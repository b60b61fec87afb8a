package io.sortsmith.generator.internal.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.ElementType;
import javax.lang.model.element.Modifier;

/** Writes the nested class from which a generated class borrows arrays for one call. */
final class ScratchPool {

    private static final ClassName SCRATCH = ClassName.get("", "Scratch");

    private ScratchPool() {}

    /** Statements that can use the array {@code work}. It is given back without a call, which could overflow the stack. */
    static CodeBlock using(ElementType element, CodeBlock statements) {
        return CodeBlock.builder()
                .addStatement("Scratch scratch = Scratch.claim()")
                .beginControlFlow("try")
                .addStatement("$L[] work = scratch.work", element)
                .add(statements)
                .nextControlFlow("finally")
                .addStatement("scratch.busy = 0")
                .endControlFlow()
                .build();
    }

    static TypeSpec type(ElementType element, int length) {
        ClassName updater = ClassName.get(java.util.concurrent.atomic.AtomicIntegerFieldUpdater.class);
        return TypeSpec.classBuilder(SCRATCH)
                .addField(FieldSpec.builder(
                                com.palantir.javapoet.ParameterizedTypeName.get(updater, SCRATCH),
                                "BUSY",
                                PRIVATE,
                                STATIC,
                                FINAL)
                        .initializer("$T.newUpdater(Scratch.class, $S)", updater, "busy")
                        .build())
                .addField(FieldSpec.builder(JavaTypes.array(element), "work", FINAL)
                        .initializer("new $L[$L]", element, length)
                        .build())
                .addModifiers(PRIVATE, STATIC, FINAL)
                .addJavadoc(
                        "Memory that a call borrows. None belongs to a thread, since a virtual one may live for one call.\n")
                .addField(FieldSpec.builder(ArrayTypeName.of(SCRATCH), "POOL", PRIVATE, STATIC, FINAL)
                        .addJavadoc("Its length is a power of two. A race to fill a slot only drops one of the two.\n")
                        .initializer(
                                "new $T[4 * $T.highestOneBit($T.getRuntime().availableProcessors())]",
                                SCRATCH,
                                Integer.class,
                                Runtime.class)
                        .build())
                .addField(FieldSpec.builder(int.class, "busy", Modifier.VOLATILE)
                        .initializer("1")
                        .build())
                .addMethod(MethodSpec.methodBuilder("claim")
                        .addModifiers(STATIC)
                        .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                                .addMember("value", "$S", "deprecation")
                                .build())
                        .returns(SCRATCH)
                        .addStatement("int first = (int) $T.currentThread().getId()", Thread.class)
                        .beginControlFlow("for (int i = 0; i < POOL.length; i++)")
                        .addStatement("int slot = (first + i) & (POOL.length - 1)")
                        .addStatement("$T scratch = POOL[slot]", SCRATCH)
                        .beginControlFlow("if (scratch == null)")
                        .addStatement("scratch = new $T()", SCRATCH)
                        .addStatement("POOL[slot] = scratch")
                        .addStatement("return scratch")
                        .endControlFlow()
                        .beginControlFlow("if (BUSY.compareAndSet(scratch, 0, 1))")
                        .addStatement("return scratch")
                        .endControlFlow()
                        .endControlFlow()
                        .addStatement("return new $T()", SCRATCH)
                        .build())
                .build();
    }
}
