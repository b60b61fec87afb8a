package io.sortsmith.generator.internal.emit.facades;

import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.Fallback;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.text.Classes;
import io.sortsmith.generator.internal.emit.text.Internals;

/** Writes a class's gate, and the methods by which users ask it which code serves. */
final class Queries {
    private Queries() {}

    /** The class's other methods can call {@code gate()}. */
    static void addTo(TypeSpec.Builder type, Options options, TypeName gate, CodeBlock newGate) {
        boolean bare = options.fallback() == Fallback.NONE && options.hasVectors();
        Lazy.add(type, gate, "gate", newGate);
        type.addMethod(method(
                        options,
                        "isAccelerated",
                        boolean.class,
                        "Tells whether this JVM compiles the class to vector instructions. It never throws. The first call runs\n"
                                + "the vector code once, which takes a fraction of a second. "
                                + (bare
                                        ? "Where it returns false, the class is very slow,\nor fails for lack of the module."
                                        : "Where it returns false, scalar code serves."),
                        "whether vector code serves at full speed, or will once it is compiled")
                .addStatement("return gate().width() != 0")
                .build());
        type.addMethod(method(
                        options,
                        "isWarm",
                        boolean.class,
                        "Tells which code the next call takes.",
                        "whether vector code serves now")
                .addStatement(bare ? "return isAccelerated()" : "return gate().isWarm()")
                .build());
        type.addMethod(method(
                        options,
                        "vectorBits",
                        int.class,
                        "Tells which vector code suits this JVM.",
                        "the width of the vectors, or 0 if the class is not accelerated")
                .addStatement("return gate().width()")
                .build());
        type.addMethod(method(
                        options,
                        "warmUp",
                        boolean.class,
                        "Runs the vector code on this thread until the JIT has compiled it, which can take seconds.\nAn interrupt ends the wait.",
                        "the same as {@link #isAccelerated}")
                .addStatement("return gate().warmUp() != 0")
                .build());
    }

    /** An expression for the terms of a gate. */
    static CodeBlock terms(Options options, Internals internals) {
        return CodeBlock.of(
                "new $T()", internals.named(options.warmUpThread() ? "SortsmithThreadTerms" : "SortsmithTerms"));
    }

    private static MethodSpec.Builder method(
            Options options, String name, Class<?> result, String summary, String returned) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Classes.visibility(options))
                .addModifiers(STATIC)
                .returns(result)
                .addJavadoc(summary + "\n\n@return " + returned + "\n");
    }
}
