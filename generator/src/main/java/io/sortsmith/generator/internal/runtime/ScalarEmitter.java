package io.sortsmith.generator.internal.runtime;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.emit.FloatKeys;
import io.sortsmith.generator.internal.emit.JavaTypes;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the subclass of the runtime's ScalarBackend for one pair of types. It names no class of the Vector API. */
final class ScalarEmitter {
    /** More keys tell random input from runs more surely, and take longer. Of 60 random inputs, 5 keys miss one. */
    private static final int ZIGZAG_KEYS = 5;

    private final Typed typed;
    private final ElementType key;

    ScalarEmitter(Typed typed) {
        this.typed = typed;
        key = typed.key();
    }

    TypeSpec type() {
        TypeSpec.Builder type = TypeSpec.classBuilder(typed.scalarClass())
                .addJavadoc("Scalar access to $L arrays.\n", typed.elements())
                .addModifiers(FINAL)
                .superclass(typed.generic("ScalarBackend"))
                .addField(FieldSpec.builder(typed.generic("Gate"), "GATE", STATIC, FINAL)
                        .initializer("Gate.of(new $T())", typed.scalarClass())
                        .build())
                .addMethod(constructor())
                .addMethod(keyOf())
                .addMethods(accessors())
                .addMethod(zigzags())
                .addMethods(loops());
        if (key.isFloating()) {
            type.addField(FieldSpec.builder(JavaTypes.primitive(key.integral()), "NAN_KEY", PRIVATE, STATIC, FINAL)
                            .initializer("toKey($T.POSITIVE_INFINITY) + 1", JavaTypes.box(key))
                            .build())
                    .addMethod(FloatKeys.toKey(key))
                    .addMethod(FloatKeys.fromKey(key));
        }
        return type.build();
    }

    private MethodSpec constructor() {
        TypeName box = JavaTypes.box(key);
        return MethodSpec.constructorBuilder()
                .addStatement(
                        key.isFloating()
                                ? "super($1S, $2L, toKey($3T.NEGATIVE_INFINITY), toKey($3T.POSITIVE_INFINITY) + 1)"
                                : "super($1S, $2L, $3T.MIN_VALUE, $3T.MAX_VALUE)",
                        typed.elements().toString(),
                        typed.elements().hasValues(),
                        box)
                .build();
    }

    private MethodSpec keyOf() {
        return MethodSpec.methodBuilder("keyOf")
                .addModifiers(STATIC)
                .returns(long.class)
                .addParameter(JavaTypes.primitive(key), "x")
                .addStatement(key.isFloating() ? "return x == x ? toKey(x) : NAN_KEY" : "return x")
                .build();
    }

    private List<MethodSpec> accessors() {
        ElementType value = typed.elements().value();
        String cast = key.integral() == ElementType.LONG ? "key" : "(" + (key.isFloating() ? "int" : key) + ") key";
        return List.of(
                one(TypeName.LONG, "key", "K keys, int index", "return keyOf(keys[index])"),
                one(
                        TypeName.VOID,
                        "setKey",
                        "K keys, int index, long key",
                        "keys[index] = " + (key.isFloating() ? "fromKey(" + cast + ")" : cast)),
                one(
                        TypeName.LONG,
                        "medianKey",
                        "K keys, int i, int j, int k",
                        "return Pivots.median(keyOf(keys[i]), keyOf(keys[j]), keyOf(keys[k]))"),
                typed.override(TypeName.VOID, "swap", "K keys, V values, int i, int j")
                        .addCode(swap("i", "j"))
                        .build(),
                one(typed.keys(), "newKeys", "int length", "return new " + key + "[length]"),
                one(
                        typed.values(),
                        "newValues",
                        "int length",
                        value == null ? "return None.VALUES" : "return new " + value + "[length]"),
                one(TypeName.VOID, "sortWithJdk", "K keys, int from, int to", "java.util.Arrays.sort(keys, from, to)"),
                one(
                        typed.generic("VectorBackend"),
                        "newVectorBackend",
                        "",
                        "return " + typed.vectorClass().simpleName() + ".create(this)"));
    }

    private MethodSpec zigzags() {
        MethodSpec.Builder method = typed.override(TypeName.BOOLEAN, "zigzags", "K keys, int from");
        for (int i = 0; i < ZIGZAG_KEYS; i++) {
            method.addStatement("long k$1L = keyOf(keys[from + $1L])", i);
        }
        return method.addStatement("return ($L) & ($L)", anyStep("<"), anyStep(">"))
                .build();
    }

    private static String anyStep(String direction) {
        return IntStream.range(1, ZIGZAG_KEYS)
                .mapToObj(i -> "k" + (i - 1) + " " + direction + " k" + i)
                .collect(Collectors.joining(" | "));
    }

    private List<MethodSpec> loops() {
        return List.of(
                typed.override(TypeName.VOID, "readKeys", "K keys, int from, long[] into")
                        .beginControlFlow("for (int i = 0; i < into.length; i++)")
                        .addStatement("into[i] = keyOf(keys[from + i])")
                        .endControlFlow()
                        .build(),
                typed.override(TypeName.INT, "partition", "K keys, V values, int from, int to, long pivot")
                        .addStatement("int left = from")
                        .beginControlFlow("for (int i = from; i < to; i++)")
                        .addCode(swap("i", "left"))
                        .addStatement("left += keyOf(key) <= pivot ? 1 : 0")
                        .endControlFlow()
                        .addStatement("return left")
                        .build(),
                typed.override(TypeName.INT, "skipWithin", "K keys, int from, int to, long low, long high")
                        .addCode(firstIndex("from", "keyOf(keys[i]) < low || keyOf(keys[i]) > high"))
                        .build(),
                typed.override(TypeName.INT, "runEnd", "K keys, int from, int to, boolean falling")
                        .addCode(firstIndex(
                                "from + 1",
                                "falling ? keyOf(keys[i - 1]) < keyOf(keys[i]) : keyOf(keys[i - 1]) > keyOf(keys[i])"))
                        .build(),
                typed.override(TypeName.VOID, "reverse", "K keys, V values, int from, int to")
                        .beginControlFlow("for (int i = from, j = to - 1; i < j; i++, j--)")
                        .addCode(swap("i", "j"))
                        .endControlFlow()
                        .build());
    }

    private static CodeBlock firstIndex(String start, String condition) {
        return CodeBlock.builder()
                .beginControlFlow("for (int i = $L; i < to; i++)", start)
                .beginControlFlow("if ($L)", condition)
                .addStatement("return i")
                .endControlFlow()
                .endControlFlow()
                .addStatement("return to")
                .build();
    }

    private CodeBlock swap(String i, String j) {
        String format = "$1L $2L = $2Ls[$3L];\n$2Ls[$3L] = $2Ls[$4L];\n$2Ls[$4L] = $2L;\n";
        CodeBlock.Builder code = CodeBlock.builder().add(format, key, "key", i, j);
        typed.ifValues(value -> code.add(format, value, "value", i, j));
        return code.build();
    }

    private MethodSpec one(TypeName returns, String name, String parameters, String statement) {
        return typed.override(returns, name, parameters).addStatement(statement).build();
    }
}
