package io.sortsmith.internal.dispatch;

import io.sortsmith.internal.elements.Keys;
import io.sortsmith.internal.policy.Route;
import io.sortsmith.internal.runs.Sorter;
import io.sortsmith.internal.scratch.Pool;
import io.sortsmith.kernels.internal.kernels.SortsmithProgress;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Gets a route's vector code compiled, and watches that it stays so. A flight recording, an agent or a full code cache
 * can make the JVM throw compiled code away, and callers should then get scalar code until it is compiled again.
 */
final class Compilation<K, V> extends SortsmithProgress {
    /** On average, one call in so many keys looks at the clock to see whether a check is due. It is a power of two. */
    private static final int KEYS_PER_LOOK = 4096;

    /** The time between two checks. A check takes microseconds, so they cost about a thousandth. */
    private static final long INTERVAL_NANOS = 4_000_000;

    /** Code that has become so many times slower is no longer compiled. Cold caches and busy neighbours cost far less. */
    private static final int COLD_FACTOR = 16;

    /** The best of so many timings counts, so that a pause decides nothing. */
    private static final int TRIES = 3;

    /** The race against scalar code has too many keys for a branch predictor to learn, in ranges of a typical leaf. */
    private static final int RACED_KEYS = 1 << 15;

    private static final int RACED_LENGTH = 128;

    private final Route<K, V> route;
    private final Route<K, V> scalar;
    private final Workload<K, V> workload;
    private boolean raced;
    private long coldNanos;
    private volatile long lastChecked;

    Compilation(Route<K, V> route, Route<K, V> scalar) {
        this.route = route;
        this.scalar = scalar;
        workload = new Workload<>(route.backend());
    }

    /** Returns true once the code is compiled and beats scalar code, and false if it never does or on an interrupt. */
    boolean compile() {
        for (long start = System.nanoTime(); await(); start = System.nanoTime()) {
            if (beatsScalarCode()) {
                // A coarse clock may show no time at all.
                coldNanos = COLD_FACTOR * Math.max(timeSample(0), 1000);
                lastChecked = System.nanoTime();
                return true;
            }
            spend(System.nanoTime() - start);
        }
        return false;
    }

    /** Whether the code has got far enough to be raced against scalar code. */
    boolean wasRaced() {
        return raced;
    }

    /** Whether a call on so many keys should ask {@link #isStillCompiled}. Chance decides, as threads would fight over a counter. */
    boolean isCheckDue(int length) {
        return (ThreadLocalRandom.current().nextInt() & (KEYS_PER_LOOK - 1)) < length
                && System.nanoTime() - lastChecked > INTERVAL_NANOS;
    }

    /** Only one thread at a time may call this. */
    boolean isStillCompiled() {
        boolean warm = timeSample(coldNanos) < coldNanos;
        lastChecked = System.nanoTime();
        return warm;
    }

    @Override
    protected void round() {
        workload.all();
    }

    @Override
    protected boolean beatsScalarCode() {
        raced = true;
        K random = Workload.randomKeys(route.backend().type(), RACED_KEYS);
        long own = Long.MAX_VALUE;
        long others = Long.MAX_VALUE;
        for (int i = 0; i < TRIES; i++) {
            others = Math.min(others, timeLeaves(scalar, random));
            own = Math.min(own, timeLeaves(route, random));
        }
        return own < others;
    }

    /** Returns the best time of a few samples of the workload. It stops at one that takes less than {@code enough}. */
    private long timeSample(long enough) {
        long best = Long.MAX_VALUE;
        for (int i = 0; i < TRIES && best >= enough; i++) {
            long start = System.nanoTime();
            workload.sample();
            best = Math.min(best, System.nanoTime() - start);
        }
        return best;
    }

    /** Throws {@link WrongResult} if a range is left out of order. */
    private long timeLeaves(Route<K, V> timed, K random) {
        Keys<K, V> type = route.backend().type();
        K keys = type.newKeys(RACED_KEYS);
        V values = type.newValues(RACED_KEYS);
        type.copy(random, values, 0, keys, values, 0, RACED_KEYS);
        Pool<K, V> pool = new Pool<>(timed);
        long start = System.nanoTime();
        for (int from = 0; from < RACED_KEYS; from += RACED_LENGTH) {
            Sorter.sort(pool, timed, keys, values, from, from + RACED_LENGTH);
        }
        long nanos = System.nanoTime() - start;
        for (int from = 0; from < RACED_KEYS; from += RACED_LENGTH) {
            if (scalar.backend().scans().runEnd(keys, from, from + RACED_LENGTH, false) < from + RACED_LENGTH) {
                throw new WrongResult();
            }
        }
        return nanos;
    }

    /** The JIT has compiled vector code wrongly. */
    static final class WrongResult extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
