package io.sortsmith.generator.internal.runtime;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.emit.JavaTypes;
import io.sortsmith.generator.internal.emit.Lanes;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Writes the loops of the partition. Each vector is rearranged so that its keys up to the pivot come first and the
 * others last, and is then stored whole at both ends. There is one loop for each way to rearrange.
 */
final class SplitEmitter {
    /** As the runtime's VectorBackend.UNROLL. */
    private static final int UNROLL = 4;

    private static final String PARAMETERS =
            "K source, V sourceValues, int at, int step, int count, K keys, V values, int left, int right, long pivot";
    private static final String ARGUMENTS = "source, sourceValues, at, step, count, keys, values, left, right, pivot";

    private enum Way {
        /** Two compress operations and a reversal. */
        COMPRESS("Compress"),
        /** A shuffle from a table, indexed by the bits of the mask. */
        TABLE("Table"),
        /** The same, for JDKs on which the bits of a mask take a reduction: one serves all vectors of a block. */
        REDUCTION("Reduction");

        final String title;

        Way(String title) {
            this.title = title;
        }
    }

    private final Typed typed;
    private final Lanes lanes;
    private final TypeName mask;
    private final TypeName shuffle;

    SplitEmitter(Typed typed) {
        this.typed = typed;
        lanes = VectorEmitter.lanes(typed.lane(), "SPLIT_");
        mask = JavaTypes.generic(JavaTypes.MASK, typed.lane());
        shuffle = JavaTypes.generic(JavaTypes.SHUFFLE, typed.lane());
        lanes.species();
        lanes.constant(
                "COMPRESS",
                ClassName.get(MethodHandle.class),
                CodeBlock.of(
                        "Splits.COMPRESS ? Splits.findCompress($T.class, $T.class) : null",
                        lanes.vector(),
                        JavaTypes.MASK),
                "");
        VectorEmitter.shuffles(
                lanes,
                "TABLE",
                "Splits.COMPRESS ? 0 : 1 << SPLIT_LANES",
                CodeBlock.of(
                        "high -> $T.fromArray(SPLIT_SPECIES, Splits.indexes(SPLIT_LANES, high), 0)",
                        JavaTypes.SHUFFLE));
    }

    List<MethodSpec> methods() {
        List<MethodSpec> methods = new ArrayList<>();
        addLoops(methods, "splitBlocks", UNROLL);
        addLoops(methods, "splitVectors", 1);

        methods.add(weights());
        return methods;
    }

    /** Complete once the methods are written. */
    List<FieldSpec> fields() {
        return lanes.fields();
    }

    private void addLoops(List<MethodSpec> methods, String name, int unroll) {
        methods.add(typed.override(TypeName.INT, name, PARAMETERS)
                .beginControlFlow("try")
                .addStatement(
                        "return Splits.COMPRESS\n? $1LByCompress($2L)\n: Splits.MODERN\n? $1LByTable($2L)\n: $1LByReduction($2L)",
                        name,
                        ARGUMENTS)
                .nextControlFlow("catch ($T e)", Throwable.class)
                .addStatement("throw Splits.unchecked(e)")
                .endControlFlow()
                .build());
        for (Way way : Way.values()) {
            methods.add(typed.method(TypeName.INT, name + "By" + way.title, PARAMETERS)
                    .addModifiers(PRIVATE, STATIC)
                    .addExceptions(way == Way.COMPRESS ? List.of(ClassName.get(Throwable.class)) : List.of())
                    .addCode(loop(way, unroll))
                    .build());
        }
    }

    private CodeBlock loop(Way way, int unroll) {
        lanes.beginMethod();
        CodeBlock.Builder code = VectorEmitter.body()
                .addStatement("$T pivots = $L", lanes.vector(), VectorEmitter.broadcast(lanes, "pivot"))
                .addStatement("int gap = right - left")
                .beginControlFlow("for (int end = gap - count; gap > end; at += step)");
        for (int i = 0; i < unroll; i++) {
            load(code, i);
        }
        if (way == Way.REDUCTION) {
            CodeBlock bits = CodeBlock.of("$L", weighted(0));
            for (int i = 1; i < unroll; i++) {
                bits = lanes.exact("$L.or($W$L)", bits, weighted(i));
            }
            String cast = typed.lane() == ElementType.INT ? "" : "(int) ";
            code.addStatement("int masks = $L$L.reduceLanes($T.OR)", cast, bits, JavaTypes.OPERATORS);
        }
        for (int i = 0; i < unroll; i++) {
            deal(code.add("\n"), way, i);
        }
        return code.endControlFlow().addStatement("return left").build();
    }

    private void load(CodeBlock.Builder code, int i) {
        String index = i == 0 ? "at" : "at + " + i + " * SPLIT_LANES";
        code.addStatement("$T k$L = $L", lanes.vector(), i, lanes.load(typed.key(), "source", index));
        typed.ifValues(
                value -> code.addStatement("$T v$L = $L", lanes.vector(), i, lanes.load(value, "sourceValues", index)));
        Object key = "k" + i;
        if (typed.key().isFloating()) {
            key = typed.key().integral() == typed.lane()
                    ? lanes.keysOf(typed.key(), "k" + i)
                    : lanes.loadKeys(code, typed.key(), "source", index);
        }
        code.addStatement("$T key$L = $L", lanes.vector(), i, key);
    }

    private void deal(CodeBlock.Builder code, Way way, int i) {
        if (way == Way.COMPRESS) {
            code.addStatement("$T low$L = $L", mask, i, lanes.compare("key" + i, "LE", "pivots"))
                    .addStatement("$T high$L = $L", mask, i, lanes.compare("key" + i, "GT", "pivots"));
        } else {
            Object bits = way == Way.TABLE
                    ? CodeBlock.of("(int) $L.toLong()", lanes.compare("key" + i, "GT", "pivots"))
                    : "masks >> " + i * Byte.SIZE;
            code.addStatement("int high$L = $L & SPLIT_TABLE.length - 1", i, bits)
                    .addStatement("$1T order$2L = SPLIT_TABLE[high$2L]", shuffle, i);
        }
        // The masks die before the stores. A live one would be spilt for each bounds check, in case that fails.
        code.addStatement(
                way == Way.COMPRESS
                        ? "int lows$1L = low$1L.trueCount()"
                        : "int lows$1L = SPLIT_LANES - Integer.bitCount(high$1L)",
                i);
        code.addStatement("k$L = $L", i, rearranged(way, "k" + i, i));
        typed.ifValues(value -> code.addStatement("v$L = $L", i, rearranged(way, "v" + i, i)));
        code.addStatement("gap -= SPLIT_LANES");
        lanes.store(code, typed.key(), "k" + i, "keys", "left", "left + gap");
        typed.ifValues(value -> lanes.store(code, value, "v" + i, "values", "left", "left + gap"));
        code.addStatement("left += lows$L", i);
    }

    private CodeBlock rearranged(Way way, String vector, int i) {
        if (way != Way.COMPRESS) {
            return lanes.exact("$L.rearrange(order$L)", vector, i);
        }
        String compress = "($T) SPLIT_COMPRESS.invokeExact($L, $L)";
        CodeBlock high = lanes.exact(compress, lanes.vector(), vector, "high" + i);
        return lanes.exact(
                "$L.or($W$L)",
                lanes.exact(compress, lanes.vector(), vector, "low" + i),
                lanes.exact("$L.rearrange($L)", high, VectorEmitter.reverse(lanes)));
    }

    /** The bits of one vector's mask, each in its own lane, shifted to that vector's byte. */
    private CodeBlock weighted(int i) {
        String zero =
                lanes.constant("ZERO", lanes.vector(), CodeBlock.of("$T.zero(SPLIT_SPECIES)", lanes.vector()), "");
        String weights = lanes.constant("WEIGHTS_" + i, lanes.vector(), CodeBlock.of("weights($L)", i * Byte.SIZE), "");
        return lanes.exact("$L.blend($L, $L)", zero, weights, lanes.compare("key" + i, "GT", "pivots"));
    }

    private MethodSpec weights() {
        return typed.method(lanes.vector(), "weights", "int shift")
                .addModifiers(PRIVATE, STATIC)
                .addStatement("$1L[] weights = new $1L[SPLIT_LANES]", typed.lane())
                .addStatement("$T.setAll(weights, lane -> 1 << lane + shift)", Arrays.class)
                .addStatement("return $T.fromArray(SPLIT_SPECIES, weights, 0)", lanes.vector())
                .build();
    }
}
