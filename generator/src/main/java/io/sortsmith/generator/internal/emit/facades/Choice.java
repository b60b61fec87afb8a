package io.sortsmith.generator.internal.emit.facades;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.Fallback;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.text.Classes;
import io.sortsmith.generator.internal.emit.text.Internals;
import io.sortsmith.generator.internal.emit.text.JavaTypes;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the members by which a class that users call chooses its code, and tells them about the choice. */
final class Choice {
    private final Options options;
    private final ElementType lane;
    private final Internals internals;

    Choice(Options options, ElementType lane, Internals internals) {
        this.options = options;
        this.lane = lane;
        this.internals = internals;
    }

    Internals internals() {
        return internals;
    }

    boolean isBare() {
        return options.fallback() == Fallback.NONE;
    }

    /** Runs the statements for the width in the variable {@code bits}, or else the scalar code. */
    CodeBlock dispatch(IntFunction<CodeBlock> vector, Supplier<CodeBlock> scalar) {
        return dispatch(options.widths(lane), vector, scalar);
    }

    /** The same, where only some widths have vector code. */
    CodeBlock dispatch(List<Integer> widths, IntFunction<CodeBlock> vector, Supplier<CodeBlock> scalar) {
        if (isBare()) {
            return vector.apply(options.bits());
        }
        if (options.standsIn()) {
            return scalar.get();
        }
        CodeBlock.Builder code = CodeBlock.builder();
        for (int width : widths) {
            if (width == widths.get(0)) {
                code.beginControlFlow("if (bits == $L)", width);
            } else {
                code.nextControlFlow("else if (bits == $L)", width);
            }
            code.add(vector.apply(width));
        }
        return code.nextControlFlow("else").add(scalar.get()).endControlFlow().build();
    }

    /**
     * Completes a method that has checked its arguments, and adds it to a class. The work goes into a private method that
     * also takes the width, so that the warm-up can run it at a width that does not serve yet.
     *
     * @param keys an expression for the number of keys that a call works on
     * @param work statements from {@link #dispatch}
     */
    void addMethod(TypeSpec.Builder type, MethodSpec.Builder checked, String keys, CodeBlock work) {
        if (isBare()) {
            type.addMethod(checked.addCode(work).build());
            return;
        }
        MethodSpec head = checked.build();
        String arguments = head.parameters().stream().map(ParameterSpec::name).collect(Collectors.joining(", "));
        type.addMethod(checked.addStatement("Gate own = gate()")
                .addStatement("long started = own.start($L)", keys)
                .addStatement("$LWith(own.bits, $L)", head.name(), arguments)
                .addStatement("own.stop(started, $L)", keys)
                .build());
        type.addMethod(MethodSpec.methodBuilder(head.name() + "With")
                .addModifiers(PRIVATE, STATIC)
                .addParameter(int.class, "bits")
                .addParameters(head.parameters())
                .addCode(work)
                .build());
    }

    /** A statement of the warm-up that runs a method from {@link #addMethod} at the width in the variable {@code bits}. */
    CodeBlock call(String method, String arguments) {
        return isBare()
                ? Classes.statement("$L($L)", method, arguments)
                : Classes.statement("$LWith(bits, $L)", method, arguments);
    }

    /**
     * How a class is warmed up. The statements can use {@code bits} and the arrays {@code keys} and {@code values}.
     *
     * @param length an expression for the length of those arrays
     * @param shuffles whether the vector code moves lanes
     * @param run statements that do the class's job, and leave the same in the arrays with scalar code as with vectors
     * @param exercise statements that call all the vector code from {@code offset} on, or null if {@code run} is to serve for that
     * @param prepare statements that make the scalar code ready, or null if it always is
     */
    record Training(
            Elements arrays,
            String length,
            boolean shuffles,
            CodeBlock run,
            @Nullable CodeBlock exercise,
            @Nullable CodeBlock prepare) {}

    void addTo(TypeSpec.Builder type, Training training) {
        type.addType(gate(training));
        Queries.addTo(type, options, ClassName.get("", "Gate"), CodeBlock.of("new Gate()"));
    }

    /** A lambda would do, but linking the first one costs a fresh JVM tens of milliseconds. */
    private TypeSpec gate(Training training) {
        List<ElementType> types = training.arrays().types();
        TypeName keys = JavaTypes.array(types.get(0));
        TypeName values = JavaTypes.array(types.get(types.size() - 1));
        String widths = options.widths(lane).stream().map(width -> ", " + width).collect(Collectors.joining());
        Function<String, MethodSpec.Builder> override = name -> MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .addParameter(int.class, "bits")
                .addParameter(keys, "keys")
                .addParameter(values, "values");
        TypeSpec.Builder gate = TypeSpec.classBuilder("Gate")
                .addJavadoc("Decides which code serves, and runs the vector code until it is compiled.\n")
                .addModifiers(PRIVATE, STATIC, FINAL)
                .superclass(ParameterizedTypeName.get(internals.named("SortsmithKernelGate"), keys, values))
                .addMethod(MethodSpec.constructorBuilder()
                        .addStatement(
                                "super($L, $T.class, $T.class, $L, $L$L)",
                                Queries.terms(options, internals),
                                keys,
                                values,
                                training.length(),
                                training.shuffles() ? lane.bits() : 0,
                                widths)
                        .build())
                .addMethod(override.apply("run").addCode(training.run()).build());
        CodeBlock exercise = training.exercise();
        if (exercise != null) {
            gate.addMethod(override.apply("exercise")
                    .addParameter(int.class, "offset")
                    .addCode(exercise)
                    .build());
        }
        CodeBlock prepare = training.prepare();
        if (prepare != null) {
            gate.addMethod(MethodSpec.methodBuilder("prepareScalarCode")
                    .addAnnotation(Override.class)
                    .addModifiers(Modifier.PROTECTED)
                    .addCode(prepare)
                    .build());
        }
        if (isBare()) {
            gate.addMethod(MethodSpec.methodBuilder("hasScalarCode")
                    .addAnnotation(Override.class)
                    .addModifiers(Modifier.PROTECTED)
                    .returns(boolean.class)
                    .addStatement("return false")
                    .build());
        }
        return gate.build();
    }
}
