package io.sortsmith.generator.internal.emit.kernels;

import com.palantir.javapoet.ClassName;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.NamedNetwork;
import io.sortsmith.generator.internal.emit.text.FloatKeys;
import io.sortsmith.generator.internal.emit.text.Typed;
import io.sortsmith.generator.internal.emit.text.Written;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.KnownNetworks;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes the scalar networks. */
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

    /** The longest range that has a network. */
    public static int longest(Elements elements) {
        return elements.hasValues()
                ? LONGEST_FOR_PAIRS
                : elements.key() == ElementType.INT ? LONGEST_FOR_INTS : LONGEST_FOR_KEYS;
    }

    /** The class with a network for each short length, in ascending order. */
    public static ClassName networks(Typed typed, Written written) {
        ClassName networks = written.template("kernels", typed.networksName(), "Networks", () -> {
            ElementType key = typed.elements().key();
            Map<String, Object> model = typed.model(typed.elements().lane());
            model.put("networks", NETWORKS.subList(0, longest(typed.elements()) - 1));
            model.put("keyMethods", key.isFloating() ? FloatKeys.methods(key) : "");
            return model;
        });
        return written.credit(networks, true);
    }
}
