package io.sortsmith.engine.dispatch;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.jvm.SortsmithBytes;

/**
 * Repeats some vector code until the JIT has compiled it. Vector code allocates its vectors until C2 has turned them
 * into instructions, so it is compiled once it allocates nothing. Where bytes cannot be counted, it counts as compiled
 * once it has stopped getting quicker. One thread at a time uses this class.
 */
@SortsmithSource.Generated
final class SortsmithProgress {
    /** The time without progress after which the code is given up. More rides out a busier JIT. */
    private static final long PATIENCE_NANOS = 15_000_000_000L;

    /** Rounds run in batches of about this length, so that measuring them costs little. */
    private static final long BATCH_NANOS = 300_000;

    /** A batch that took longer met a pause of the process or of the collector, which is not held against the code. */
    private static final long LONGEST_BATCH_NANOS = 200_000_000;

    /** The time for which rounds must get no quicker, or allocate the same, before that is taken as final. */
    private static final long PLATEAU_NANOS = 1_000_000_000;

    /** HotSpot asks C2 for a method after 5,000 calls. From then on the JIT needs the processor more than we do. */
    private static final int CALLS_BEFORE_PAUSES = 5_500;

    /**
     * JDK 17's C2 sometimes leaves one operation of a large method allocating, at a few hundred bytes a call. So much is
     * accepted once it has settled. A method that is not compiled at all allocates tens of thousands.
     */
    private static final long RESIDUE_BYTES = 2048;

    private final SortsmithTrial trial;
    private int roundsPerBatch = 1;
    private long calls;
    private boolean countsBytes;
    private long leastCost = Long.MAX_VALUE;
    private long sinceProgress;

    SortsmithProgress(SortsmithTrial trial) {
        this.trial = trial;
    }

    /** How long a thread that waits for the code should rest before the next batch. */
    long restNanos() {
        return calls > CALLS_BEFORE_PAUSES ? BATCH_NANOS : 0;
    }

    /** Runs one batch, and returns whether the code is now compiled. */
    boolean runBatch() {
        long before = SortsmithBytes.allocated();
        long start = System.nanoTime();
        for (int i = 0; i < roundsPerBatch; i++) {
            trial.round();
        }
        long nanos = System.nanoTime() - start;
        long bytes = (SortsmithBytes.allocated() - before) / roundsPerBatch;
        long cost = before >= 0 ? bytes : nanos / roundsPerBatch;
        if (countsBytes != (before >= 0) || cost < leastCost - leastCost / 16) {
            countsBytes = before >= 0;
            leastCost = cost;
            sinceProgress = 0;
        }
        spend(nanos);
        calls += (long) roundsPerBatch * SortsmithTrial.CALLS_PER_ROUND;
        roundsPerBatch = (int) Math.max(1, Math.min(2L * roundsPerBatch, BATCH_NANOS * roundsPerBatch / (nanos + 1)));
        if (countsBytes && bytes == 0) {
            return true;
        }
        boolean settled = calls > CALLS_BEFORE_PAUSES && sinceProgress > PLATEAU_NANOS;
        if (settled && trial.replaceBoxedCode()) {
            sinceProgress = 0;
            return false;
        }
        return settled && bytes < RESIDUE_BYTES;
    }

    /** Counts time that has passed without progress. */
    void spend(long nanos) {
        sinceProgress += Math.min(nanos, LONGEST_BATCH_NANOS);
    }

    boolean isHopeless() {
        return sinceProgress > PATIENCE_NANOS;
    }
}
