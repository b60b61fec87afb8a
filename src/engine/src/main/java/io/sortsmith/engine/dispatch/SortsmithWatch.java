package io.sortsmith.engine.dispatch;

import io.sortsmith.engine.SortsmithSource;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Watches that vector code stays compiled. A flight recording, an agent or a full code cache can make the JVM throw
 * compiled code away, and callers should then get scalar code until it is compiled again.
 */
@SortsmithSource.Generated
final class SortsmithWatch {
    /** On average, one call in so many keys looks at the clock to see whether a check is due. It is a power of two. */
    private static final int KEYS_PER_LOOK = 4096;

    /** The time between two checks. A check takes microseconds, so they cost about a thousandth. */
    private static final long INTERVAL_NANOS = 4_000_000;

    /** Code that has become so many times slower is no longer compiled. Cold caches and busy neighbours cost far less. */
    private static final int COLD_FACTOR = 16;

    private final SortsmithTrial trial;
    private final long coldNanos;
    private volatile long lastChecked;

    /** The code is compiled now. */
    SortsmithWatch(SortsmithTrial trial) {
        this.trial = trial;
        // A coarse clock may show no time at all.
        coldNanos = COLD_FACTOR * Math.max(timeSample(0), 1000);
        lastChecked = System.nanoTime();
        // This initialises the class of random numbers, for which a later call may lack the stack.
        isCheckDue(0);
    }

    /** Whether a call on so many keys should ask {@link #isStillCompiled}. Chance decides, as threads would fight over a counter. */
    boolean isCheckDue(long keys) {
        return (ThreadLocalRandom.current().nextInt() & (KEYS_PER_LOOK - 1)) < keys
                && System.nanoTime() - lastChecked > INTERVAL_NANOS;
    }

    /** Only one thread at a time may call this. */
    boolean isStillCompiled() {
        boolean warm = timeSample(coldNanos) < coldNanos;
        lastChecked = System.nanoTime();
        return warm;
    }

    /** Returns the best time of a few samples. It stops at one that takes less than {@code enough}. */
    private long timeSample(long enough) {
        long best = Long.MAX_VALUE;
        for (int i = 0; i < SortsmithTrial.TRIES && best >= enough; i++) {
            long start = System.nanoTime();
            trial.sample();
            best = Math.min(best, System.nanoTime() - start);
        }
        return best;
    }
}
