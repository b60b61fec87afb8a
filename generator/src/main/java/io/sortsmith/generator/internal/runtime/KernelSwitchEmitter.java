package io.sortsmith.generator.internal.runtime;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.Elements;
import java.util.List;

/** Writes the class that picks one of the runtime's hot kernels by vector count, at the width in use. */
final class KernelSwitchEmitter {
    /** As in the runtime's VectorBackend. */
    private static final List<Integer> KERNELS = List.of(1, 2, 4, 8, 12, 16);

    private KernelSwitchEmitter() {}

    static ClassName name(Elements elements) {
        return Typed.runtime(elements.title() + "Kernels");
    }

    static TypeSpec type(Elements elements) {
        Typed typed = new Typed(elements);
        String parameters = (elements.hasValues() ? "K keys, V values" : "K keys") + ", int offset, int vectors";
        String arguments = elements.hasValues() ? "keys, values, offset" : "keys, offset";
        MethodSpec.Builder sort =
                typed.method(TypeName.VOID, "sort", parameters).addModifiers(STATIC);
        for (int bits = 128; bits <= 512; bits *= 2) {
            sort.beginControlFlow("if (BITS == $L)", bits).beginControlFlow("switch (vectors)");
            for (int vectors : KERNELS) {
                ClassName kernel = ClassName.get(
                        Typed.PACKAGE + ".kernels.v" + bits, elements.title() + "Bitonic" + vectors + "v");
                sort.addStatement(
                        "$L -> $T.sort($L)", vectors == 16 ? "default" : "case " + vectors, kernel, arguments);
            }
            sort.endControlFlow().endControlFlow();
        }
        return TypeSpec.classBuilder(name(elements))
                .addJavadoc("The $L kernels that the quicksort uses.\n", elements)
                .addModifiers(FINAL)
                .addField(FieldSpec.builder(int.class, "BITS", PRIVATE, STATIC, FINAL)
                        .initializer("Platform.bits()")
                        .build())
                .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
                .addMethod(sort.build())
                .build();
    }
}
