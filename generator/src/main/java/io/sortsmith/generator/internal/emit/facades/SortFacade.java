package io.sortsmith.generator.internal.emit.facades;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.loops.ScalarLoops;
import io.sortsmith.generator.internal.emit.loops.StableLoops;
import io.sortsmith.generator.internal.emit.loops.VectorLoops;
import io.sortsmith.generator.internal.emit.text.Classes;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import io.sortsmith.generator.internal.emit.text.Written;

/** Writes the class that users call for a complete sort, such as {@code IntBitonic}, and ties it to the engine. */
final class SortFacade {
    private final Elements elements;
    private final Options options;
    private final Written written;

    SortFacade(Elements elements, Options options, Written written) {
        this.elements = elements;
        this.options = options;
        this.written = written;
    }

    /** The size is that of the largest kernel that was asked for, or 0. */
    SourceFile source(int size) {
        TypeSpec.Builder type = Summary.start(
                        elements.title() + "Bitonic",
                        "Sorts and merges any number of",
                        "a quicksort whose leaves are sorting networks",
                        elements,
                        options)
                .addField(Classes.count(
                        "MAX_SIZE",
                        size,
                        "The size of the largest single kernel that was generated with this class, or 0. This class sorts longer ranges too.",
                        options));
        new SortOperations(elements, options).addTo(type);
        ClassName sort = ScalarLoops.sort(elements, written);
        Queries.addTo(type, options, sort, CodeBlock.of("new $T($L)", sort, vectorCode()));
        if (elements.key().canBePaired()) {
            addStable(type);
        }
        return SourceFile.of(options.packageName(), type.build(), written.internals());
    }

    private CodeBlock vectorCode() {
        // Every type can run on the kernels for ints, so it has their widths.
        return options.hasVectors()
                ? CodeBlock.of(
                        "new $T<>($L, new $T())",
                        written.internals().named("SortVectors"),
                        Queries.terms(options, written.internals()),
                        new VectorLoops(options, written).vectorizer(elements, options.widths(ElementType.INT)))
                : CodeBlock.of("null");
    }

    /** The tags of long ranges go to the class's own sort, or else to the scalar one of their type. */
    private void addStable(TypeSpec.Builder type) {
        Elements tags = StableLoops.wideTags(elements);
        ClassName stable = StableLoops.of(elements, written);
        CodeBlock tagSort = tags.equals(elements)
                ? CodeBlock.of("gate()")
                : CodeBlock.of("$T.scalar()", ScalarLoops.sort(tags, written));
        Lazy.add(type, stable, "stable", CodeBlock.of("$T.of($L, $L)", stable, SortOperations.gate(options), tagSort));
    }
}
