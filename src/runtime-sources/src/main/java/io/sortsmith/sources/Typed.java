package io.sortsmith.sources;

import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The types of one back end.
 *
 * @param buffers whether the elements lie in buffers of {@code java.nio}, not in arrays
 */
record Typed(Elements elements, boolean buffers) {
    private static final List<ElementType> WIDE =
            List.of(ElementType.INT, ElementType.LONG, ElementType.FLOAT, ElementType.DOUBLE);

    /** Every pair of types that has a back end. */
    static List<Typed> all() {
        List<Typed> all = new ArrayList<>();
        for (ElementType key : WIDE) {
            all.add(new Typed(new Elements(key, null), false));
            all.add(new Typed(new Elements(key, null), true));
            WIDE.forEach(value -> all.add(new Typed(new Elements(key, value), false)));
        }
        all.add(new Typed(new Elements(ElementType.SHORT, null), false));
        all.add(new Typed(new Elements(ElementType.CHAR, null), false));
        all.add(new Typed(new Elements(ElementType.LONG, ElementType.INT), true));
        all.add(new Typed(new Elements(ElementType.LONG, ElementType.LONG), true));
        return all;
    }

    /** Such as {@code IntLong} or {@code DoubleBuffer}. */
    String name() {
        return elements.title() + (buffers ? "Buffer" : "");
    }

    /** The integer type of vector lanes. Shorts and chars are sorted as ints. */
    ElementType lane() {
        return elements.key().canBePaired() ? elements.lane() : ElementType.INT;
    }

    /** Whether the generator's kernels sort these arrays directly. Other types go through a copy or through tags. */
    boolean hasKernels() {
        return !buffers && !elements.hasValues() && elements.key().canBePaired();
    }

    /** Whether the runtime's pom has the plugin generate this type, and so its scalar networks. */
    boolean isShipped() {
        return hasKernels() || (!buffers && elements.hasValues() && elements.isPlain());
    }

    /** The names that a template can use; {@code types.ftl} explains them. */
    Map<String, Object> model() {
        ElementType key = elements.key();
        ElementType value = elements.value();
        return Map.ofEntries(
                Map.entry("Name", name()),
                Map.entry("label", elements + (buffers ? " buffer" : "")),
                Map.entry("K", container(key)),
                Map.entry("V", value == null ? "None" : container(value)),
                Map.entry("k", key.toString()),
                Map.entry("v", value == null ? "" : value.toString()),
                Map.entry("order", key.bits() == Long.SIZE ? "long" : "int"),
                Map.entry("lane", lane().toString()),
                Map.entry("keyBits", key.bits()),
                Map.entry("valueBits", value == null ? 0 : value.bits()),
                Map.entry("laneBits", lane().bits()),
                Map.entry("pairs", value != null),
                Map.entry("floating", key.isFloating()),
                Map.entry("buffers", buffers),
                Map.entry("Networks", name() + "BitonicNetworks"),
                Map.entry("hasKernels", hasKernels()),
                Map.entry("plain", !buffers && elements.types().stream().allMatch(type -> type == lane())));
    }

    private String container(ElementType type) {
        return buffers ? type.title() + "Buffer" : type + "[]";
    }
}
