package io.sortsmith.generator.internal.emit.text;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import io.sortsmith.generator.internal.config.ElementType;

/** The names of the types in generated code. The generator never loads the Vector API. */
public final class JavaTypes {
    public static final ClassName OPERATORS = api("VectorOperators");
    public static final ClassName SPECIES = api("VectorSpecies");
    public static final ClassName SHUFFLE = api("VectorShuffle");
    public static final ClassName MASK = api("VectorMask");

    private JavaTypes() {}

    public static ClassName api(String name) {
        return ClassName.get("jdk.incubator.vector", name);
    }

    public static ClassName vector(ElementType type) {
        return api((type == ElementType.CHAR ? ElementType.SHORT : type).title() + "Vector");
    }

    public static TypeName primitive(ElementType type) {
        return switch (type) {
            case BYTE -> TypeName.BYTE;
            case SHORT -> TypeName.SHORT;
            case CHAR -> TypeName.CHAR;
            case INT -> TypeName.INT;
            case LONG -> TypeName.LONG;
            case FLOAT -> TypeName.FLOAT;
            case DOUBLE -> TypeName.DOUBLE;
        };
    }

    public static TypeName box(ElementType type) {
        return primitive(type).box();
    }

    public static TypeName array(ElementType type) {
        return ArrayTypeName.of(primitive(type));
    }

    /** Such as {@code VectorMask<Integer>}. */
    public static TypeName generic(ClassName raw, ElementType type) {
        return ParameterizedTypeName.get(raw, box(type));
    }
}
