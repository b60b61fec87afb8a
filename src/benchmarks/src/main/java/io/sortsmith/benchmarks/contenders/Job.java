package io.sortsmith.benchmarks.contenders;

import java.lang.reflect.Array;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Work that is timed, and what gives it a fresh input before each run.
 */
public record Job(Runnable refresh, Runnable work) {
    /** Work that leaves its input as it is. */
    public static Job of(Runnable work) {
        return new Job(() -> {}, work);
    }

    /** Works on a new copy of an array each time. */
    public static <A> Job onCopy(A input, Consumer<A> work) {
        int length = Array.getLength(input);
        @SuppressWarnings("unchecked")
        A copy = (A) Array.newInstance(Objects.requireNonNull(input).getClass().getComponentType(), length);
        return new Job(() -> System.arraycopy(input, 0, copy, 0, length), () -> work.accept(copy));
    }

    public void runOnce() {
        refresh.run();
        work.run();
    }
}
