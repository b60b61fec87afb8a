package io.sortsmith.generator.internal.config;

import io.sortsmith.generator.network.Layout;

/** The choices that all classes of one generated package share. */
public record Options(String packageName, int bits, Layout layout, boolean descending, boolean isPublic) {
    public String order() {
        return descending ? "descending" : "ascending";
    }

    public Options withLayout(Layout other) {
        return new Options(packageName, bits, other, descending, isPublic);
    }
}
