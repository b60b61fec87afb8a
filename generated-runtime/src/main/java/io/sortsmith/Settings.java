package io.sortsmith;

import java.util.Arrays;
import java.util.Locale;

/** The {@code sortsmith.*} system properties, read once. A misspelt value is reported, and the default is used. */
final class Settings {
    private static final StringBuilder PROBLEMS = new StringBuilder();
    private static final String MODE = read("sortsmith.mode", "auto", "vector", "scalar");
    private static final String WIDTH = read("sortsmith.bits", "128", "256", "512");

    static final boolean VECTOR = MODE.equals("vector");
    static final boolean SCALAR = MODE.equals("scalar");

    /** The width asked for, or 0. */
    static final int BITS = WIDTH.isEmpty() ? 0 : Integer.parseInt(WIDTH);

    /** Shorter ranges go straight to {@code Arrays.sort}, whose insertion sort is quicker on some of them. */
    static final int SHORTEST = VECTOR ? 0 : 16;

    private Settings() {}

    /** What was misspelt, each with a leading semicolon; or empty. */
    static String problems() {
        return PROBLEMS.toString();
    }

    static void warn(String message) {
        System.getLogger("io.sortsmith").log(System.Logger.Level.WARNING, message);
    }

    private static String read(String property, String... allowed) {
        String value;
        try {
            value = System.getProperty(property, "").strip().toLowerCase(Locale.ROOT);
        } catch (SecurityException e) {
            return "";
        }
        if (value.isEmpty() || Arrays.asList(allowed).contains(value)) {
            return value;
        }
        String problem = "-D" + property + "=" + value + " is ignored: use one of " + String.join(", ", allowed);
        PROBLEMS.append("; ").append(problem);
        warn(problem);
        return "";
    }
}
