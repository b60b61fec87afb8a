package io.sortsmith;

import java.util.ArrayDeque;
import java.util.concurrent.locks.LockSupport;

/** The one daemon thread that warms types up, in turn. It ends when none is waiting. */
final class WarmUpThread implements Runnable {
    /** The call that starts the thread needs the JIT for its own scalar code, so it gets a head start. */
    private static final long COLD_NANOS_PER_KEY = 150;

    private static final long COLD_NANOS = 200_000_000;

    /** A call that will end before the kernels are ready could only be slowed down, so it is waited out. */
    private static final long WARM_NANOS_PER_KEY = 20;

    /** The first is the one being worked on. */
    private static final ArrayDeque<Gate<?, ?>> WAITING = new ArrayDeque<>();

    private final long headStart;

    private WarmUpThread(long headStart) {
        this.headStart = headStart;
    }

    /** Queues a gate. Where no thread can be started, callers simply stay on scalar code. */
    static void request(Gate<?, ?> gate, int length) {
        synchronized (WAITING) {
            try {
                if (WAITING.isEmpty()) {
                    long headStart = Math.min(COLD_NANOS, length * COLD_NANOS_PER_KEY)
                            + (length < Sorts.OUTLASTS_WARM_UP ? length * WARM_NANOS_PER_KEY : 0);
                    Thread thread = new Thread(null, new WarmUpThread(headStart), "sortsmith-warm-up", 0, false);
                    thread.setDaemon(true);
                    thread.setContextClassLoader(null);
                    thread.start();
                }
                WAITING.add(gate);
            } catch (OutOfMemoryError | SecurityException e) {
                gate.cancelWarming();
            }
        }
    }

    @Override
    public void run() {
        LockSupport.parkNanos(headStart);
        Gate<?, ?> gate;
        synchronized (WAITING) {
            gate = WAITING.peek();
        }
        while (gate != null) {
            gate.warmUp();
            synchronized (WAITING) {
                WAITING.remove();
                gate = WAITING.peek();
            }
        }
    }
}
