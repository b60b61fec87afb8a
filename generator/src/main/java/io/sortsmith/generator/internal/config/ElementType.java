package io.sortsmith.generator.internal.config;

import java.util.Locale;

/** A primitive type that can be sorted. */
public enum ElementType {
    BYTE(8),
    SHORT(16),

    CHAR(16),
    INT(32),
    LONG(64),
    FLOAT(32),
    DOUBLE(64);

    private final int bits;

    ElementType(int bits) {
        this.bits = bits;
    }

    public int bits() {
        return bits;
    }

    public boolean isFloating() {
        return this == FLOAT || this == DOUBLE;
    }

    /** Whether elements have to be mapped to keys, because their bits are not in order as signed integers. */
    public boolean needsKeys() {
        return this != integral();
    }

    public boolean canBePaired() {
        return bits >= Integer.SIZE;
    }

    /** The signed integer type of the same width. */
    public ElementType integral() {
        return switch (this) {
            case CHAR -> SHORT;
            case FLOAT -> INT;
            case DOUBLE -> LONG;
            default -> this;
        };
    }

    /** As in a class name: {@code Int}. */
    public String title() {
        return name().charAt(0) + toString().substring(1);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
