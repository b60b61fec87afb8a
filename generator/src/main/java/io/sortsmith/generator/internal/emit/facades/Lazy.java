package io.sortsmith.generator.internal.emit.facades;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.SYNCHRONIZED;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;

/**
 * Writes a static value that is made at its first use. The classes that users call have no static initialiser, because
 * one that ran out of stack or heap would make its class unusable for good.
 */
final class Lazy {
    private Lazy() {}

    /** Adds the private method {@code name()}. Threads may see the value before they see its fields that are not final. */
    static void add(TypeSpec.Builder owner, TypeName type, String name, CodeBlock value) {
        String maker = "make" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
        owner.addField(FieldSpec.builder(type, name, PRIVATE, STATIC)
                        .addJavadoc("Made at its first use, since an initialiser that fails would lose the class.\n")
                        .build())
                .addMethod(MethodSpec.methodBuilder(name)
                        .addModifiers(PRIVATE, STATIC)
                        .returns(type)
                        .addStatement("$T made = $L", type, name)
                        .addStatement("return made != null ? made : $L()", maker)
                        .build())
                .addMethod(MethodSpec.methodBuilder(maker)
                        .addModifiers(PRIVATE, STATIC, SYNCHRONIZED)
                        .returns(type)
                        .beginControlFlow("if ($L == null)", name)
                        .addStatement("$L = $L", name, value)
                        .endControlFlow()
                        .addStatement("return $L", name)
                        .build());
    }
}
