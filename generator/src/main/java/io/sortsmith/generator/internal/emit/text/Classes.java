package io.sortsmith.generator.internal.emit.text;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.Options;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** The parts that all generated classes share. */
public final class Classes {
    private Classes() {}

    public static TypeSpec.Builder utility(String name, Options options) {
        return TypeSpec.classBuilder(name)
                .addModifiers(visibility(options))
                .addModifiers(FINAL)
                .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
    }

    public static FieldSpec count(String name, int value, String javadoc, Options options) {
        return FieldSpec.builder(int.class, name, visibility(options))
                .addModifiers(STATIC, FINAL)
                .addJavadoc(javadoc + "\n")
                .initializer("$L", value)
                .build();
    }

    public static List<String> arrayNames(Elements elements) {
        return elements.hasValues() ? List.of("keys", "values") : List.of("a");
    }

    public static List<ParameterSpec> arrays(Elements elements) {
        return IntStream.range(0, elements.types().size())
                .mapToObj(i -> ParameterSpec.builder(
                                JavaTypes.array(elements.types().get(i)),
                                arrayNames(elements).get(i))
                        .build())
                .toList();
    }

    /** A documented method that users call, up to its array parameters. */
    public static MethodSpec.Builder entry(String name, String summary, Elements elements, Options options) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(visibility(options))
                .addModifiers(STATIC)
                .addParameters(arrays(elements))
                .addJavadoc(summary + "\n\n")
                .addJavadoc(
                        elements.hasValues()
                                ? "@param keys the keys\n@param values another array, whose elements move with the keys\n"
                                : "@param a the array\n");
    }

    /** Throws as {@code Arrays.sort} does, before anything is written. */
    public static CodeBlock checks(Elements elements, String start, String size) {
        String lengths = arrayNames(elements).stream()
                .map(array -> start + " > " + array + ".length - " + size)
                .collect(Collectors.joining(" || "));
        CodeBlock.Builder code = CodeBlock.builder()
                .beginControlFlow("if ($L < 0 || $L)", start, lengths)
                .addStatement(
                        "throw new $T(\"no \" + $L + \" elements from index \" + $L)",
                        ArrayIndexOutOfBoundsException.class,
                        size,
                        start)
                .endControlFlow();
        if (elements.key() == elements.value()) {
            code.beginControlFlow("if (keys == values)")
                    .addStatement("throw new $T($S)", IllegalArgumentException.class, "keys and values are one array")
                    .endControlFlow();
        }
        return code.build();
    }

    /** Declares the arrays of a warm-up. Kernels do the same work whatever the keys are. */
    public static CodeBlock newArrays(Elements elements, String length) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (int i = 0; i < elements.types().size(); i++) {
            code.addStatement(
                    "$1L[] $2L = new $1L[$3L]",
                    elements.types().get(i),
                    arrayNames(elements).get(i),
                    length);
        }
        return code.build();
    }

    /** An entry that takes {@code SIZE} elements from an offset, with its checks. */
    public static MethodSpec.Builder atOffset(String name, String summary, Elements elements, Options options) {
        return entry(name, summary, elements, options)
                .addJavadoc("@param offset the index of the first element\n")
                .addParameter(int.class, "offset")
                .addCode(checks(elements, "offset", "SIZE"));
    }

    public static CodeBlock statement(String format, Object... arguments) {
        return CodeBlock.builder().addStatement(format, arguments).build();
    }

    public static CodeBlock hasWidth(ElementType lane, int bits) {
        return CodeBlock.of("$T.SPECIES_MAX.vectorBitSize() >= $L", JavaTypes.vector(lane), bits);
    }

    /** Entities for all that could end the comment, start a tag or escape, or leave ASCII. */
    public static String asJavadoc(String text) {
        return text.codePoints()
                .map(c -> Character.isISOControl(c) ? ' ' : c)
                .mapToObj(c -> Character.toString(c).matches("[\\w .,()-]") ? Character.toString(c) : "&#" + c + ";")
                .collect(Collectors.joining());
    }

    public static Modifier[] visibility(Options options) {
        return options.isPublic() ? new Modifier[] {PUBLIC} : new Modifier[0];
    }
}
