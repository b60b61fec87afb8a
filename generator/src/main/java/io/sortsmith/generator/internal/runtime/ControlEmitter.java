package io.sortsmith.generator.internal.runtime;

import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import java.util.List;

/** Writes the methods of VectorSort that are about its back ends: warmUp and status. */
final class ControlEmitter {
    private static final TypeName CLASS =
            ParameterizedTypeName.get(ClassName.get(Class.class), WildcardTypeName.subtypeOf(Object.class));

    private ControlEmitter() {}

    static List<MethodSpec> methods() {
        MethodSpec.Builder keys =
                warmUp("Makes vector code ready for one type, on this thread. The first call takes seconds.\n"
                        + "The methods that return indexes also sort longs, so warm up {@code long[]} too for those.");
        MethodSpec.Builder pairs = warmUp(
                        "Makes vector code ready for one type of pair, on this thread. The first call takes seconds.")
                .addParameter(CLASS, "valueArray")
                .addJavadoc("@param valueArray such as {@code double[].class} or {@code String[].class}\n")
                .addStatement("boolean objects = Object[].class.isAssignableFrom(valueArray)");
        for (Elements elements : RuntimeSources.all()) {
            ElementType value = elements.value();
            String condition = "keyArray == " + elements.key() + "[].class";
            if (value != null) {
                condition += value == ElementType.INT
                        ? " && (objects || valueArray == int[].class)"
                        : " && valueArray == " + value + "[].class";
            } else if (elements.key() == ElementType.INT) {
                condition += " || keyArray == byte[].class";
            }
            (value == null ? keys : pairs)
                    .beginControlFlow("if ($L)", condition)
                    .addStatement("return $L.warmUpForCaller()", FacadeEmitter.gate(elements.key(), value))
                    .endControlFlow();
        }
        MethodSpec status = MethodSpec.methodBuilder("status")
                .addJavadoc("Tells which back end serves calls, and why.\n\n@return the state at this moment\n")
                .addModifiers(PUBLIC, STATIC)
                .returns(Typed.runtime("Status"))
                .addStatement("return Status.now()")
                .build();
        return List.of(
                finish(keys, "keyArray.getSimpleName()"),
                finish(pairs, "keyArray.getSimpleName() + \" by \" + valueArray.getSimpleName()"),
                status);
    }

    private static MethodSpec.Builder warmUp(String summary) {
        return MethodSpec.methodBuilder("warmUp")
                .addJavadoc(summary + "\n\n@param keyArray such as {@code int[].class}\n")
                .addModifiers(PUBLIC, STATIC)
                .returns(boolean.class)
                .addParameter(CLASS, "keyArray");
    }

    private static MethodSpec finish(MethodSpec.Builder method, String names) {
        return method.addJavadoc("@return whether vector code now serves that type; {@link #status} says why not\n")
                .addJavadoc("@throws IllegalArgumentException if no method takes such arrays\n")
                .addStatement(
                        "throw new $T($S + $L + $S)",
                        IllegalArgumentException.class,
                        "cannot sort ",
                        names,
                        "; name array types, such as int[].class")
                .build();
    }
}
