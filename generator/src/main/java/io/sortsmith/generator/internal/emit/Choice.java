package io.sortsmith.generator.internal.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Fallback;
import io.sortsmith.generator.internal.config.Options;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Writes the members by which a class that users call chooses its code, once, and tells them about the choice. */
final class Choice {
    private static final String JVM = "SortsmithJvm";

    private final Options options;
    private final ElementType lane;
    private final ClassName jvm;

    /** The class that examines the JVM lies in the package of {@code support}. */
    Choice(Options options, ElementType lane, Options support) {
        this.options = options;
        this.lane = lane;
        jvm = ClassName.get(support.packageName(), JVM);
    }

    /** It depends on no parameter, so that all who generate into one package agree on it. */
    static SourceFile jvmSource(Options support) {
        return Templates.OWN.source(
                support.packageName(), JVM, "Jvm", Map.of("modifiers", support.isPublic() ? "public " : ""));
    }

    /** Makes one file complete, by nesting the class that examines the JVM in its class. */
    static SourceFile standalone(SourceFile file) {
        String text = file.text();
        return !text.contains(JVM)
                ? file
                : new SourceFile(
                        file.path(),
                        text.substring(0, text.lastIndexOf('}')) + "\n"
                                + Templates.OWN
                                        .text("Jvm.java.ftl", Map.of("modifiers", "private static "))
                                        .indent(4)
                                        .replaceAll("(?m) +$", "")
                                + "}\n");
    }

    /** Runs the statement for the width in use, or else the scalar code. */
    CodeBlock dispatch(IntFunction<CodeBlock> vector, CodeBlock scalar) {
        if (options.fallback() == Fallback.NONE) {
            return vector.apply(options.bits());
        }
        CodeBlock.Builder code = CodeBlock.builder();
        for (int width : options.widths(lane)) {
            if (width == options.bits()) {
                code.beginControlFlow("if (BITS == $L)", width);
            } else {
                code.nextControlFlow("else if (BITS == $L)", width);
            }
            code.add(vector.apply(width));
        }
        return code.nextControlFlow("else").add(scalar).endControlFlow().build();
    }

    /**
     * @param shuffles whether the vector code moves lanes
     * @param inputs statements that declare what the exercise needs
     * @param exercise statements that run all the vector code
     */
    void addTo(TypeSpec.Builder type, boolean shuffles, CodeBlock inputs, CodeBlock exercise) {
        String widths = options.widths(lane).stream().map(String::valueOf).collect(Collectors.joining(", "));
        type.addField(FieldSpec.builder(int.class, "BITS", PRIVATE, STATIC, FINAL)
                .addJavadoc("The width that this JVM runs well, or 0. The JIT drops the code for the others.\n")
                .initializer("$T.widest($L, $L, $L)", jvm, lane.bits(), shuffles, widths)
                .build());
        type.addMethod(method(
                        "isAccelerated",
                        boolean.class,
                        "Tells whether this JVM compiles the class to vector instructions. It never throws.\n"
                                + (options.fallback() == Fallback.NONE
                                        ? "Where it does not, the class is very slow, or fails for lack of the module."
                                        : "Where it does not, scalar code serves."),
                        "whether vector code serves at full speed, once it is compiled")
                .addStatement("return BITS != 0")
                .build());
        type.addMethod(method(
                        "vectorBits",
                        int.class,
                        "Tells which code serves on this JVM.",
                        "the width of the vectors in use, or 0 if the class is not accelerated")
                .addStatement("return BITS")
                .build());
        type.addMethod(method(
                        "warmUp",
                        boolean.class,
                        "Runs the vector code on this thread until the JIT has compiled it, which can take seconds.\n"
                                + "Before that, calls are many times slower than {@code Arrays.sort}. An interrupt ends the wait.",
                        "the same as {@link #isAccelerated}")
                .beginControlFlow("if (BITS != 0)")
                .addCode(inputs)
                .addCode("$T.repeatUntilCompiled(() -> {\n$>$L$<});\n", jvm, exercise)
                .endControlFlow()
                .addStatement("return BITS != 0")
                .build());
    }

    private MethodSpec.Builder method(String name, Class<?> result, String summary, String returned) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Classes.visibility(options))
                .addModifiers(STATIC)
                .returns(result)
                .addJavadoc(summary + "\n\n@return " + returned + "\n");
    }
}
