package io.sortsmith.generator.internal.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key type, and the type of the values that move with the keys, if any. */
public record Elements(ElementType key, @Nullable ElementType value) {
    public boolean hasValues() {
        return value != null;
    }

    /** The type of each array: the keys', then the values'. */
    public List<ElementType> types() {
        return value == null ? List.of(key) : List.of(key, value);
    }

    /** The integer type in which keys and values are compared and moved: as wide as the wider of the two. */
    public ElementType lane() {
        return (value != null && value.bits() > key.bits() ? value : key).integral();
    }

    /** The same arrays, with the type of the lanes. Other elements borrow their kernels, through a copy. */
    public Elements plain() {
        return new Elements(lane(), value == null ? null : lane());
    }

    public boolean isPlain() {
        return equals(plain());
    }

    /** As in a class name: {@code IntLong}. */
    public String title() {
        return key.title() + (value == null ? "" : value.title());
    }

    @Override
    public String toString() {
        return value == null ? key.toString() : key + ":" + value;
    }
}
