package io.sortsmith.generator.internal.emit.facades;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.kernels.KernelEmitter;
import io.sortsmith.generator.internal.emit.kernels.Support;
import io.sortsmith.generator.internal.emit.text.Classes;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import io.sortsmith.generator.internal.schedule.Plan;
import java.util.List;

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

    /** The arrays as the warm-up names them. */
    private final String ownArrays;

    FacadeEmitter(Elements elements, Options options, Support support) {
        this.elements = elements;
        this.options = options;
        this.support = support;
        choice = new Choice(options, elements.lane(), support.internals());
        arrays = String.join(", ", Classes.arrayNames(elements));
        ownArrays = elements.hasValues() ? "keys, values" : "keys";
    }

    SourceFile exact(KernelSpec spec) {
        TypeSpec.Builder type = start(spec.className(), "Sorts exactly " + spec.size())
                .addField(Classes.count("SIZE", spec.size(), "The number of elements that one call sorts.", options));
        MethodSpec.Builder sort = Classes.atOffset("sort", "Sorts exactly {@link #SIZE} elements.", elements, options)
                .addJavadoc(
                        "@throws ArrayIndexOutOfBoundsException if there are not that many from {@code offset} on\n");
        if (choice.isBare()) {
            type.addType(KernelEmitter.nested(spec, Plan.of(spec), support.internals()));
        }
        choice.addMethod(
                type,
                sort,
                "SIZE",
                choice.dispatch(
                        bits -> choice.isBare()
                                ? Classes.statement("Kernel.sort($L, offset)", arrays)
                                : exactCall(spec.vectors() * options.bits() / bits, bits),
                        () -> scalarCall("offset, offset + SIZE")));
        CodeBlock run = choice.call("sort", ownArrays + ", 0");
        CodeBlock exercise = choice.isBare() ? null : exerciseExact(spec);
        choice.addTo(type, new Choice.Training(elements, "2 * SIZE", true, run, exercise));
        return SourceFile.of(options.packageName(), type.build(), support.internals());
    }

    SourceFile anyLength(int size) {
        TypeSpec.Builder type = start(elements.title() + "Bitonic", "Sorts and merges any number of")
                .addField(Classes.count(
                        "MAX_SIZE",
                        size,
                        "The size of the largest class for an exact length. It limits nothing here.",
                        options))
                .addMethod(whole());
        addRange(type, "sort", "Sorts a range in place, and writes nothing outside it.", false);
        addRange(
                type,
                "merge",
                "Merges two sorted runs that follow each other, in place. If one is not sorted, the order is undefined.",
                true);
        type.addMethod(checkRange());
        CodeBlock run = choice.call("sort", ownArrays + ", 0, keys.length");
        CodeBlock exercise = choice.dispatch(
                bits -> Classes.statement("$T.exercise($L, offset)", support.ranges(elements, bits), ownArrays),
                () -> run);
        int length = 2 * MOST_VECTORS * options.bits() / elements.lane().bits();
        choice.addTo(type, new Choice.Training(elements, "" + length, true, run, exercise));
        return SourceFile.of(options.packageName(), type.build(), support.internals());
    }

    private TypeSpec.Builder start(String name, String summary) {
        String switches = "Scalar code also serves until the JIT has compiled the vector code; see {@link #warmUp}.\n";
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
                                "Any JVM can run it: one that lacks those vectors gets narrower ones, or scalar code.\n"
                                        + switches;
                            case SCALAR ->
                                "Any JVM can run it: one that lacks those vectors gets scalar code.\n" + switches;
                            case NONE ->
                                "It has no fallback, so check {@link #isAccelerated} first.\n"
                                        + "Vector code is slow until the JIT has compiled it; see {@link #warmUp}.\n";
                        });
    }

    /** One kernel if there is one of so many vectors, and else a composition. Other types borrow the kernel of their lanes. */
    private CodeBlock exactCall(int vectors, int bits) {
        if (vectors > MOST_VECTORS) {
            return Classes.statement("$T.sort($L, offset, offset + SIZE)", support.ranges(elements, bits), arrays);
        }
        if (elements.isPlain()) {
            return Classes.statement("$T.sort($L, offset)", support.sorter(elements, vectors, bits), arrays);
        }
        ClassName padded = vectors > 4 ? null : support.padded(elements, vectors <= 2 ? 2 : 4, bits);
        if (padded != null) {
            return Classes.statement("$T.sort(a, offset, SIZE)", padded);
        }
        ClassName ranges = support.ranges(elements, bits);
        String lent = elements.hasValues() ? "loan.keys, loan.values" : "loan.keys";
        return Loans.using(
                CodeBlock.of("$T.POOL", support.ranges(elements.plain(), bits)),
                elements.lane(),
                support.internals(),
                CodeBlock.builder()
                        .addStatement("$T.copyIn($L, offset, SIZE, $L)", ranges, arrays, lent)
                        .addStatement("$T.sort($L, Math.min(offset, 0))", support.sorter(elements, vectors, bits), lent)
                        .addStatement("$T.copyOut($L, offset, SIZE, $L)", ranges, arrays, lent)
                        .build());
    }

    /** One kernel takes empty calls as they are. A composition has an exercise of its own, for all its kernels. */
    private CodeBlock exerciseExact(KernelSpec spec) {
        CodeBlock oneKernel = choice.call("sort", ownArrays + ", offset");
        List<Integer> composed = options.widths(elements.lane()).stream()
                .filter(bits -> spec.vectors() * options.bits() / bits > MOST_VECTORS)
                .toList();
        return composed.isEmpty()
                ? oneKernel
                : choice.dispatch(
                        composed,
                        bits -> Classes.statement("$T.exercise($L, offset)", support.ranges(elements, bits), ownArrays),
                        () -> oneKernel);
    }

    private CodeBlock scalarCall(String range) {
        return Classes.statement(
                "$T.sort($L, $L$L)",
                support.scalar(elements),
                arrays,
                range,
                elements.hasValues() ? "" : ", gate().ownUpTo");
    }

    private MethodSpec whole() {
        MethodSpec.Builder method = Classes.entry("sort", "Sorts a whole array in place.", elements, options);
        if (elements.hasValues()) {
            method.addJavadoc("@throws IllegalArgumentException if the arrays differ in length\n")
                    .beginControlFlow("if (keys.length != values.length)")
                    .addStatement(
                            "throw new $T(keys.length + $S + values.length + $S)",
                            IllegalArgumentException.class,
                            " keys, but ",
                            " values")
                    .endControlFlow();
        }
        return method.addStatement(
                        "sort($L, 0, $L.length)",
                        arrays,
                        Classes.arrayNames(elements).get(0))
                .build();
    }

    private void addRange(TypeSpec.Builder type, String name, String summary, boolean merges) {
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
        method.addJavadoc("@param to the index after the last element\n")
                .addJavadoc("@throws IllegalArgumentException if the indexes fall\n")
                .addJavadoc("@throws ArrayIndexOutOfBoundsException if the range does not lie within the array\n")
                .addParameter(int.class, "to")
                .addStatement("checkRange($L, from, to)", arrays)
                .beginControlFlow(
                        "if ($T.isLongAndSorted($L, from, to))",
                        support.scalar(elements),
                        Classes.arrayNames(elements).get(0))
                .addStatement("return")
                .endControlFlow();
        String range = merges ? "from, middle, to" : "from, to";
        choice.addMethod(
                type,
                method,
                "to - from",
                choice.dispatch(
                        bits -> Classes.statement("$T.$L($L, $L)", support.ranges(elements, bits), name, arrays, range),
                        () -> scalarCall("from, to")));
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
                .build();
    }
}
