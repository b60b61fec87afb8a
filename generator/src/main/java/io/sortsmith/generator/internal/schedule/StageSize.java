package io.sortsmith.generator.internal.schedule;

/** The most that one generated method may cost, counted in vector operations. */
public enum StageSize {
    /**
     * The size of vector code. Larger methods would save loads and stores, but from 205 on the C1 compiler of JDK 17 and
     * 25 gives up on some, for lack of virtual registers. Such a method can then stay unoptimised for the life of the
     * JVM. The runtime's JitLimitsTest has C1 compile every kernel.
     *
     * <p>It has fewer than 100 lanewise operations. Once a branch in their shared code has sent the JVM back to the
     * interpreter, JDK 17's C2 counts that against a method for each of them. At 100 it stops leaving out the branches
     * that are never taken, and may then box a minimum or a maximum for good.
     */
    VECTOR(195, 99),
    /** The size of scalar code, which only has to stay below 8,000 bytecodes. HotSpot compiles no longer method. */
    SCALAR(720, Integer.MAX_VALUE);

    final int limit;

    /** The most minima, maxima and operations of conversions among them. */
    final int lanewiseLimit;

    StageSize(int limit, int lanewiseLimit) {
        this.limit = limit;
        this.lanewiseLimit = lanewiseLimit;
    }
}
