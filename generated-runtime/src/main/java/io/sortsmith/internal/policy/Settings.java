package io.sortsmith.internal.policy;

import io.sortsmith.kernels.internal.jvm.SortsmithJvm;
import java.util.Arrays;

/** The {@code sortsmith.*} system properties, read once. A misspelt value is reported, and the default is used. */
public final class Settings {
    private static final StringBuilder PROBLEMS = new StringBuilder();
    private static final String MODE = read("sortsmith.mode", "auto", "vector", "scalar");
    private static final String WIDTH = read("sortsmith.bits", "128", "256", "512");
    private static final String SPLIT = read("sortsmith.split", "auto", "two-way", "many-way");

    public static final boolean MANUAL_WARM_UP =
            read("sortsmith.warmup", "auto", "manual").equals("manual");
    public static final boolean VECTOR = MODE.equals("vector");
    static final boolean SCALAR = MODE.equals("scalar");
    public static final boolean TWO_WAY = SPLIT.equals("two-way");
    static final boolean MANY_WAY = SPLIT.equals("many-way");

    /** The width asked for, or 0. */
    public static final int BITS = WIDTH.isEmpty() ? 0 : Integer.parseInt(WIDTH);

    /** Shorter ranges of keys go straight to a scalar network. */
    public static final int SHORTEST_GATED = VECTOR ? 0 : 8;

    private Settings() {}

    /** What was misspelt, each with a leading semicolon; or empty. */
    public static String problems() {
        return PROBLEMS.toString();
    }

    /** Whether the user has asked for a certain way to sort, which no call may then leave to the JDK. */
    static boolean pinned() {
        return VECTOR || TWO_WAY || MANY_WAY;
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
