package io.sortsmith.generator.internal.emit.kernels;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.text.Internals;
import io.sortsmith.generator.internal.emit.text.Typed;
import io.sortsmith.generator.internal.emit.text.VectorText;
import io.sortsmith.generator.internal.emit.text.Written;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.network.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Names and writes the kernels of one layout and order, and the classes that compose them into a network of any length. */
public final class Support {
    /** The kernels, in vectors, to which a short range is padded. More would waste fewer lanes, and take longer to compile. */
    private static final List<Integer> WINDOWS = List.of(2, 4, 8, 12, 16);

    /** The vectors of the kernel that ends a merge. For keys alone it fits one method. */
    private static final int FINISHED = 8;

    private final Options options;
    private final Written written;
    private final Internals internals;

    /**
     * The options give the layout and the order. The versioned part of a multi-release jar may add no public class, so there
     * the kernels lie in the package that uses them.
     */
    public Support(Options options, Written written, String usingPackage) {
        this.written = written;
        internals = written.internals();
        this.options = written.isMultiRelease()
                ? options.inPackage(usingPackage, false)
                : options.inPackage(internals.kernels(), true);
    }

    public Written written() {
        return written;
    }

    /** What the layout adds to the name of a class that depends on it. */
    public String layout() {
        return options.layout() == Layout.PAPER ? "Paper" : "";
    }

    /** The kernel for exactly so many vectors of the lanes' type. */
    public ClassName sorter(Elements elements, int vectors, int bits) {
        KernelSpec spec = spec(elements.plain(), vectors, bits);
        ClassName kernel = kernel(
                elements.plain(),
                "Bitonic" + vectors + "v" + bits,
                name -> new KernelEmitter(
                                spec,
                                Plan.of(spec),
                                internals,
                                hasTail(elements, vectors) ? KernelEmitter.Use.WITH_TAIL : KernelEmitter.Use.SUPPORTING)
                        .unchecked(name)
                        .build());
        return written.credit(kernel, spec.holdsPublishedNetwork());
    }

    /**
     * The kernel that sorts any length from half of so many vectors to all of them, or null if it would not fit one
     * method. Pairs have none, because a key that equals the padding could trade its value with it. Floating-point keys
     * have none of four vectors: with their conversions it is so large that JDK 17's C2 leaves it boxed in some runs.
     */
    public @Nullable ClassName padded(Elements elements, int vectors, int bits) {
        KernelSpec spec = spec(elements, vectors, bits);
        return elements.hasValues()
                        || (vectors > 2 && elements.key().isFloating())
                        || !Plan.of(spec).canOverlap()
                ? null
                : written.credit(
                        kernel(
                                elements,
                                "Padded" + vectors + "v" + bits,
                                name -> new PaddedEmitter(spec, internals).type(name)),
                        spec.holdsPublishedNetwork());
    }

    /** The class that sorts any length. */
    public ClassName ranges(Elements elements, int bits) {
        String template = elements.isPlain() ? "Ranges" : "ConvertedRanges";
        return written.vectorTemplate(vectorName(elements, "BitonicRanges" + bits), template, () -> {
            Map<String, Object> model = padding(elements, bits, WINDOWS.get(WINDOWS.size() - 1));
            boolean servesLeaves = !elements.hasValues() && !options.descending();
            model.put(
                    "owner",
                    elements.isPlain() ? "" : ranges(elements.plain(), bits).simpleName() + ".");
            model.put("Merger", merger(elements, bits).simpleName());
            model.put("servesLeaves", servesLeaves);
            // Floating-point keys would be merged as ordered bits in the caller's array, by methods that JDK 17 boxes.
            model.put("merges", servesLeaves && !elements.key().isFloating());
            return model;
        });
    }

    private ClassName merger(Elements elements, int bits) {
        return written.vectorTemplate(vectorName(elements, "BitonicMerger" + bits), "Merger", () -> {
            ButterflyEmitter butterflies = new ButterflyEmitter(elements, options.withBits(bits));
            Map<String, Object> model = new Typed(elements).model(elements.lane());
            model.put("width", bits);
            model.put("lanes", bits / elements.lane().bits());
            model.put("rows", butterflies.rows());
            model.put(
                    "Butterflies",
                    kernel(elements, "BitonicButterflies" + bits, butterflies::type)
                            .simpleName());
            model.put("finished", FINISHED);
            model.put("Finisher", finisher(elements, FINISHED, bits).simpleName());
            model.put("HalfFinisher", finisher(elements, FINISHED / 2, bits).simpleName());
            return model;
        });
    }

    /** The class that sorts up to so many vectors, which is the size of a window, with one kernel. It is ascending. */
    public ClassName upTo(Elements elements, int vectors, int bits) {
        return written.vectorTemplate(vectorName(elements, "BitonicUpTo" + vectors + "v" + bits), "UpTo", () -> {
            // Keys alone have padded kernels of narrower vectors.
            boolean leavesGap =
                    elements.hasValues() && bits / elements.lane().bits() > ScalarCode.longest(elements) + 1;
            Map<String, Object> model = padding(elements, bits, vectors);
            model.put("owner", "");
            model.put("Narrower", leavesGap ? upTo(elements, vectors, bits / 2).simpleName() : "");
            return model;
        });
    }

    /** The names that {@code ranges/names.ftl} explains, for windows of up to so many vectors. */
    private Map<String, Object> padding(Elements elements, int bits, int vectors) {
        Typed typed = new Typed(elements);
        ScalarCode.networks(typed, written);
        int lanes = bits / elements.lane().bits();
        Map<String, Object> model = typed.model(elements.lane());
        model.put("visibility", options.isPublic() ? "public " : "");
        model.put("converts", elements.key().needsKeys());
        model.put("descending", options.descending());
        model.put("width", bits);
        model.put("lanes", lanes);
        model.put("padded", paddedKernels(elements, bits));
        model.put("windows", windows(elements, bits, vectors));
        model.put("vector", new VectorText(elements.lane(), lanes));
        return model;
    }

    /** The kernel for keys that first rise and then fall, or the other way round. */
    private ClassName finisher(Elements elements, int vectors, int bits) {
        KernelSpec spec = spec(elements, vectors, bits);
        return kernel(
                elements,
                "Merge" + vectors + "v" + bits,
                name -> new KernelEmitter(spec, Plan.ofMerge(spec), internals, KernelEmitter.Use.SUPPORTING)
                        .unchecked(name)
                        .build());
    }

    /**
     * Each with the shortest and the longest range that it gets, shortest first. A range that fills no vector takes
     * narrower ones, unless they are so narrow that a scalar network is as quick.
     */
    private List<Map<String, Object>> paddedKernels(Elements elements, int bits) {
        List<Map<String, Object>> kernels = new ArrayList<>();
        for (int width = 128; width <= bits; width *= 2) {
            int lanes = width / elements.lane().bits();
            for (int vectors :
                    width == bits ? List.of(2, 4) : width >= 256 || lanes >= 8 ? List.of(2) : List.<Integer>of()) {
                ClassName kernel = padded(elements, vectors, width);
                if (kernel != null) {
                    int longest = vectors * lanes - (width < bits ? 1 : 0);
                    kernels.add(
                            Map.of("name", kernel.simpleName(), "shortest", vectors * lanes / 2, "longest", longest));
                }
            }
        }
        return kernels;
    }

    /** Each with its vectors, and its kernel unless a padded one serves. */
    private List<Map<String, Object>> windows(Elements elements, int bits, int most) {
        return WINDOWS.stream()
                .filter(vectors -> vectors <= most)
                .map(vectors -> {
                    ClassName padded = vectors <= 4 ? padded(elements.plain(), vectors, bits) : null;
                    ClassName kernel = padded != null ? padded : sorter(elements, vectors, bits);
                    return Map.<String, Object>of(
                            "vectors",
                            vectors,
                            "name",
                            kernel.simpleName(),
                            "padded",
                            padded != null,
                            "tailed",
                            hasTail(elements, vectors));
                })
                .toList();
    }

    /** Pairs are padded as a whole copy, which keeps their values for the case that a key equals the padding. */
    private static boolean hasTail(Elements elements, int vectors) {
        return !elements.hasValues() && vectors > KernelEmitter.TAIL && WINDOWS.contains(vectors);
    }

    private KernelSpec spec(Elements elements, int vectors, int bits) {
        return new KernelSpec(elements, vectors, options.withBits(bits));
    }

    private ClassName kernel(Elements elements, String suffix, Function<String, TypeSpec> type) {
        return written.kernel(vectorName(elements, suffix), type);
    }

    private ClassName vectorName(Elements elements, String suffix) {
        return ClassName.get(
                options.packageName(),
                elements.title() + (options.descending() ? "Descending" : "") + layout() + suffix);
    }
}
