package io.sortsmith.internal.dispatch;

/** Judges from the cost of each batch of a {@link Workload} how far the JIT has come. */
final class CompilationProgress {
    /** How long to go on without progress. Longer rides out a busy JIT, and burns more time where it is hopeless. */
    private static final long PATIENCE_NANOS = 15_000_000_000L;

    /** A batch that took longer met a pause of the process or the collector, which is not held against it. */
    private static final long LONGEST_BATCH_NANOS = 200_000_000;

    /** Batches whose time stays put for this long have settled; bytes, the surer sign, are given longer to reach 0. */
    private static final long PLATEAU_NANOS = 500_000_000;

    /** After HotSpot's own threshold of 5,000 calls, the JIT needs the processor more than the workload does. */
    private static final int BATCHES_BEFORE_PAUSES = 5_500 / Workload.ROUNDS;

    /**
     * The bytes a round that count as compiled once they have settled. JDK 17's C2 sometimes compiles a large method
     * but for one operation, whose vector it still allocates: a few hundred bytes a call. A method that it has not
     * compiled at all allocates tens of thousands.
     */
    private static final long RESIDUE = 2048;

    private final boolean countsBytes;
    private int batches;
    private long best = Long.MAX_VALUE;
    private long lastBytes;
    private long sinceProgress;
    private long sinceChange;

    /** Bytes cannot be counted without {@code jdk.management}. */
    CompilationProgress(boolean countsBytes) {
        this.countsBytes = countsBytes;
    }

    boolean looksCompiled(long bytes, long nanos) {
        batches++;
        long cost = countsBytes ? bytes : nanos;
        boolean better = cost < best - best / 16;
        if (better) {
            best = cost;
            sinceProgress = 0;
        }
        if (countsBytes ? bytes != lastBytes : better) {
            sinceChange = 0;
        }
        lastBytes = bytes;
        boolean settled = batches > BATCHES_BEFORE_PAUSES && sinceChange > PLATEAU_NANOS * (countsBytes ? 4 : 1);
        return countsBytes ? bytes < Workload.ROUNDS * (settled ? RESIDUE : Long.BYTES) : settled;
    }

    /** How long to leave the processor to the JIT after a batch. */
    long pause(long nanos) {
        return batches > BATCHES_BEFORE_PAUSES ? Math.max(1_000_000, Math.min(nanos, LONGEST_BATCH_NANOS)) : 0;
    }

    void spend(long nanos) {
        sinceProgress += Math.min(nanos, LONGEST_BATCH_NANOS);
        sinceChange += Math.min(nanos, LONGEST_BATCH_NANOS);
    }

    boolean isHopeless() {
        return sinceProgress > PATIENCE_NANOS;
    }
}
