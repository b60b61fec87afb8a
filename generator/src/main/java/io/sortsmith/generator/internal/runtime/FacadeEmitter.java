package io.sortsmith.generator.internal.runtime;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.emit.JavaTypes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes VectorSort: for each operation and type, a range form that checks and delegates, and a whole-array form. */
final class FacadeEmitter {
    private static final String JAVADOC = """
            Sorts, selects and partitions primitive arrays with vector instructions. All methods are thread-safe.

            <p>The order is that of {@link Integer#compare}, {@link Long#compare}, {@link Float#compare} and
            {@link Double#compare}: -0.0 comes before 0.0, and every NaN last. Descending is its exact reverse. Every bit
            pattern survives. Bad arguments throw before anything is written, and nothing outside a range is written.
            Every input takes O(n log n) time and O(log n) stack.

            <p>Vector code needs {@code --add-modules jdk.incubator.vector}, and takes over from scalar code once the JIT
            has compiled it. {@link #status} tells which serves, and {@link #warmUp(Class)} waits for the switch.
            """;

    private final TypeSpec.Builder type = TypeSpec.classBuilder("VectorSort")
            .addJavadoc(JAVADOC)
            .addModifiers(PUBLIC, FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());

    TypeSpec type() {
        for (ElementType key : ElementType.values()) {
            add(Operation.SORT, key, null, sort(key));
        }
        for (ElementType key : List.of(ElementType.INT, ElementType.LONG)) {
            add(Operation.UNSIGNED, key, null, CodeBlock.of("Unsigned.sort(a, from, to);\n"));
        }
        for (ElementType key : RuntimeSources.WIDE) {
            for (Operation operation : Operation.ON_KEYS) {
                add(
                        operation,
                        key,
                        null,
                        call(operation, key, "Sorts.$L($L, a, None.VALUES, from, to$L)", gate(key, null)));
            }
            for (Operation operation : Operation.ON_PAIRS) {
                addPairs(operation, key);
            }
            for (Operation operation : Operation.TO_INDEXES) {
                String count = operation.extra() == null ? "to - from" : "count";
                add(
                        operation,
                        key,
                        null,
                        CodeBlock.of(
                                "return Indexes.first($L, keys, from, to, $L, $L);\n",
                                gate(key, null),
                                count,
                                operation.call()));
            }
        }
        return type.addMethods(ControlEmitter.methods()).build();
    }

    static String gate(ElementType key, @Nullable ElementType value) {
        return new Typed(new Elements(key, value)).scalarClass().simpleName() + ".GATE";
    }

    private static CodeBlock sort(ElementType key) {
        String call = key == ElementType.BYTE
                ? "Narrow.sort(a, from, to)"
                : (key.canBePaired() ? "Sorts.sort(%s, a, None.VALUES, from, to)" : "Narrow.sort(%s, a, from, to)")
                        .formatted(gate(key, null));
        return CodeBlock.builder()
                .beginControlFlow("if (to - from < Settings.SHORTEST)")
                .addStatement("$T.sort(a, from, to)", Arrays.class)
                .nextControlFlow("else")
                .addStatement(call)
                .endControlFlow()
                .build();
    }

    private void addPairs(Operation operation, ElementType key) {
        for (ElementType value : RuntimeSources.WIDE) {
            add(
                    operation,
                    key,
                    JavaTypes.array(value),
                    call(operation, key, "Sorts.$L($L, keys, values, from, to$L)", gate(key, value)));
        }
        add(
                operation,
                key,
                ArrayTypeName.of(Object.class),
                CodeBlock.of(
                        "$Lnew ObjectValues<>($L, keys, values, from, to).$L($L);\n",
                        operation.partitions() ? "return " : "",
                        gate(key, ElementType.INT),
                        operation.call(),
                        extraArgument(operation, key)));
    }

    private static CodeBlock call(Operation operation, ElementType key, String format, String gate) {
        String extra = operation.extra() == null ? "" : ", " + extraArgument(operation, key);
        return CodeBlock.of((operation.partitions() ? "return " : "") + format + ";\n", operation.call(), gate, extra);
    }

    private static String extraArgument(Operation operation, ElementType key) {
        Operation.Extra extra = operation.extra();
        return operation.partitions() ? key.title() + "Scalar.keyOf(pivot)" : extra == null ? "" : extra.name();
    }

    private void add(Operation operation, ElementType key, @Nullable TypeName values, CodeBlock body) {
        String keys = values == null && !operation.returnsIndexes() ? "a" : "keys";
        Operation.Extra extra = operation.extra();
        MethodSpec.Builder whole = signature(operation, key, keys, values, false)
                .addStatement(
                        "$L$L($L, 0, $L$L)",
                        operation.partitions() || operation.returnsIndexes() ? "return " : "",
                        operation.name(),
                        values == null ? keys : "keys, values",
                        values == null ? keys + ".length" : "Checks.sameLength(keys.length, values.length)",
                        extra == null ? "" : ", " + extra.name());
        MethodSpec.Builder range = signature(operation, key, keys, values, true)
                .addStatement(
                        values == null
                                ? "Checks.range(" + keys + ".length, from, to)"
                                : "Checks.pairs(keys, keys.length, values, values.length, from, to)")
                .addCode(body);
        type.addMethod(whole.build()).addMethod(range.build());
    }

    private static MethodSpec.Builder signature(
            Operation operation, ElementType key, String keys, @Nullable TypeName values, boolean range) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(operation.name())
                .addModifiers(PUBLIC, STATIC)
                .addJavadoc("$L\n\n", operation.summary().replace("%s", range ? "a range" : "an array"));
        parameter(
                method,
                JavaTypes.array(key),
                keys,
                keys.equals("a")
                        ? "the array"
                        : operation.returnsIndexes() ? "the keys, which stay as they are" : "the keys");
        if (values != null) {
            parameter(method, values, "values", "another array, whose elements move with the keys");
        }
        if (range) {
            parameter(method, TypeName.INT, "from", "the index of the first element");
            parameter(method, TypeName.INT, "to", "the index after the last element");
        }
        Operation.Extra extra = operation.extra();
        if (extra != null) {
            parameter(
                    method,
                    operation.partitions() ? JavaTypes.primitive(key) : TypeName.INT,
                    extra.name(),
                    extra.javadoc());
        }
        if (operation.partitions()) {
            method.returns(int.class).addJavadoc("@return the index after the last key that is at most the pivot\n");
        } else if (operation.returnsIndexes()) {
            method.returns(int[].class).addJavadoc("@return indexes into {@code keys}\n");
        }
        if (range) {
            method.addJavadoc(
                            "@throws IllegalArgumentException if {@code from > to}$L\n",
                            values == null ? "" : ", or keys and values are one array")
                    .addJavadoc("@throws ArrayIndexOutOfBoundsException if the range does not lie within the array\n");
        } else if (values != null) {
            method.addJavadoc(
                    "@throws IllegalArgumentException if keys and values differ in length or are one array\n");
        }
        return extra == null || extra.failure().isEmpty() ? method : method.addJavadoc("@throws $L\n", extra.failure());
    }

    private static void parameter(MethodSpec.Builder method, TypeName type, String name, String javadoc) {
        method.addParameter(type, name).addJavadoc("@param $L $L\n", name, javadoc);
    }
}
