package io.sortsmith.generator.internal.runtime;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.emit.JavaTypes;
import io.sortsmith.generator.internal.emit.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes the subclass of the runtime's VectorBackend for one pair of types. One class serves every width: its species
 * are constants by the time that the JIT sees them.
 */
final class VectorEmitter {
    /** Vectors for each branch of a scan. More outrun scalar code further; making floating-point keys fills C1 sooner. */
    private static final int SCAN_UNROLL = 4;

    private final Typed typed;
    private final ElementType key;
    private final ElementType lane;
    private final Lanes lanes;

    VectorEmitter(Typed typed) {
        this.typed = typed;
        key = typed.key();
        lane = typed.lane();
        lanes = lanes(lane, "");
    }

    /** Vectors whose lane count is the constant {@code <prefix>LANES}. */
    static Lanes lanes(ElementType lane, String prefix) {
        return new Lanes(
                lane,
                prefix,
                type -> CodeBlock.of(
                        "$T.of($L.class, $T.forBitSize($LLANES * $L))",
                        JavaTypes.SPECIES,
                        type,
                        JavaTypes.api("VectorShape"),
                        prefix,
                        type.bits()));
    }

    /** The shuffle that reverses the lanes. */
    static String reverse(Lanes lanes) {
        return lanes.constant(
                "REVERSE",
                JavaTypes.generic(JavaTypes.SHUFFLE, lanes.lane()),
                CodeBlock.of("$1T.iota($2L, $2L.length() - 1, -1, true)", JavaTypes.SHUFFLE, lanes.species()),
                "");
    }

    /** Declares an array of shuffles, each made from its index by a lambda. */
    static void shuffles(Lanes lanes, String name, String count, CodeBlock lambda) {
        TypeName type = ArrayTypeName.of(JavaTypes.generic(JavaTypes.SHUFFLE, lanes.lane()));
        lanes.constant(name, type, CodeBlock.of("shuffles($L, $L)", count, lambda), "");
    }

    /** A long expression as a vector. */
    static CodeBlock broadcast(Lanes lanes, String value) {
        return lanes.exact(
                lanes.lane() == ElementType.INT ? "$T.broadcast($L, (int) ($L))" : "$T.broadcast($L, $L)",
                lanes.vector(),
                lanes.species(),
                value);
    }

    /**
     * Starts a method with vector code. C2 boxes vectors when it inlines such a method into a large caller, and Java has
     * no annotation against that. But C2 never inlines more than 325 bytecodes, and this switch, which folds away, has more.
     */
    static CodeBlock.Builder body() {
        String labels = IntStream.rangeClosed(1, 40).mapToObj(i -> i + "0").collect(Collectors.joining(", "));
        return CodeBlock.builder()
                .add("// Makes this method too long to be inlined, and costs nothing.\n")
                .add("switch (0) { case $L -> throw new AssertionError(); default -> {} }\n", labels);
    }

    TypeSpec type() {
        SplitEmitter splits = new SplitEmitter(typed);
        List<MethodSpec> methods = new ArrayList<>(splits.methods());
        methods.addAll(
                List.of(copy(), runKernel(), stageIn(), stageOut(), skipWithin(), skipOrdered(), reverseVectors()));
        return TypeSpec.classBuilder(typed.vectorClass())
                .addJavadoc("The vector loops for $L arrays.\n", typed.elements())
                .addModifiers(FINAL)
                .superclass(typed.generic("VectorBackend"))
                .addField(count("LANES", "Platform.bits() / " + lane.bits()))
                .addField(count("SPLIT_LANES", "Splits.lanes(LANES)"))
                .addFields(lanes.fields())
                .addFields(splits.fields())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(PRIVATE)
                        .addParameter(typed.generic("ScalarBackend"), "scalar")
                        .addStatement("super(scalar, $L, LANES, SPLIT_LANES, $L)", lane.bits(), typed.hasKernels())
                        .build())
                .addMethod(MethodSpec.methodBuilder("create")
                        .addJavadoc("Returns the supertype, so that verifying the caller does not load this class.\n")
                        .addModifiers(STATIC)
                        .returns(typed.generic("VectorBackend"))
                        .addParameter(typed.generic("ScalarBackend"), "scalar")
                        .addCode(loadOtherSpecies())
                        .addStatement("return new $T(scalar)", typed.vectorClass())
                        .build())
                .addMethods(methods)
                .addMethod(limits())
                .addMethod(shuffleArray())
                .build();
    }

    /**
     * While only one class of vector, mask or shuffle is in use, the JIT builds on that. The next type would then void
     * this type's compiled kernels, and drop its callers into cold code.
     */
    private static CodeBlock loadOtherSpecies() {
        return CodeBlock.builder()
                .add("// With these loaded, no later species voids compiled code.\n")
                .beginControlFlow(
                        "for ($T<?> other : $T.of($T.SPECIES_64, $T.SPECIES_64))",
                        JavaTypes.SPECIES,
                        List.class,
                        JavaTypes.vector(ElementType.DOUBLE),
                        JavaTypes.vector(ElementType.FLOAT))
                .addStatement("other.zero()")
                .addStatement("other.maskAll(true)")
                .addStatement("other.shuffleFromArray(new int[other.length()], 0)")
                .endControlFlow()
                .build();
    }

    private static FieldSpec count(String name, String value) {
        return FieldSpec.builder(int.class, name, PRIVATE, STATIC, FINAL)
                .initializer(value)
                .build();
    }

    private MethodSpec copy() {
        MethodSpec.Builder method = typed.override(
                        TypeName.VOID, "copy", "K keys, V values, int from, K toKeys, V toValues, int at, int count")
                .addStatement("System.arraycopy(keys, from, toKeys, at, count)");
        typed.ifValues(value -> method.addStatement("System.arraycopy(values, from, toValues, at, count)"));
        return method.build();
    }

    private MethodSpec runKernel() {
        boolean pairs = typed.elements().hasValues();
        Elements staged = new Elements(lane, pairs ? lane : null);
        String arrays = "(" + lane + "[]) keys" + (pairs ? ", (" + lane + "[]) values" : "");
        return typed.override(TypeName.VOID, "runKernel", "Object keys, Object values, int offset, int vectors")
                .addStatement("$T.sort($L, offset, vectors)", KernelSwitchEmitter.name(staged), arrays)
                .build();
    }

    private MethodSpec stageIn() {
        String limits = lanes.constant("LIMITS", JavaTypes.array(lane), CodeBlock.of("limits()"), "");
        lanes.beginMethod();
        CodeBlock.Builder code = body().beginControlFlow("for (int i = 0; i < size; i += LANES)")
                .addStatement("int at = Math.min(i, count - LANES)");
        CodeBlock keys = lanes.loadKeys(code, key, "keys", "from + at");
        code.add("// Lanes that an earlier vector has brought become padding.\n");
        CodeBlock padding = lanes.load(lane, limits, "Math.max(0, LANES - (i - at))");
        lanes.store(code, lane, lanes.exact("$L.max($L)", keys, padding), staged("Keys"), "i");
        typed.ifValues(
                value -> lanes.store(code, lane, lanes.load(value, "values", "from + at"), staged("Values"), "i"));
        return typed.override(
                        TypeName.VOID,
                        "stageIn",
                        "K keys, V values, int from, int count, Object stagedKeys, Object stagedValues, int size")
                .addCode(code.endControlFlow().build())
                .build();
    }

    /** Loads only what one store has written, since a load that straddles two has to wait until they retire. */
    private MethodSpec stageOut() {
        lanes.beginMethod();
        TypeName shuffle = JavaTypes.generic(JavaTypes.SHUFFLE, lane);
        shuffles(
                lanes,
                "ROTATIONS",
                "LANES",
                CodeBlock.of("by -> $T.iota($L, by, 1, true)", JavaTypes.SHUFFLE, lanes.species()));
        CodeBlock.Builder code = body().add(
                        "// The last keys go first, at the top of a vector whose other lanes are then overwritten.\n")
                .addStatement("int last = (count - 1) & -LANES")
                .addStatement("$T rotation = ROTATIONS[count & (LANES - 1)]", shuffle);
        unstage(code, "last", "from + count - LANES", loaded -> lanes.exact("$L.rearrange(rotation)", loaded));
        unstage(code.beginControlFlow("for (int i = 0; i < last; i += LANES)"), "i", "from + i", loaded -> loaded);
        return typed.override(
                        TypeName.VOID,
                        "stageOut",
                        "K keys, V values, int from, int count, Object stagedKeys, Object stagedValues")
                .addCode(code.endControlFlow().build())
                .build();
    }

    private void unstage(CodeBlock.Builder code, String from, String to, UnaryOperator<CodeBlock> move) {
        lanes.storeKeys(code, key, move.apply(lanes.load(lane, staged("Keys"), from)), "keys", to);
        typed.ifValues(
                value -> lanes.store(code, value, move.apply(lanes.load(lane, staged("Values"), from)), "values", to));
    }

    private String staged(String array) {
        return "(" + lane + "[]) staged" + array;
    }

    private MethodSpec shuffleArray() {
        TypeName shuffle = JavaTypes.generic(JavaTypes.SHUFFLE, lane);
        return typed.method(ArrayTypeName.of(shuffle), "shuffles", "int count")
                .addParameter(ParameterizedTypeName.get(ClassName.get(IntFunction.class), shuffle), "maker")
                .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                        .addMember("value", "$S", "unchecked")
                        .build())
                .addModifiers(PRIVATE, STATIC)
                .addStatement("$1T[] shuffles = ($1T[]) new $2T<?>[count]", shuffle, JavaTypes.SHUFFLE)
                .addStatement("$T.setAll(shuffles, maker)", Arrays.class)
                .addStatement("return shuffles")
                .build();
    }

    private MethodSpec limits() {
        return typed.method(JavaTypes.array(lane), "limits", "")
                .addJavadoc("A vector of greatest keys, then a vector of least keys.\n")
                .addModifiers(PRIVATE, STATIC)
                .addStatement("$1L[] limits = new $1L[2 * LANES]", lane)
                .addStatement("$T.fill(limits, 0, LANES, $T.MAX_VALUE)", Arrays.class, JavaTypes.box(lane))
                .addStatement("$T.fill(limits, LANES, 2 * LANES, $T.MIN_VALUE)", Arrays.class, JavaTypes.box(lane))
                .addStatement("return limits")
                .build();
    }

    private MethodSpec skipWithin() {
        String bias = lane.title().replace("Int", "Integer") + ".MIN_VALUE - low";
        CodeBlock.Builder code = body().add(
                        "// With the interval moved to the bottom of the range, one comparison tests both its ends.\n")
                .addStatement("$T bias = $L", lanes.vector(), broadcast(lanes, bias))
                .addStatement("$T top = $L", lanes.vector(), broadcast(lanes, bias + " + high"));
        Function<String, CodeBlock> outside =
                at -> lanes.compare(lanes.exact("$L.add(bias)", lanes.loadKeys(code, key, "keys", at)), "GT", "top");
        return typed.override(TypeName.INT, "skipVectorsWithin", "K keys, int from, int to, long low, long high")
                .addCode(scan(code, "to + 1", outside))
                .build();
    }

    private MethodSpec skipOrdered() {
        CodeBlock.Builder code = body();
        Function<String, CodeBlock> disordered = at -> lanes.compare(
                lanes.loadKeys(code, key, "keys", at + " + falling"),
                "GT",
                lanes.loadKeys(code, key, "keys", at + " + 1 - falling"));
        return typed.override(TypeName.INT, "skipOrderedVectors", "K keys, int from, int to, int falling")
                .addCode(scan(code, "to", disordered))
                .build();
    }

    /**
     * Finds the first lane that a test marks: in blocks while there is none, then vector by vector. The loops compare
     * with "less than", as C2 guards "at most" with a check that some lengths fail, at the price of the compiled code.
     */
    private CodeBlock scan(CodeBlock.Builder code, String bound, Function<String, CodeBlock> test) {
        TypeName mask = JavaTypes.generic(JavaTypes.MASK, lane);
        int unroll = key.isFloating() ? SCAN_UNROLL / 2 : SCAN_UNROLL;
        lanes.beginMethod();
        code.addStatement("int i = from")
                .beginControlFlow("for (; i < $1L - $2L * LANES; i += $2L * LANES)", bound, unroll);
        code.addStatement("$T any = $L", mask, test.apply("i"));
        for (int i = 1; i < unroll; i++) {
            code.addStatement(
                    "any = $L", lanes.exactMask(CodeBlock.of("any.or($L)", test.apply("i + " + i + " * LANES"))));
        }
        code.beginControlFlow("if (any.anyTrue())")
                .addStatement("break")
                .endControlFlow()
                .endControlFlow();
        code.beginControlFlow("for (; i < $L - LANES; i += LANES)", bound);
        return code.addStatement("int lane = $L.firstTrue()", test.apply("i"))
                .beginControlFlow("if (lane < LANES)")
                .addStatement("return i + lane")
                .endControlFlow()
                .endControlFlow()
                .addStatement("return i")
                .build();
    }

    private MethodSpec reverseVectors() {
        CodeBlock.Builder code = body().addStatement("int i = from")
                .beginControlFlow("for (int j = to - LANES; j - i >= LANES; i += LANES, j -= LANES)");
        swapReversed(code, key, "keys");
        typed.ifValues(value -> swapReversed(code, value, "values"));
        return typed.override(TypeName.INT, "reverseVectors", "K keys, V values, int from, int to")
                .addCode(code.endControlFlow().addStatement("return i - from").build())
                .build();
    }

    private void swapReversed(CodeBlock.Builder code, ElementType type, String array) {
        code.addStatement("$T $LLeft = $L", lanes.vector(), array, lanes.load(type, array, "i"));
        lanes.store(
                code, type, lanes.exact("$L.rearrange($L)", lanes.load(type, array, "j"), reverse(lanes)), array, "i");
        lanes.store(code, type, lanes.exact("$LLeft.rearrange($L)", array, reverse(lanes)), array, "j");
    }
}
