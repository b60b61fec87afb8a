package io.sortsmith.generator.internal.schedule;

/** The most that one generated method may cost, counted in vector operations. */
public enum StageSize {
    /**
     * The size of vector code. Larger methods would save loads and stores, but from 205 on the C1 compiler of JDK 17 and
     * 25 gives up on some, for lack of virtual registers. Such a method can then stay unoptimised for the life of the
     * JVM. The runtime's JitLimitsTest has C1 compile every kernel.
     */
    VECTOR(195),
    /** The size of scalar code, which only has to stay below 8,000 bytecodes. HotSpot compiles no longer method. */
    SCALAR(720);

    final int limit;

    StageSize(int limit) {
        this.limit = limit;
    }
}
