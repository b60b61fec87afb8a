package io.sortsmith.generator.internal.emit.facades;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.kernels.KernelEmitter;
import io.sortsmith.generator.internal.emit.kernels.ScalarCode;
import io.sortsmith.generator.internal.emit.kernels.Support;
import io.sortsmith.generator.internal.emit.loops.ScalarLoops;
import io.sortsmith.generator.internal.emit.text.Classes;
import io.sortsmith.generator.internal.emit.text.Internals;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import io.sortsmith.generator.internal.emit.text.Typed;
import io.sortsmith.generator.internal.emit.text.Written;
import io.sortsmith.generator.internal.schedule.Plan;
import java.util.List;

/**
 * Writes the class that users call for one kernel, such as {@code IntBitonic16v}. It checks the arguments and chooses the
 * code for the JVM. It names no type of the Vector API, so it loads without its module.
 */
final class KernelFacade {
    private static final int MOST_VECTORS = 16;

    /** The JDK sorts so few keys by insertion even where it has native code, so a scalar network always beats it. */
    private static final int INSERTED_KEYS = 16;

    private final Elements elements;
    private final Options options;
    private final Support support;
    private final Internals internals;
    private final Choice choice;
    private final String arrays;

    /** The arrays as the warm-up names them. */
    private final String ownArrays;

    KernelFacade(Elements elements, Options options, Support support) {
        this.elements = elements;
        this.options = options;
        this.support = support;
        internals = support.written().internals();
        choice = new Choice(options, elements.lane(), internals);
        arrays = String.join(", ", Classes.arrayNames(elements));
        ownArrays = elements.hasValues() ? "keys, values" : "keys";
    }

    SourceFile exact(KernelSpec spec) {
        TypeSpec.Builder type = Summary.start(
                        spec.className(), "Sorts exactly " + spec.size(), "sorting networks", elements, options)
                .addField(Classes.count("SIZE", spec.size(), "The number of elements that one call sorts.", options));
        MethodSpec.Builder sort = Classes.atOffset("sort", "Sorts exactly {@link #SIZE} elements.", elements, options)
                .addJavadoc(
                        "@throws ArrayIndexOutOfBoundsException if there are not that many from {@code offset} on\n");
        if (choice.isBare()) {
            type.addType(KernelEmitter.nested(spec, Plan.of(spec), internals));
        }
        choice.addMethod(
                type,
                sort,
                "SIZE",
                choice.dispatch(
                        bits -> choice.isBare()
                                ? Classes.statement("Kernel.sort($L, offset)", arrays)
                                : exactCall(spec.vectors() * options.bits() / bits, bits),
                        () -> scalarCall(spec)));
        CodeBlock run = choice.call("sort", ownArrays + ", 0");
        CodeBlock exercise = choice.isBare() ? null : exerciseExact(spec);
        CodeBlock prepare = choice.isBare() || hasScalarNetwork(spec)
                ? null
                : Classes.statement("$T.scalar().warmUp()", ScalarLoops.sort(elements, support.written()));
        choice.addTo(type, new Choice.Training(elements, "2 * SIZE", true, run, exercise, prepare));
        return SourceFile.of(options.packageName(), type.build(), internals)
                .credited(choice.isBare() && spec.holdsPublishedNetwork());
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
                internals,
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

    private CodeBlock scalarCall(KernelSpec spec) {
        Written written = support.written();
        return hasScalarNetwork(spec)
                ? Classes.statement(
                        "$T.sort($L, offset, SIZE)", ScalarCode.networks(new Typed(elements), written), arrays)
                : Classes.statement(
                        "$T.scalar().sort$L($L, offset, offset + SIZE)",
                        ScalarLoops.sort(elements, written),
                        options.descending() ? "Descending" : "",
                        arrays);
    }

    private boolean hasScalarNetwork(KernelSpec spec) {
        return !options.descending() && spec.size() <= Math.min(INSERTED_KEYS, ScalarCode.longest(elements));
    }
}
