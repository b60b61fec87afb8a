package io.sortsmith;

import io.sortsmith.guarded.descending.v256.DoubleIntBitonic;
import io.sortsmith.internal.dispatch.Inside;
import io.sortsmith.kernels.v512.IntBitonic;
import io.sortsmith.kernels.v512.IntBitonic16v;
import io.sortsmith.networks.FloatMedian9;
import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** What programs do with the generated classes, for {@link ChildJvm}. */
final class GeneratedScenarios {
    private GeneratedScenarios() {}

    /** Sorts with the widest shipped class, and prints which code suits it. */
    static void sortOnce() {
        Rows rows = new Rows(Kind.INT, null, Input.RANDOM, IntBitonic16v.SIZE, 1);
        IntBitonic16v.sort((int[]) rows.keys, rows.from);
        rows.assertSorted(false);
        System.out.println("warm: " + IntBitonic16v.isWarm() + ", bits: " + IntBitonic16v.vectorBits() + ".");
    }

    static void warmUp() {
        boolean ready = IntBitonic.warmUp();
        sortAndCheck(5000);
        System.out.println(
                "ready: " + ready + ", accelerated: " + IntBitonic.isAccelerated() + ", warm: " + IntBitonic.isWarm());
    }

    static void warmUpASelector() throws Exception {
        boolean ready = FloatMedian9.warmUp();
        float[] keys = new float[40];
        IntStream.range(0, keys.length).forEach(i -> keys[i] = -i);
        float[] medians = new float[20];
        int[] rows = IntStream.range(0, 9).toArray();
        FloatMedian9.selectColumns(keys, 0, rows, medians, 0, medians.length);
        System.out.println(
                "ready: " + ready + ", warm: " + FloatMedian9.isWarm() + ", " + medians[0] + " to " + medians[19]);
        Literals.intern();
        long before = Inside.allocatedBytes();
        for (int call = 0; call < 100; call++) {
            FloatMedian9.selectColumns(keys, 0, rows, medians, 0, medians.length);
        }
        long bytes = Inside.allocatedBytes() - before;
        System.out.println("bytes: " + bytes + ".");
    }

    /** Only sorts, until vector code has taken over. Prints the threads that were started, and what calls then allocate. */
    static void payAsTheyGo() throws Exception {
        long threads = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
        System.out.println("at first: " + IntBitonic.isWarm());
        Scenarios.waitFor(() -> {
            for (int length = 0; length < 100_000; length += 1 + length / 20) {
                sortAndCheck(length);
            }
            return IntBitonic.isWarm();
        });
        Literals.intern();
        int[] random = new SplittableRandom(1).ints(20_000).toArray();
        int[] keys = new int[random.length];
        long before = Inside.allocatedBytes();
        for (int length = 0; length < keys.length; length += 1 + length / 100) {
            System.arraycopy(random, 0, keys, 0, length);
            IntBitonic.sort(keys, 0, length);
        }
        long bytes = Inside.allocatedBytes() - before;
        System.out.println("threads: " + (ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() - threads)
                + ", bytes: " + bytes + ".");
    }

    /** Only sorts, with a class that was generated with warmUpThread, until vector code has taken over. */
    static void leaveItToTheThread() throws Exception {
        boolean[] seen = {false};
        Scenarios.waitFor(() -> {
            io.sortsmith.guarded.descending.v256.IntBitonic.sort(
                    new SplittableRandom(1).ints(1_000_000).toArray());
            seen[0] |= Scenarios.isWarming();
            return io.sortsmith.guarded.descending.v256.IntBitonic.isWarm();
        });
        Scenarios.waitFor(() -> !Scenarios.isWarming());
        System.out.println("a thread: " + seen[0]);
    }

    /** Prints what warm sorts of doubles with ints allocate, and a merge of one more pair into them. */
    static void sortWarmPairs() throws Exception {
        boolean ready = DoubleIntBitonic.warmUp();
        Literals.intern();
        double[] random = new SplittableRandom(1).doubles(1050).toArray();
        double[] keys = new double[random.length];
        int[] values = new int[random.length];
        long before = 0;
        // So many calls take every method on their way to C2.
        for (int round = 0; round < 20_000; round++) {
            before = round == 1 ? Inside.allocatedBytes() : before;
            System.arraycopy(random, 0, keys, 0, keys.length);
            DoubleIntBitonic.sort(keys, values, 0, keys.length - 1);
            DoubleIntBitonic.merge(keys, values, 0, keys.length - 1, keys.length);
        }
        long bytes = Inside.allocatedBytes() - before;
        System.out.println("ready: " + ready + ", bytes: " + bytes + ".");
    }

    /** The first warm-up takes seconds, so it is still running if the second has not waited for it. */
    static void interruptASecondWarmUp() throws InterruptedException {
        boolean accelerated = IntBitonic.isAccelerated();
        Thread first = new Thread(IntBitonic::warmUp);
        Thread second = new Thread(IntBitonic::warmUp);
        first.start();
        Thread.sleep(100);
        second.start();
        Thread.sleep(20);
        second.interrupt();
        second.join();
        System.out.println("accelerated: " + accelerated + ", warm after the second: " + IntBitonic.isWarm());
        first.join();
        System.out.println("after the first: " + IntBitonic.isWarm());
    }

    private static void sortAndCheck(int length) {
        int[] keys = new SplittableRandom(length).ints(length).toArray();
        long sum = IntStream.of(keys).asLongStream().sum();
        IntBitonic.sort(keys);
        if (IntStream.of(keys).asLongStream().sum() != sum
                || IntStream.range(1, length).anyMatch(i -> keys[i - 1] > keys[i])) {
            throw new AssertionError("wrong at length " + length);
        }
    }
}
