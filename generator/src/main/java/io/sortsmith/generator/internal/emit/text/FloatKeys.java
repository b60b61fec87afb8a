package io.sortsmith.generator.internal.emit.text;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import io.sortsmith.generator.internal.config.ElementType;

/**
 * Floating-point numbers as integer keys. Flipping the lower bits of negative numbers orders all bit patterns, with
 * NaNs at both ends; subtracting the number of negative NaNs wraps those round to the top. The map is one-to-one, so
 * every bit pattern survives, and its order is that of {@link Float#compare}.
 */
public final class FloatKeys {
    private FloatKeys() {}

    /** How many NaNs there are of each sign, as a literal. */
    public static String nanCount(ElementType type) {
        return type == ElementType.FLOAT ? "0x7FFFFF" : "0xFFFFFFFFFFFFFL";
    }

    /** The source of both scalar methods, for a template. */
    public static String methods(ElementType type) {
        return (toKey(type) + "\n" + fromKey(type))
                .replace("java.lang.", "")
                .replace("\n  ", "\n    ")
                .indent(4);
    }

    public static CodeBlock toBits(ElementType type, Object value) {
        return CodeBlock.of(
                "$T.$LToRaw$LBits($L)",
                JavaTypes.box(type),
                type,
                type.integral().title(),
                value);
    }

    public static CodeBlock fromBits(ElementType type, Object bits) {
        return CodeBlock.of("$T.$LBitsTo$L($L)", JavaTypes.box(type), type.integral(), type.title(), bits);
    }

    /** The scalar method {@code toKey}. */
    public static MethodSpec toKey(ElementType type) {
        return MethodSpec.methodBuilder("toKey")
                .addJavadoc("One-to-one, and ordered as by {@code $L.compare}.\n", type.title())
                .addModifiers(PRIVATE, STATIC)
                .returns(JavaTypes.primitive(type.integral()))
                .addParameter(JavaTypes.primitive(type), "x")
                .addStatement("$L bits = $L", type.integral(), toBits(type, "x"))
                .addStatement("return ($L) - $L", flipped(type), nanCount(type))
                .build();
    }

    /** The scalar method {@code fromKey}. */
    public static MethodSpec fromKey(ElementType type) {
        return MethodSpec.methodBuilder("fromKey")
                .addModifiers(PRIVATE, STATIC)
                .returns(JavaTypes.primitive(type))
                .addParameter(JavaTypes.primitive(type.integral()), "key")
                .addStatement("$L bits = key + $L", type.integral(), nanCount(type))
                .addStatement("return $L", fromBits(type, flipped(type)))
                .build();
    }

    private static String flipped(ElementType type) {
        return "bits ^ (bits >> " + (type.bits() - 1) + " >>> 1)";
    }
}
