package io.sortsmith.generator.internal.emit;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.Fallback;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.schedule.Plan;

/**
 * Writes the classes that users call, such as {@code IntBitonic16v} and {@code IntBitonic}. They check the arguments
 * and choose the code for the JVM. They name no type of the Vector API, so they load without its module.
 */
final class FacadeEmitter {
    private static final int MOST_VECTORS = 16;

    private final Elements elements;
    private final Options options;
    private final Support support;
    private final Choice choice;
    private final String arrays;
    private final int largest;

    /** {@code largest} is the most elements that any class which shares the support sorts. */
    FacadeEmitter(Elements elements, Options options, Support support, Choice choice, int largest) {
        this.elements = elements;
        this.options = options;
        this.support = support;
        this.choice = choice;
        this.largest = largest;
        arrays = String.join(", ", Classes.arrayNames(elements));
    }

    SourceFile exact(KernelSpec spec) {
        TypeSpec.Builder type = start(spec.className(), "Sorts exactly " + spec.size());
        MethodSpec.Builder sort = Classes.atOffset("sort", "Sorts exactly {@link #SIZE} elements.", elements, options)
                .addJavadoc(
                        "@throws ArrayIndexOutOfBoundsException if there are not that many from {@code offset} on\n");
        if (options.fallback() == Fallback.NONE) {
            type.addType(KernelEmitter.nested(spec, Plan.of(spec)));
            sort.addStatement("Kernel.sort($L, offset)", arrays);
        } else {
            sort.addCode(choice.dispatch(
                    bits -> exactCall(spec.vectors() * options.bits() / bits, bits),
                    Classes.statement("$T.sort($L, offset, offset + SIZE)", support.scalar(), arrays)));
        }
        type.addField(Classes.count("SIZE", spec.size(), "The number of elements that one call sorts.", options))
                .addMethod(sort.build());
        choice.addTo(type, true, Classes.newArrays(elements, "SIZE"), Classes.statement("sort($L, 0)", arrays));
        return SourceFile.of(options.packageName(), type.build());
    }

    SourceFile anyLength(int size) {
        TypeSpec.Builder type = start(elements.title() + "Bitonic", "Sorts up to " + size)
                .addField(Classes.count("MAX_SIZE", size, "The most elements that one call sorts.", options))
                .addMethod(range("sort", "Sorts a range in place, and writes nothing outside it.", false))
                .addMethod(range(
                        "merge",
                        "Merges two sorted runs that follow each other, in place. If one is not sorted, the order is undefined.",
                        true))
                .addMethod(checkRange());
        CodeBlock exercise = CodeBlock.builder()
                .beginControlFlow("for (int length = MAX_SIZE; length > 1; length -= 1 + length / 8)")
                .addStatement("sort($L, 0, length)", arrays)
                .addStatement("merge($L, 0, length / 2, length)", arrays)
                .endControlFlow()
                .build();
        choice.addTo(type, true, Classes.newArrays(elements, "MAX_SIZE"), exercise);
        return SourceFile.of(options.packageName(), type.build());
    }

    private TypeSpec.Builder start(String name, String summary) {
        return Classes.utility(name, options)
                .addJavadoc(
                        "$L $L in $L order, with sorting networks on $L-bit vectors.\n\n<p>",
                        summary,
                        elements + (elements.hasValues() ? " pairs by key" : " keys"),
                        options.order(),
                        options.bits())
                .addJavadoc(
                        switch (options.fallback()) {
                            case NARROWER ->
                                "Any JVM can run it: one that lacks those vectors gets narrower ones, or scalar code.\n";
                            case SCALAR -> "Any JVM can run it: one that lacks those vectors gets scalar code.\n";
                            case NONE -> "It has no fallback, so check {@link #isAccelerated} first.\n";
                        })
                .addJavadoc("Vector code is slow until the JIT has compiled it; see {@link #warmUp}.\n");
    }

    /** One kernel if there is one of so many vectors, and else a composition. */
    private CodeBlock exactCall(int vectors, int bits) {
        if (vectors > MOST_VECTORS) {
            return Classes.statement("$T.sort($L, offset, offset + SIZE)", support.ranges(largest, bits), arrays);
        }
        CodeBlock sort = Classes.statement("$T.sort($L, offset)", support.sorter(vectors, bits), arrays);
        if (!elements.key().isFloating()) {
            return sort;
        }
        ClassName ranges = support.ranges(largest, bits);
        String keys = Classes.arrayNames(elements).get(0);
        return CodeBlock.builder()
                .addStatement("$T.toKeys($L, offset, offset + SIZE)", ranges, keys)
                .add(sort)
                .addStatement("$T.fromKeys($L, offset, offset + SIZE)", ranges, keys)
                .build();
    }

    private MethodSpec range(String name, String summary, boolean merges) {
        MethodSpec.Builder method = Classes.entry(name, summary, elements, options)
                .addJavadoc("@param from the index of the first element\n")
                .addParameter(int.class, "from");
        if (merges) {
            method.addJavadoc("@param middle the index at which the second run starts\n")
                    .addParameter(int.class, "middle")
                    .beginControlFlow("if (middle < from || middle > to)")
                    .addStatement(
                            "throw new $T(\"middle(\" + middle + \") is not between \" + from + \" and \" + to)",
                            IllegalArgumentException.class)
                    .endControlFlow();
        }
        CodeBlock scalar = options.fallback() == Fallback.NONE
                ? CodeBlock.of("")
                : Classes.statement("$T.sort($L, from, to)", support.scalar(), arrays);
        return method.addJavadoc("@param to the index after the last element\n")
                .addJavadoc(
                        "@throws IllegalArgumentException if the indexes fall, or the range is longer than {@link #MAX_SIZE}\n")
                .addJavadoc("@throws ArrayIndexOutOfBoundsException if the range does not lie within the array\n")
                .addParameter(int.class, "to")
                .addStatement("checkRange($L, from, to)", arrays)
                .addCode(choice.dispatch(
                        bits -> Classes.statement(
                                "$T.$L($L, from, $Lto)",
                                support.ranges(largest, bits),
                                name,
                                arrays,
                                merges ? "middle, " : ""),
                        scalar))
                .build();
    }

    private MethodSpec checkRange() {
        return MethodSpec.methodBuilder("checkRange")
                .addModifiers(PRIVATE, STATIC)
                .addParameters(Classes.arrays(elements))
                .addParameter(int.class, "from")
                .addParameter(int.class, "to")
                .beginControlFlow("if (from > to)")
                .addStatement(
                        "throw new $T(\"from(\" + from + \") > to(\" + to + \")\")", IllegalArgumentException.class)
                .endControlFlow()
                .addStatement("int length = to - from")
                .addCode(Classes.checks(elements, "from", "length"))
                .beginControlFlow("if (length > MAX_SIZE)")
                .addStatement(
                        "throw new $T(length + $S + MAX_SIZE)",
                        IllegalArgumentException.class,
                        " elements, but this class sorts at most ")
                .endControlFlow()
                .build();
    }
}
