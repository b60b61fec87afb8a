package io.sortsmith.generator.prove;

import java.time.Duration;

/** The time and memory that one proof may take. */
final class Limits {
    private static final long MEMORY = Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 2);

    private final long start = System.nanoTime();
    private final Duration time;

    Limits(Duration time) {
        this.time = time;
    }

    void checkTime() {
        if (Duration.ofNanos(System.nanoTime() - start).compareTo(time) > 0) {
            throw new Reached("the time limit of " + time.toSeconds() + " s was reached");
        }
    }

    static void checkMemory(long bytes) {
        if (bytes > MEMORY) {
            throw new Reached("the memory limit of " + (MEMORY >> 20) + " MB was reached");
        }
    }

    static final class Reached extends RuntimeException {
        private static final long serialVersionUID = 1;

        Reached(String message) {
            super(message);
        }
    }
}
