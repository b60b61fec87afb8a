package io.sortsmith.engine.policy;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.SortsmithSource.Nullable;
import io.sortsmith.engine.jvm.SortsmithJvm;

/** What the system properties ask of the sort. Each is read once, and an unknown value counts as the default. */
@SortsmithSource.Generated
public final class Settings {
    private static @Nullable String split;

    private Settings() {}

    /** Whether the paper's split is asked for. */
    public static boolean isTwoWay() {
        return split().equals("two-way");
    }

    /** Whether a certain code is asked for, so that a program's first calls are not left to the JDK. */
    public static boolean isPinned() {
        return isSplitPinned() || SortsmithJvm.mode().equals("scalar");
    }

    static boolean isManyWay() {
        return split().equals("many-way");
    }

    static boolean isSplitPinned() {
        return isTwoWay() || isManyWay();
    }

    private static String split() {
        if (split == null) {
            split = new SortsmithJvm().setting("sortsmith.split");
        }
        return split;
    }
}
