package io.sortsmith.generator.internal.emit.text;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import io.sortsmith.generator.internal.config.ElementType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Moves array elements into and out of integer vectors of one lane type and count, and declares the constants that
 * this takes.
 *
 * <p>Every vector passes through a cast to its exact class. Type profiles are shared by the whole JVM, and once two
 * species of an element type are in use, C2 otherwise loses that class and boxes. Nothing is left to a helper method,
 * because a vector that crosses a call is boxed too.
 */
public final class Lanes {
    private final ElementType lane;
    private final String prefix;
    private final Function<ElementType, CodeBlock> speciesOf;
    private final Map<String, FieldSpec> fields = new LinkedHashMap<>();
    private int temporaries;
    private boolean workarounds = true;

    /** Constants' names start with {@code prefix}; {@code speciesOf} gives each type's species of the lane count. */
    public Lanes(ElementType lane, String prefix, Function<ElementType, CodeBlock> speciesOf) {
        this.lane = lane;
        this.prefix = prefix;
        this.speciesOf = speciesOf;
    }

    public static Lanes fixed(ElementType lane, int count) {
        return new Lanes(lane, "", type -> CodeBlock.of("$T.SPECIES_$L", JavaTypes.vector(type), count * type.bits()));
    }

    /** For code that is only read. */
    public Lanes withoutWorkarounds() {
        workarounds = false;
        return this;
    }

    public boolean hasWorkarounds() {
        return workarounds;
    }

    public ElementType lane() {
        return lane;
    }

    public ClassName vector() {
        return JavaTypes.vector(lane);
    }

    public List<FieldSpec> fields() {
        return List.copyOf(fields.values());
    }

    /** Declares a constant unless it exists, and returns its full name. */
    public String constant(String name, TypeName type, CodeBlock value, String javadoc) {
        fields.computeIfAbsent(
                prefix + name,
                fullName -> FieldSpec.builder(type, fullName, PRIVATE, STATIC, FINAL)
                        .addJavadoc(javadoc.isEmpty() ? "" : javadoc + "\n")
                        .initializer(value)
                        .build());
        return prefix + name;
    }

    public String species() {
        return species(lane);
    }

    /** A vector-valued expression, cast to its exact class. */
    public CodeBlock exact(String format, Object... arguments) {
        return exact(lane, format, arguments);
    }

    public CodeBlock compare(Object left, String operator, Object right) {
        return exactMask(CodeBlock.of("$L.compare($T.$L, $L)", left, JavaTypes.OPERATORS, operator, right));
    }

    /** The check proves to JDK 17's C2 that the mask is not null, or a blend would box it. */
    public CodeBlock exactMask(CodeBlock mask) {
        if (!workarounds) {
            return mask;
        }
        TypeName type = subclassOf(JavaTypes.generic(JavaTypes.MASK, lane));
        String exactClass = constant("MASK", type, CodeBlock.of("$L.maskType()", species()), "");
        return CodeBlock.of("$L.cast($L).check($L)", exactClass, mask, species());
    }

    /** A shuffle that is no constant must be cast too. */
    public CodeBlock exactShuffle(String shuffle) {
        TypeName generic = JavaTypes.generic(JavaTypes.SHUFFLE, lane);
        String exactClass = constant(
                "SHUFFLE",
                ParameterizedTypeName.get(ClassName.get(Class.class), WildcardTypeName.subtypeOf(Object.class)),
                CodeBlock.of("$L.iotaShuffle(0, 1, true).getClass()", species()),
                "");
        return CodeBlock.of("($T) $L.cast($L)", generic, exactClass, shuffle);
    }

    /** Loads elements as they are, to be moved but not compared. */
    public CodeBlock load(ElementType type, String array, String index) {
        return widen(type, loadBits(type, array, index));
    }

    /** Loads elements as keys, whose order as signed integers is the elements' own. */
    public CodeBlock loadKeys(CodeBlock.Builder code, ElementType type, String array, String index) {
        if (isNarrowChar(type)) {
            return flipSign(load(type, array, index));
        }
        if (!type.isFloating()) {
            return load(type, array, index);
        }
        return widen(type, keysOf(type, temporary(code, type.integral(), loadBits(type, array, index))));
    }

    /** Loads floating-point numbers at two indexes, and gives the bits of their differences. */
    public CodeBlock loadDifference(ElementType type, String array, String index, String subtracted) {
        CodeBlock difference =
                exact(type, "$L.sub($L)", loadPlain(type, array, index), loadPlain(type, array, subtracted));
        return widen(type, reinterpret(difference, type.integral()));
    }

    /** The keys of a variable that holds floating-point bits, in lanes of their own width. */
    public CodeBlock keysOf(ElementType type, String bits) {
        return exact(type.integral(), "$L.sub($L)", flip(type.integral(), bits), nanCount(type));
    }

    /** Undoes {@link #load}, once for all the given indexes. */
    public void store(CodeBlock.Builder code, ElementType type, Object vector, String array, String... indexes) {
        storeBits(code, type, narrow(type, vector), array, indexes);
    }

    /** Undoes {@link #loadKeys}. */
    public void storeKeys(CodeBlock.Builder code, ElementType type, Object vector, String array, String index) {
        CodeBlock bits = isNarrowChar(type) ? flipSign(vector) : narrow(type, vector);
        if (type.isFloating()) {
            CodeBlock sum = exact(type.integral(), "$L.add($L)", bits, nanCount(type));
            bits = flip(type.integral(), temporary(code, type.integral(), sum));
        }
        storeBits(code, type, bits, array, index);
    }

    /** Restarts the numbering of temporary variables. */
    public void beginMethod() {
        temporaries = 0;
    }

    private CodeBlock loadBits(ElementType type, String array, String index) {
        CodeBlock loaded = loadPlain(type, array, index);
        return type.isFloating() ? reinterpret(loaded, type.integral()) : loaded;
    }

    private CodeBlock loadPlain(ElementType type, String array, String index) {
        ElementType held = held(type);
        String method = type == ElementType.CHAR ? "fromCharArray" : "fromArray";
        return exact(held, "$T.$L($L, $L, $L)", JavaTypes.vector(held), method, species(held), array, index);
    }

    private void storeBits(CodeBlock.Builder code, ElementType type, CodeBlock bits, String array, String... indexes) {
        Object stored = type.isFloating() ? reinterpret(bits, type) : bits;
        if (indexes.length > 1) {
            stored = temporary(code, held(type), stored);
        }
        for (String index : indexes) {
            code.addStatement("$L.into$LArray($L, $L)", stored, type == ElementType.CHAR ? "Char" : "", array, index);
        }
    }

    /** Names the species: {@code reinterpretAsInts} looks it up, which JDK 17's C2 sometimes folds too late. */
    private CodeBlock reinterpret(CodeBlock vector, ElementType to) {
        return exact(to, "$L.reinterpretShape($L, 0)", vector, species(to));
    }

    private CodeBlock widen(ElementType type, CodeBlock bits) {
        CodeBlock wide = convert(bits, type.integral(), lane);
        return type == ElementType.CHAR && !isNarrowChar(type)
                ? exact("$L.and($L)", wide, broadcast("CHAR_BITS", lane, "0xFFFF"))
                : wide;
    }

    private CodeBlock narrow(ElementType type, Object vector) {
        return convert(CodeBlock.of("$L", vector), lane, type.integral());
    }

    private CodeBlock convert(CodeBlock vector, ElementType from, ElementType to) {
        String operator = from.name().charAt(0) + "2" + to.name().charAt(0);
        return from == to
                ? vector
                : exact(to, "$L.convertShape($T.$L, $L, 0)", vector, JavaTypes.OPERATORS, operator, species(to));
    }

    private CodeBlock flip(ElementType type, String bits) {
        CodeBlock sign = exact(type, "$L.lanewise($T.ASHR, $L)", bits, JavaTypes.OPERATORS, type.bits() - 1);
        String magnitude =
                broadcast("ALL_BUT_SIGN", type, ((ClassName) JavaTypes.box(type)).simpleName() + ".MAX_VALUE");
        CodeBlock lowerBits = exact(type, "$L.and($L)", sign, magnitude);
        return exact(type, "$L.lanewise($T.XOR,$W$L)", bits, JavaTypes.OPERATORS, lowerBits);
    }

    /** Chars in wider lanes are in order as they are. In lanes of their own width, their top bit has to be flipped. */
    private boolean isNarrowChar(ElementType type) {
        return type == ElementType.CHAR && lane == ElementType.SHORT;
    }

    private CodeBlock flipSign(Object vector) {
        return exact(
                "$L.lanewise($T.XOR, $L)", vector, JavaTypes.OPERATORS, broadcast("SIGN", lane, "Short.MIN_VALUE"));
    }

    private String nanCount(ElementType type) {
        return broadcast("NAN_COUNT", type.integral(), FloatKeys.nanCount(type));
    }

    private String broadcast(String name, ElementType type, String literal) {
        ClassName vector = JavaTypes.vector(type);
        return constant(name, vector, CodeBlock.of("$T.broadcast($L, $L)", vector, species(type), literal), "");
    }

    private String temporary(CodeBlock.Builder code, ElementType type, Object value) {
        String name = "bits" + temporaries++;
        code.addStatement("$T $L = $L", JavaTypes.vector(type), name, value);
        return name;
    }

    private CodeBlock exact(ElementType type, String format, Object... arguments) {
        if (!workarounds) {
            // Only these two lose the vector's type.
            return format.contains("Shape(")
                    ? CodeBlock.of("(($T) $L)", JavaTypes.vector(type), CodeBlock.of(format, arguments))
                    : CodeBlock.of(format, arguments);
        }
        ClassName vector = JavaTypes.vector(type);
        String exactClass = constant(
                qualified(type, "EXACT"),
                subclassOf(vector),
                CodeBlock.of("$L.vectorType().asSubclass($T.class)", species(type), vector),
                type == lane ? "Casts to the exact class cost nothing, and keep the JIT from boxing vectors." : "");
        return CodeBlock.of("$L.cast($L)", exactClass, CodeBlock.of(format, arguments));
    }

    private String species(ElementType type) {
        return constant(
                qualified(type, "SPECIES"), JavaTypes.generic(JavaTypes.SPECIES, type), speciesOf.apply(type), "");
    }

    private String qualified(ElementType type, String name) {
        return type == lane ? name : type.name() + "_" + name;
    }

    private static ElementType held(ElementType type) {
        return type == ElementType.CHAR ? ElementType.SHORT : type;
    }

    private static TypeName subclassOf(TypeName type) {
        return ParameterizedTypeName.get(ClassName.get(Class.class), WildcardTypeName.subtypeOf(type));
    }
}
