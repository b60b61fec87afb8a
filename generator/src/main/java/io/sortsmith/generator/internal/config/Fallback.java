package io.sortsmith.generator.internal.config;

import java.util.Locale;

/** What a generated class does on a JVM that cannot run its own vector width well. */
public enum Fallback {
    /** It uses the widest vectors that the JVM runs well, and else scalar code. */
    NARROWER,
    /** It uses scalar code. */
    SCALAR,
    /** It runs its kernel all the same. */
    NONE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
