package io.sortsmith.generator.internal.emit.text;

import com.palantir.javapoet.CodeBlock;
import io.sortsmith.generator.internal.config.ElementType;
import java.util.Locale;
import java.util.stream.Collectors;

/** Gives templates the kernels' own loads, stores and casts, as text. Types are named as in Java source. */
public final class VectorText {
    private final Lanes lanes;

    /** For vectors whose lane count is the constant {@code <prefix>LANES}. */
    public VectorText(ElementType lane, String prefix) {
        lanes = new Lanes(lane, prefix, type -> speciesOf(type, prefix + "LANES"));
        lanes.species();
    }

    /** For vectors of a fixed number of lanes. */
    public VectorText(ElementType lane, int count) {
        lanes = Lanes.fixed(lane, count);
        lanes.species();
    }

    /** The constants that the text so far needs. */
    public String constants() {
        return lanes.fields().stream().map(VectorText::text).collect(Collectors.joining("\n\n"));
    }

    public String exact(String vector) {
        return text(lanes.exact("$L", vector));
    }

    /** Restarts the numbering of temporary variables, and returns an empty text. */
    public String beginMethod() {
        lanes.beginMethod();
        return "";
    }

    public String exactMask(String mask) {
        return text(lanes.exactMask(CodeBlock.of("$L", mask)));
    }

    public String compare(String left, String operator, String right) {
        return text(lanes.compare(left, operator, right));
    }

    public String load(String type, String array, String index) {
        return text(lanes.load(type(type), array, index));
    }

    /** Statements that declare a variable with the elements' keys. */
    public String loadKeys(String variable, String type, String array, String index) {
        CodeBlock.Builder code = CodeBlock.builder();
        CodeBlock keys = lanes.loadKeys(code, type(type), array, index);
        return text(
                code.addStatement("$T $L = $L", lanes.vector(), variable, keys).build());
    }

    public String loadDifference(String type, String array, String index, String subtracted) {
        return text(lanes.loadDifference(type(type), array, index, subtracted));
    }

    public String keysOf(String type, String bits) {
        return text(lanes.keysOf(type(type), bits));
    }

    public String store(String type, String vector, String array, String... indexes) {
        CodeBlock.Builder code = CodeBlock.builder();
        lanes.store(code, type(type), vector, array, indexes);
        return text(code.build());
    }

    public String storeKeys(String type, String vector, String array, String index) {
        CodeBlock.Builder code = CodeBlock.builder();
        lanes.storeKeys(code, type(type), vector, array, index);
        return text(code.build());
    }

    private static CodeBlock speciesOf(ElementType type, String count) {
        CodeBlock.Builder choice = CodeBlock.builder();
        for (int bits = 512; bits > 64; bits /= 2) {
            choice.add("$L == $L ? $T.SPECIES_$L : ", count, bits / type.bits(), JavaTypes.vector(type), bits);
        }
        return choice.add("$T.SPECIES_64", JavaTypes.vector(type)).build();
    }

    private static ElementType type(String name) {
        return ElementType.valueOf(name.toUpperCase(Locale.ROOT));
    }

    private static String text(Object code) {
        return code.toString()
                .replaceAll("jdk\\.incubator\\.vector\\.|java\\.lang\\.", "")
                .strip();
    }
}
