package io.sortsmith.generator.internal.runtime;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.emit.JavaTypes;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The Java names and types of one back end. */
record Typed(Elements elements) {
    static final String PACKAGE = "io.sortsmith";
    static final ClassName NONE = runtime("None");

    static ClassName runtime(String name) {
        return ClassName.get(PACKAGE, name);
    }

    ElementType key() {
        return elements.key();
    }

    /** Shorts and chars are sorted as ints. */
    ElementType lane() {
        return key().canBePaired() ? elements.lane() : ElementType.INT;
    }

    /** Whether the quicksort has kernels for these very arrays. Other types share them, through scratch arrays. */
    boolean hasKernels() {
        return elements.types().stream().allMatch(type -> type == lane());
    }

    ClassName scalarClass() {
        return runtime(elements.title() + "Scalar");
    }

    ClassName vectorClass() {
        return runtime(elements.title() + "Vectors");
    }

    TypeName keys() {
        return JavaTypes.array(key());
    }

    TypeName values() {
        ElementType value = elements.value();
        return value == null ? NONE : JavaTypes.array(value);
    }

    /** Such as {@code Gate<int[], None>}. */
    TypeName generic(String name) {
        return ParameterizedTypeName.get(runtime(name), keys(), values());
    }

    /** Runs {@code action} with the values' type, if there are values. */
    void ifValues(Consumer<ElementType> action) {
        ElementType value = elements.value();
        if (value != null) {
            action.accept(value);
        }
    }

    /** Starts a method from parameters written as in the runtime's source, with K and V for the array types. */
    MethodSpec.Builder method(TypeName returns, String name, String parameters) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name).returns(returns);
        Pattern.compile(", ")
                .splitAsStream(parameters)
                .filter(text -> !text.isEmpty())
                .forEach(parameter -> {
                    int space = parameter.indexOf(' ');
                    method.addParameter(type(parameter.substring(0, space)), parameter.substring(space + 1));
                });
        return method;
    }

    MethodSpec.Builder override(TypeName returns, String name, String parameters) {
        return method(returns, name, parameters).addAnnotation(Override.class);
    }

    private TypeName type(String name) {
        return switch (name) {
            case "K" -> keys();
            case "V" -> values();
            case "int" -> TypeName.INT;
            case "long" -> TypeName.LONG;
            case "boolean" -> TypeName.BOOLEAN;
            case "long[]" -> ArrayTypeName.of(long.class);
            case "Object" -> ClassName.get(Object.class);
            default -> throw new IllegalArgumentException(name);
        };
    }
}
