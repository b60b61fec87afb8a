package io.sortsmith.internal.dispatch;

import io.sortsmith.internal.backend.Keys;
import io.sortsmith.internal.backend.Route;
import io.sortsmith.internal.runs.Sorter;
import io.sortsmith.internal.scratch.Pool;
import java.util.concurrent.locks.LockSupport;

/**
 * Tells whether the JIT has compiled a route's vector code, and later whether it still is compiled. A flight recording,
 * an agent or a full code cache can make the JVM throw compiled code away.
 */
final class Compilation<K, V> {
    /** Calls look at the clock once in so many keys on average, and always if they are longer. A power of two. */
    private static final int KEYS_PER_LOOK = 4096;

    /** A round of the workload takes microseconds, so timing one in this interval costs about a thousandth. */
    private static final long INTERVAL_NANOS = 4_000_000;

    /** Code that C2 has not compiled is fifty times slower or more. Cold caches and busy neighbours cost far less. */
    private static final int COLD_FACTOR = 16;

    /** The best of a few timings counts, so that a pause decides nothing. */
    private static final int TRIES = 3;

    /** A round with a short partition. */
    private static final int TIMED_ROUND = 5;

    /** Too many keys for a branch predictor to learn. */
    private static final int RACED_KEYS = 1 << 15;

    private final Route<K, V> route;
    private final Route<K, V> scalar;
    private final Workload<K, V> workload;
    private long coldNanos;
    private volatile long lastTimed;

    Compilation(Route<K, V> route, Route<K, V> scalar) {
        this.route = route;
        this.scalar = scalar;
        workload = new Workload<>(route.backend());
    }

    /**
     * Repeats the workload until it allocates nothing, which only compiled vector code achieves, and until it beats
     * scalar code. Returns false if that never happens, or if the thread is interrupted.
     */
    boolean await() {
        CompilationProgress progress = new CompilationProgress(HotSpot.allocatedBytes() >= 0);
        while (!progress.isHopeless() && !Thread.currentThread().isInterrupted()) {
            long start = System.nanoTime();
            long allocated = HotSpot.allocatedBytes();
            workload.all();
            allocated = HotSpot.allocatedBytes() - allocated;
            long nanos = System.nanoTime() - start;
            if (progress.looksCompiled(allocated, nanos) && beatsScalarCode()) {
                long warm = Long.MAX_VALUE;
                for (int i = 0; i < Workload.ROUNDS; i++) {
                    warm = Math.min(warm, timeRound());
                }
                // A coarse clock may show no time at all.
                coldNanos = COLD_FACTOR * Math.max(warm, 1000);
                lastTimed = System.nanoTime();
                return true;
            }
            LockSupport.parkNanos(progress.pause(nanos));
            progress.spend(System.nanoTime() - start);
        }
        return false;
    }

    /** Whether a call on so many keys should ask {@link #isStillCompiled}. Chance stands in for a counter, which threads would fight over. */
    boolean isCheckDue(int length) {
        return (java.util.concurrent.ThreadLocalRandom.current().nextInt() & (KEYS_PER_LOOK - 1)) < length
                && System.nanoTime() - lastTimed > INTERVAL_NANOS;
    }

    /** One thread at a time. */
    boolean isStillCompiled() {
        boolean warm = false;
        for (int i = 0; i < TRIES && !warm; i++) {
            warm = timeRound() < coldNanos;
        }
        lastTimed = System.nanoTime();
        return warm;
    }

    private long timeRound() {
        long start = System.nanoTime();
        workload.round(TIMED_ROUND);
        return System.nanoTime() - start;
    }

    private boolean beatsScalarCode() {
        K random = Workload.randomKeys(route.backend().type(), RACED_KEYS);
        long own = Long.MAX_VALUE;
        long others = Long.MAX_VALUE;
        for (int i = 0; i < TRIES; i++) {
            others = Math.min(others, timeLeaves(scalar, random));
            own = Math.min(own, timeLeaves(route, random));
        }
        return own < others;
    }

    /** Sorts the keys in ranges of half a vector leaf. Throws {@link WrongResult} if one is then out of order. */
    private long timeLeaves(Route<K, V> timed, K random) {
        Keys<K, V> type = route.backend().type();
        K keys = type.newKeys(RACED_KEYS);
        V values = type.newValues(RACED_KEYS);
        type.copy(random, values, 0, keys, values, 0, RACED_KEYS);
        Pool<K, V> pool = new Pool<>(timed);
        int length = route.backend().leaves().size / 2;
        long start = System.nanoTime();
        for (int from = 0; from + length <= RACED_KEYS; from += length) {
            Sorter.sort(pool, timed, keys, values, from, from + length);
        }
        long nanos = System.nanoTime() - start;
        for (int from = 0; from + length <= RACED_KEYS; from += length) {
            if (scalar.backend().scans().runEnd(keys, from, from + length, false) < from + length) {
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
