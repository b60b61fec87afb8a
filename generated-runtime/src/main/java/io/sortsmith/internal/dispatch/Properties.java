package io.sortsmith.internal.dispatch;

import io.sortsmith.kernels.internal.jvm.SortsmithJvm;
import java.util.Arrays;

/** The runtime's own system properties, read once. A misspelt value of any property is reported, and the default is used. */
final class Properties {
    private static final StringBuilder PROBLEMS = new StringBuilder();
    private static final String WIDTH = read("sortsmith.bits", "128", "256", "512");

    /** The width asked for, or 0. */
    static final int BITS = WIDTH.isEmpty() ? 0 : Integer.parseInt(WIDTH);

    static final boolean MANUAL_WARM_UP =
            read("sortsmith.warmup", "auto", "manual").equals("manual");

    static {
        // The engine follows these two.
        read("sortsmith.mode", "auto", "vector", "scalar");
        read("sortsmith.split", "auto", "two-way", "many-way");
    }

    private Properties() {}

    /** What was misspelt, each with a leading semicolon; or empty. */
    static String problems() {
        return PROBLEMS.toString();
    }

    private static String read(String property, String... allowed) {
        String value = new SortsmithJvm().setting(property);
        if (value.isEmpty() || Arrays.asList(allowed).contains(value)) {
            return value;
        }
        String problem = "-D" + property + "=" + value + " is ignored: use one of " + String.join(", ", allowed);
        PROBLEMS.append("; ").append(problem);
        System.getLogger("io.sortsmith").log(System.Logger.Level.WARNING, problem);
        return "";
    }
}
