package io.sortsmith.engine.jvm;

import io.sortsmith.engine.SortsmithSource;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;

/** Counts the bytes that a thread allocates. It calls through a handle, because reflection would allocate the result. */
@SortsmithSource.Generated
public final class SortsmithBytes {
    private static final MethodHandle COUNTER = findCounter();

    private SortsmithBytes() {}

    /** Returns the bytes that this thread has allocated. A virtual thread, or a JVM without jdk.management, gives -1. */
    public static long allocated() {
        try {
            return (long) COUNTER.invokeExact();
        } catch (Throwable e) {
            throw SortsmithVectors.unchecked(e);
        }
    }

    private static MethodHandle findCounter() {
        try {
            Class<?> type = Class.forName("com.sun.management.ThreadMXBean");
            Object threads = SortsmithJvm.bean(type);
            Method count = type.getMethod("getCurrentThreadAllocatedBytes");
            // This throws on a JVM that cannot count.
            count.invoke(threads);
            return MethodHandles.publicLookup().unreflect(count).bindTo(threads);
        } catch (ReflectiveOperationException | LinkageError | RuntimeException unknown) {
            return MethodHandles.constant(long.class, -1L);
        }
    }
}
