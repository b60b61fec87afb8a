package io.sortsmith.generator.internal.schedule;

/** The most that one generated method may cost, in units of one vector operation. */
public enum StageSize {
    /**
     * Larger methods save loads and stores, but C1 runs out of virtual registers on them, and a method that it has
     * given up on can stay unoptimised for the life of the JVM. JDK 17 and 25 first fail at 205; the runtime's
     * JitLimitsTest guards this value.
     */
    LONG(195),

    /**
     * Once other species are in use, JDK 17's C2 fails to turn one operation into an instruction in many large
     * methods, in one of size 80, and in none of this size that was tried. Kernels cut this small take up to half as
     * long again.
     */
    SHORT(72),

    /** Scalar code only has to stay below the 8,000 bytecodes beyond which HotSpot compiles nothing. */
    SCALAR(720);

    final int limit;

    StageSize(int limit) {
        this.limit = limit;
    }
}
