package io.sortsmith.engine.jvm;

import io.sortsmith.engine.SortsmithSource;

/**
 * Tells whether there is stack and heap to spare. A class whose initialiser runs out of either is lost to the whole JVM,
 * so none is first used without asking here. For that reason this class has no initialiser itself.
 */
@SortsmithSource.Generated
public final class SortsmithHeadroom {
    /** A failed allocation can end a JVM, so nothing optional is tried with less of the heap to spare. */
    private static final long SPARE_BYTES = 6 << 20;

    /** More than the initialisers of our own scalar classes keep alive. */
    private static final int OWN_BYTES = 1 << 17;

    /** Frames of {@link #descend}, which take about 70 bytes each when compiled and 250 before, for our own classes and for the JDK's larger APIs. */
    private static final int OWN_FRAMES = 128;

    private static final int AMPLE_FRAMES = 384;

    private SortsmithHeadroom() {}

    /** Whether the Vector API and the management API can be loaded. */
    public static boolean isAmple() {
        return hasHeap() && hasStack(AMPLE_FRAMES);
    }

    /** Whether scratch of a few hundred kilobytes can be made. */
    public static boolean allowsScratch() {
        return hasHeap() && allowsOwnClasses();
    }

    /** Whether the stack has room to load our own scalar classes. */
    public static boolean allowsOwnClasses() {
        return hasStack(OWN_FRAMES);
    }

    /** For a call that cannot do without those classes. It throws the error here, where that does no lasting harm. */
    public static long require() {
        return descend(OWN_FRAMES, 1, 2, 3, 4, 5, 6, 7, hasHeap() ? 0 : new byte[OWN_BYTES].length);
    }

    private static boolean hasHeap() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory() >= SPARE_BYTES;
    }

    private static boolean hasStack(int frames) {
        try {
            descend(frames, 1, 2, 3, 4, 5, 6, 7, 8);
            return true;
        } catch (StackOverflowError e) {
            return false;
        }
    }

    /** The numbers are needed after the call, so that a compiled frame is not much smaller than an interpreted one. */
    private static long descend(int frames, long a, long b, long c, long d, long e, long f, long g, long h) {
        if (frames == 0) {
            return a;
        }
        long below = descend(frames - 1, b + 1, c + 1, d + 1, e + 1, f + 1, g + 1, h + 1, a + 1);
        return (((below * a + b) * c + d) * e + f) * g + h;
    }
}
