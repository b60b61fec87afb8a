package io.sortsmith.generator.internal.emit.facades;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.Fallback;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.loops.ScalarLoops;
import io.sortsmith.generator.internal.emit.loops.VectorLoops;
import io.sortsmith.generator.internal.emit.text.Classes;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import io.sortsmith.generator.internal.emit.text.Written;

/** Writes the class that users call for a complete sort, such as {@code IntBitonic}. It checks the arguments for the engine. */
final class SortFacade {
    private final Elements elements;
    private final Options options;
    private final String arrays;

    SortFacade(Elements elements, Options options) {
        this.elements = elements;
        this.options = options;
        arrays = String.join(", ", Classes.arrayNames(elements));
    }

    /** The size is that of the largest kernel that was asked for, or 0. */
    SourceFile source(int size, VectorLoops loops, Written written) {
        TypeSpec.Builder type = Summary.start(
                        elements.title() + "Bitonic",
                        "Sorts and merges any number of",
                        "a quicksort whose leaves are sorting networks",
                        elements,
                        options)
                .addField(Classes.count(
                        "MAX_SIZE",
                        size,
                        "The size of the largest class for an exact length, or 0. It limits nothing here.",
                        options))
                .addMethod(whole());
        addRange(type, "sort", "Sorts a range in place, and writes nothing outside it.", false);
        addRange(
                type,
                "merge",
                "Merges two sorted runs that follow each other, in place. If one is not sorted, it sorts the range.",
                true);
        type.addMethod(checkRange());
        ClassName sort = ScalarLoops.sort(elements, written);
        // Every type can run on the kernels for ints, so it has their widths.
        ClassName vectorizer = loops.vectorizer(elements, options.widths(ElementType.INT));
        Queries.addTo(
                type,
                options,
                sort,
                CodeBlock.of(
                        "new $T(new $T<>($L, new $T()))",
                        sort,
                        written.internals().named("SortVectors"),
                        Queries.terms(options, written.internals()),
                        vectorizer));
        return SourceFile.of(options.packageName(), type.build(), written.internals());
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
                .addStatement(
                        "gate()$L.$L$L($L, $L)",
                        options.fallback() == Fallback.NONE ? ".bare()" : "",
                        name,
                        options.descending() ? "Descending" : "",
                        arrays,
                        merges ? "from, middle, to" : "from, to");
        type.addMethod(method.build());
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
