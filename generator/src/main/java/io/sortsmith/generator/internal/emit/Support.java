package io.sortsmith.generator.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.read.NamedNetwork;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import io.sortsmith.generator.internal.schedule.StageSize;
import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.KnownNetworks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Names and writes the classes that do the work for one element type: kernels for each width, a class that composes
 * them into a sort of any length, and scalar code. Names hold the order and the width, so that classes which were
 * generated into one package at different times cannot take each other's place.
 */
public final class Support {
    private static final int LONGEST_SCALAR_NETWORK = 15;
    private static final int WIDEST = 512;

    private final Elements elements;
    private final Options options;
    private final StageSize stageSize;
    private final Map<String, SourceFile> files = new LinkedHashMap<>();

    /** The options give the package and visibility of these classes. */
    public Support(Elements elements, Options options, StageSize stageSize) {
        this.elements = elements;
        this.options = options;
        this.stageSize = stageSize;
    }

    /** The files of all classes that have been asked for. */
    public List<SourceFile> files() {
        return List.copyOf(files.values());
    }

    /** A kernel that sorts integer keys, or floating-point numbers that have been turned into such. */
    public ClassName sorter(int vectors, int bits) {
        return planned("Bitonic", spec(vectors, bits), Plan::onKeys);
    }

    /** As {@link #sorter}, for keys that first rise and then fall, or the other way round. */
    public ClassName merger(int vectors, int bits) {
        return planned("Merge", spec(vectors, bits), Plan::ofMerge);
    }

    /** The class that sorts any length. Its largest kernel has at most {@code size} elements, and 16 vectors. */
    public ClassName ranges(int size, int bits) {
        int lanes = bits / elements.lane().bits();
        List<Integer> sizes = IntStream.of(1, 2, 4, 8, 16)
                .filter(vectors -> vectors == 1 || vectors * lanes <= size)
                .boxed()
                .toList();
        return fromTemplate("Ranges", "" + bits, model -> {
            VectorText vector = new VectorText(elements.lane(), "");
            model.put("width", bits);
            model.put("lanes", lanes);
            model.put("sizes", sizes);
            model.put(
                    "sorters",
                    sizes.stream()
                            .map(vectors -> sorter(vectors, bits).simpleName())
                            .toList());
            model.put(
                    "mergers",
                    sizes.stream()
                            .map(vectors -> merger(vectors, bits).simpleName())
                            .toList());
            model.put("padded", padded(size, bits));
            model.put("Scalar", scalar().simpleName());
            model.put("Vector", JavaTypes.vector(elements.lane()).simpleName());
            model.put("box", ((ClassName) JavaTypes.box(elements.lane())).simpleName());
            model.put("vector", vector);
            model.put(
                    "minMax",
                    vector.minMax(elements.hasValues(), options.descending()).indent(12));
        });
    }

    ClassName scalar() {
        return fromTemplate("Scalar", "", model -> {
            int longest =
                    Math.min(LONGEST_SCALAR_NETWORK, WIDEST / elements.lane().bits() - 1);
            model.put("networks", scalarNetworks(longest));
            model.put("keyMethods", elements.key().isFloating() ? FloatKeys.methods(elements.key()) : "");
        });
    }

    /** For each length from 2 on, the comparators of the smallest network known, which is proved first. */
    public static List<List<Comparator>> scalarNetworks(int longest) {
        return IntStream.rangeClosed(2, longest)
                .mapToObj(wires -> new ProvedNetwork(
                                new NamedNetwork("best:" + wires, KnownNetworks.best(wires), List.of(), null))
                        .network()
                        .comparators())
                .toList();
    }

    /** Pairs get none, because a key that equals the padding could trade its value with it. */
    private List<String> padded(int size, int bits) {
        List<String> names = new ArrayList<>();
        for (int vectors : List.of(2, 4)) {
            KernelSpec spec = spec(vectors, bits);
            if (!elements.hasValues()
                    && spec.size() / 2 < size
                    && Plan.onKeys(spec, StageSize.LONG).canOverlap()) {
                names.add(kernel("Padded" + vectors + "v" + bits, name -> new PaddedEmitter(spec).type(name))
                        .simpleName());
            }
        }
        return names;
    }

    private KernelSpec spec(int vectors, int bits) {
        return new KernelSpec(elements, vectors, options.withBits(bits));
    }

    private ClassName planned(String kind, KernelSpec spec, BiFunction<KernelSpec, StageSize, Plan> planner) {
        return kernel(
                kind + spec.vectors() + "v" + spec.options().bits(),
                name -> new KernelEmitter(spec, planner.apply(spec, stageSize))
                        .unchecked(name)
                        .build());
    }

    private ClassName kernel(String suffix, Function<String, TypeSpec> type) {
        return add(suffix, name -> SourceFile.of(options.packageName(), type.apply(name)));
    }

    private ClassName fromTemplate(String template, String suffix, Consumer<Map<String, Object>> completion) {
        return add("Bitonic" + template + suffix, name -> {
            ElementType key = elements.key();
            Map<String, Object> model = new HashMap<>(Map.of(
                    "Name", name,
                    "label", elements + (elements.hasValues() ? " pairs" : " keys"),
                    "modifiers", options.isPublic() ? "public " : "",
                    "k", key.toString(),
                    "K", key.title(),
                    "v", String.valueOf(elements.value()),
                    "order", key.bits() == Long.SIZE ? "long" : "int",
                    "pairs", elements.hasValues(),
                    "floating", key.isFloating(),
                    "descending", options.descending()));
            completion.accept(model);
            return Templates.OWN.source(options.packageName(), name, template, model);
        });
    }

    private ClassName add(String suffix, Function<String, SourceFile> source) {
        String name = elements.title() + (options.descending() ? "Descending" : "") + suffix;
        if (!files.containsKey(name)) {
            files.put(name, source.apply(name));
        }
        return ClassName.get(options.packageName(), name);
    }
}
