package io.sortsmith.generator.internal.emit.kernels;

import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.NamedNetwork;
import io.sortsmith.generator.internal.emit.text.FloatKeys;
import io.sortsmith.generator.internal.emit.text.Internals;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.KnownNetworks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes the scalar networks, and tells the templates of the supporting classes about their types. */
public final class ScalarCode {
    /** Scalar networks gain little beyond these lengths. Other keys than ints take more operations, and pairs more registers. */
    private static final int LONGEST_FOR_INTS = 32;

    private static final int LONGEST_FOR_KEYS = 16;
    private static final int LONGEST_FOR_PAIRS = 8;

    /** For each length from 2 on, the comparators of the smallest network known, which is proved first. */
    private static final List<List<Comparator>> NETWORKS = IntStream.rangeClosed(2, LONGEST_FOR_INTS)
            .mapToObj(wires -> new ProvedNetwork(
                            new NamedNetwork("best:" + wires, KnownNetworks.best(wires), List.of(), null))
                    .network()
                    .comparators())
            .toList();

    private ScalarCode() {}

    public static String networksName(Elements elements) {
        return elements.title() + "BitonicNetworks";
    }

    /** The class with a network for each short length, in ascending order. */
    public static SourceFile networks(Elements elements, Internals internals) {
        return internals.source(networksName(elements), "Networks", model(elements, false));
    }

    /** The names that {@code common.ftl} explains. */
    static Map<String, Object> model(Elements elements, boolean descending) {
        ElementType key = elements.key();
        int longest =
                elements.hasValues() ? LONGEST_FOR_PAIRS : key == ElementType.INT ? LONGEST_FOR_INTS : LONGEST_FOR_KEYS;
        Map<String, Object> model = new HashMap<>();
        model.put("label", elements + (elements.hasValues() ? " pairs" : " keys"));
        model.put("k", key.toString());
        model.put("v", elements.value() == null ? "" : elements.value().toString());
        model.put("pairs", elements.hasValues());
        model.put("converts", key.needsKeys());
        model.put("descending", descending);
        model.put("networks", NETWORKS.subList(0, longest - 1));
        model.put("Networks", networksName(elements));
        model.put("keyMethods", key.isFloating() ? FloatKeys.methods(key) : "");
        return model;
    }
}
