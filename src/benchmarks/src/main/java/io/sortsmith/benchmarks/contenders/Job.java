package io.sortsmith.benchmarks.contenders;

import java.lang.management.ManagementFactory;
import java.lang.reflect.Array;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Work that gets fresh input before each run. Each run returns its nanoseconds. */
public final class Job implements LongSupplier {
    private static final com.sun.management.ThreadMXBean THREADS =
            (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Runnable refresh;
    private final Runnable work;
    private long allocated;

    public Job(Runnable refresh, Runnable work) {
        this.refresh = refresh;
        this.work = work;
    }

    /** Works on a new copy of an array each time. */
    public static <A> Job onCopy(A input, Consumer<A> work) {
        int length = Array.getLength(input);
        @SuppressWarnings("unchecked")
        A copy = (A) Array.newInstance(Objects.requireNonNull(input).getClass().getComponentType(), length);
        return new Job(() -> System.arraycopy(input, 0, copy, 0, length), () -> work.accept(copy));
    }

    @Override
    public long getAsLong() {
        refresh.run();
        long before = THREADS.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        work.run();
        long nanos = System.nanoTime() - start;
        allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
        return nanos;
    }

    /** The bytes that the last run allocated. */
    public long allocated() {
        return allocated;
    }
}
