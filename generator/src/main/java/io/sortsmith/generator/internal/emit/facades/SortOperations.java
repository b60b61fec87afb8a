package io.sortsmith.generator.internal.emit.facades;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.Fallback;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.text.Classes;
import io.sortsmith.generator.internal.emit.text.JavaTypes;

/** Writes the operations of a complete sort. Each checks its arguments, and calls {@code gate()} or {@code stable()}. */
final class SortOperations {
    private final Elements elements;
    private final Options options;
    private final String arrays;

    SortOperations(Elements elements, Options options) {
        this.elements = elements;
        this.options = options;
        arrays = String.join(", ", Classes.arrayNames(elements));
    }

    /** An expression for the gate of a call. */
    static String gate(Options options) {
        return options.fallback() == Fallback.NONE && options.hasVectors() ? "gate().bare()" : "gate()";
    }

    void addTo(TypeSpec.Builder type) {
        type.addMethod(whole("sort", "Sorts a whole array in place."))
                .addMethod(to(from("sort", "Sorts a range in place, and writes nothing outside it."))
                        .addStatement("$L($L, from, to)", inOrder("sort"), arrays)
                        .build())
                .addMethod(merge());
        if (elements.hasValues()) {
            type.addMethod(whole("stableSort", "Sorts a whole array. Equal keys keep the order of their values."))
                    .addMethod(stableSort());
        } else if (elements.key().canBePaired()) {
            type.addMethod(argsort()).addMethod(select()).addMethod(partition());
        }
        type.addMethod(checkRange());
    }

    private MethodSpec whole(String name, String summary) {
        MethodSpec.Builder method = Classes.entry(name, summary, elements, options);
        if (elements.hasValues()) {
            method.addJavadoc("@throws IllegalArgumentException if the arrays differ in length\n")
                    .addCode(refusal(
                            "keys.length != values.length",
                            IllegalArgumentException.class,
                            "keys.length + \" keys, but \" + values.length + \" values\""));
        }
        return method.addStatement(
                        "$L($L, 0, $L.length)",
                        name,
                        arrays,
                        Classes.arrayNames(elements).get(0))
                .build();
    }

    private MethodSpec merge() {
        MethodSpec.Builder method = from(
                        "merge",
                        "Merges two sorted runs that follow each other, in place. If one is not sorted, it sorts the range.")
                .addJavadoc("@param middle the index at which the second run starts, from {@code from} to {@code to}\n")
                .addParameter(int.class, "middle")
                .addCode(refusal(
                        "middle < from || middle > to",
                        IllegalArgumentException.class,
                        "\"middle(\" + middle + \") is not between \" + from + \" and \" + to"));
        return to(method)
                .addStatement("$L($L, from, middle, to)", inOrder("merge"), arrays)
                .build();
    }

    private MethodSpec stableSort() {
        return to(from(
                        "stableSort",
                        "Sorts a range. Equal keys keep the order of their values. More than 4,096 pairs take 12 bytes each\n"
                                + "for the time of the call."))
                .addStatement("stable().sort($L, from, to, $L)", arrays, options.descending())
                .build();
    }

    private MethodSpec argsort() {
        MethodSpec.Builder method = to(
                        from(
                                "argsort",
                                "Lists the indexes of a range in the order of their keys, and equal keys by ascending index. The keys\n"
                                        + "stay as they are. More than 4,096 keys take 8 bytes each for the time of the call."),
                        "@param indexes another array, whose first {@code to - from} elements get indexes into {@code a}\n")
                .addParameter(int[].class, "indexes")
                .addCode(refusal(
                        "indexes.length < to - from",
                        ArrayIndexOutOfBoundsException.class,
                        "\"no room for \" + (to - from) + \" indexes in an array of \" + indexes.length"));
        if (elements.key() == ElementType.INT) {
            method.addCode(
                    refusal("indexes == a", IllegalArgumentException.class, "\"keys and indexes are one array\""));
        }
        return method.addStatement("stable().argsort(a, from, to, indexes, $L)", options.descending())
                .build();
    }

    private MethodSpec select() {
        return to(
                        from(
                                "select",
                                "Rearranges a range so that {@code a[k]} is as if sorted, with the keys that sort before it and after\n"
                                        + "it on their sides."),
                        "@param k an index into {@code a}, within the range\n")
                .addParameter(int.class, "k")
                .addCode(refusal(
                        "k < from || k >= to",
                        ArrayIndexOutOfBoundsException.class,
                        "\"k(\" + k + \") is not within \" + from + \"..\" + (to - 1)"))
                .addStatement("$L(a, from, to, k)", inOrder("select"))
                .build();
    }

    private MethodSpec partition() {
        return to(
                        from("partition", "Moves the keys of a range that sort after the pivot behind the others."),
                        "@param pivot any key; it need not occur\n"
                                + "@return the index of the first key that sorts after the pivot, or {@code to}\n")
                .addParameter(JavaTypes.primitive(elements.key()), "pivot")
                .returns(int.class)
                .addStatement("return $L(a, from, to, pivot)", inOrder("partition"))
                .build();
    }

    /** The gate's method of a name, for the class's order. */
    private String inOrder(String name) {
        return gate(options) + "." + name + (options.descending() ? "Descending" : "");
    }

    private MethodSpec.Builder from(String name, String summary) {
        return Classes.entry(name, summary, elements, options)
                .addJavadoc("@param from the index of the first element\n")
                .addParameter(int.class, "from");
    }

    private MethodSpec.Builder to(MethodSpec.Builder method) {
        return to(method, "");
    }

    /** Adds the range's end and its check. The Javadoc is that of what follows. */
    private MethodSpec.Builder to(MethodSpec.Builder method, String javadoc) {
        return method.addJavadoc("@param to the index after the last element\n" + javadoc)
                .addJavadoc("@throws IllegalArgumentException if {@code from > to}\n")
                .addJavadoc("@throws ArrayIndexOutOfBoundsException if an index does not lie within its array\n")
                .addParameter(int.class, "to")
                .addStatement("checkRange($L, from, to)", arrays);
    }

    private MethodSpec checkRange() {
        return MethodSpec.methodBuilder("checkRange")
                .addModifiers(PRIVATE, STATIC)
                .addParameters(Classes.arrays(elements))
                .addParameter(int.class, "from")
                .addParameter(int.class, "to")
                .addCode(refusal(
                        "from > to", IllegalArgumentException.class, "\"from(\" + from + \") > to(\" + to + \")\""))
                .addStatement("int length = to - from")
                .addCode(Classes.checks(elements, "from", "length"))
                .build();
    }

    private static CodeBlock refusal(String condition, Class<? extends RuntimeException> thrown, String message) {
        return CodeBlock.builder()
                .beginControlFlow("if ($L)", condition)
                .addStatement("throw new $T($L)", thrown, message)
                .endControlFlow()
                .build();
    }
}
