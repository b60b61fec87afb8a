package io.sortsmith.generator.internal.runtime;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.KernelEmitter;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.network.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Writes the class that picks one of the runtime's hot kernels by vector count, at the width in use. Before JDK 19 it
 * picks private copies in shorter stages.
 */
final class KernelSwitchEmitter {
    /** As in the runtime's VectorBackend. */
    private static final List<Integer> KERNELS = List.of(1, 2, 4, 8, 12, 16);

    /** The widths that the runtime takes by itself. */
    private static final List<Integer> SHORT_STAGE_BITS = List.of(256, 512);

    private KernelSwitchEmitter() {}

    static ClassName name(Elements elements) {
        return Typed.runtime(elements.title() + "Kernels");
    }

    static List<TypeSpec> types(Elements elements) {
        List<TypeSpec> types = new ArrayList<>(List.of(picker(elements)));
        for (int bits : SHORT_STAGE_BITS) {
            for (int vectors : KERNELS) {
                KernelSpec spec = spec(elements, vectors, bits);
                types.add(new KernelEmitter(spec, Plan.inShortStages(spec)).type(spec.className() + bits));
            }
        }
        return types;
    }

    private static KernelSpec spec(Elements elements, int vectors, int bits) {
        return new KernelSpec(elements, vectors, new Options(Typed.PACKAGE, bits, Layout.COLUMNS, false, false));
    }

    private static TypeSpec picker(Elements elements) {
        Typed typed = new Typed(elements);
        String parameters = (elements.hasValues() ? "K keys, V values" : "K keys") + ", int offset, int vectors";

        MethodSpec.Builder sort =
                typed.method(TypeName.VOID, "sort", parameters).addModifiers(STATIC);
        for (int bits : SHORT_STAGE_BITS) {
            sort.addCode(choice("!Splits.MODERN && ", elements, bits, name -> Typed.runtime(name + bits)));
        }
        for (int bits : List.of(128, 256, 512)) {
            sort.addCode(choice("", elements, bits, name -> ClassName.get(Typed.PACKAGE + ".kernels.v" + bits, name)));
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

    private static CodeBlock choice(String condition, Elements elements, int bits, Function<String, ClassName> kernel) {
        CodeBlock.Builder code = CodeBlock.builder()
                .beginControlFlow("if ($LBITS == $L)", condition, bits)
                .beginControlFlow("switch (vectors)");
        for (int vectors : KERNELS) {
            code.addStatement(
                    "$L -> $T.sort($L, offset)",
                    vectors == 16 ? "default" : "case " + vectors,
                    kernel.apply(spec(elements, vectors, bits).className()),
                    elements.hasValues() ? "keys, values" : "keys");
        }
        return code.endControlFlow().addStatement("return").endControlFlow().build();
    }
}
