package io.sortsmith.generator.internal.emit.text;

/**
 * Lets a warm-up call a vector method without running it. HotSpot compiles a method after thousands of calls, and a call
 * of cold vector code takes microseconds, so making most of them empty saves seconds.
 */
public final class EmptyCalls {
    private EmptyCalls() {}

    /** The first statement of a method, where {@code index} is a parameter that is otherwise never negative. */
    public static String guard(String index) {
        return """
                if (%s < 0) {
                    return; // The warm-up makes such calls, which count towards compiling this method.
                }
                """.formatted(index);
    }
}
