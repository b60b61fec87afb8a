package io.sortsmith.generator.internal.emit.text;

import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import java.util.HashMap;
import java.util.Map;

/**
 * The types for which a template is filled.
 *
 * @param buffers whether the elements lie in buffers of {@code java.nio}, not in arrays
 */
public record Typed(Elements elements, boolean buffers) {
    public Typed(Elements elements) {
        this(elements, false);
    }

    /** Such as {@code IntLong} or {@code DoubleBuffer}. */
    public String name() {
        return elements.title() + (buffers ? "Buffer" : "");
    }

    public String networksName() {
        return name() + "BitonicNetworks";
    }

    public Typed keysAlone() {
        return new Typed(new Elements(elements.key(), null), buffers);
    }

    /** Whether all but the shortest leaves are sorted by tags. */
    public boolean isTagged() {
        return elements.hasValues() || elements.key().bits() == Long.SIZE;
    }

    /** The lanes of the vector loops that are no networks. They take narrow keys as ints. */
    public ElementType loopLane() {
        return elements.key().canBePaired() ? elements.lane() : ElementType.INT;
    }

    /** The names that {@code types.ftl} explains, for a class with such lanes. The map can take more. */
    public Map<String, Object> model(ElementType lane) {
        ElementType key = elements.key();
        ElementType value = elements.value();
        return new HashMap<>(Map.ofEntries(
                Map.entry("Name", name()),
                Map.entry("label", elements + (buffers ? " buffer" : "")),
                Map.entry("K", container(key)),
                Map.entry("V", value == null ? "None" : container(value)),
                Map.entry("k", key.toString()),
                Map.entry("v", value == null ? "" : value.toString()),
                Map.entry("order", key.bits() == Long.SIZE ? "long" : "int"),
                Map.entry("lane", lane.toString()),
                Map.entry("keyBits", key.bits()),
                Map.entry("valueBits", value == null ? 0 : value.bits()),
                Map.entry("laneBits", lane.bits()),
                Map.entry("pairs", value != null),
                Map.entry("floating", key.isFloating()),
                Map.entry("buffers", buffers),
                Map.entry("Networks", networksName()),
                Map.entry("plain", elements.types().stream().allMatch(type -> type == lane))));
    }

    private String container(ElementType type) {
        return buffers ? type.title() + "Buffer" : type + "[]";
    }
}
