package io.sortsmith.benchmarks.runner;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/** Times contenders in turn, in short rounds, so that a slow spell of the machine hits them alike. */
public final class Rounds {
    private static final int FEWEST_ROUNDS = 3;
    private static final long LONGEST_WARM_UP_NANOS = 2_500_000_000L;

    /** The processor time of a process is counted in steps of this length. */
    private static final long TICK_NANOS = 10_000_000;

    private Rounds() {}

    /** Returns for each round the nanoseconds of each contender. Rounds go on for about the given time. */
    public static List<long[]> run(List<LongSupplier> contenders, long nanos) {
        // A new input takes new branches, so each gets its own warm-up, until the JIT's threads have come to rest.
        long start = System.nanoTime();
        boolean quiet = false;
        while (!quiet && System.nanoTime() - start < LONGEST_WARM_UP_NANOS) {
            long others = otherThreadsNanos();
            long lap = System.nanoTime();
            repeat(contenders, nanos / 2, 1);
            quiet = otherThreadsNanos() - others < Math.max(TICK_NANOS, (System.nanoTime() - lap) / 8);
        }
        return repeat(contenders, nanos, FEWEST_ROUNDS);
    }

    public static double quantile(List<Double> values, double share) {
        double[] sorted = values.stream().mapToDouble(value -> value).sorted().toArray();
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    private static long otherThreadsNanos() {
        return ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElse(Duration.ZERO)
                        .toNanos()
                - ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    private static List<long[]> repeat(List<LongSupplier> contenders, long nanos, int fewest) {
        List<long[]> rounds = new ArrayList<>();
        for (long start = System.nanoTime(); rounds.size() < fewest || System.nanoTime() - start < nanos; ) {
            rounds.add(contenders.stream().mapToLong(LongSupplier::getAsLong).toArray());
        }
        return rounds;
    }
}
