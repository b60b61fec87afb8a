package io.sortsmith;

import io.sortsmith.internal.dispatch.Gates;
import io.sortsmith.internal.dispatch.Inside;
import io.sortsmith.kernels.internal.dispatch.SortsmithGate;
import io.sortsmith.kernels.v256.LongBitonic;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import javax.management.ObjectName;

/** What applications do around a sort, for {@link ChildJvm}. */
final class ApplicationScenarios {
    private ApplicationScenarios() {}

    /** Two sorted halves in an array that takes most of the heap; with {@code full}, nothing else is left either. */
    static void mergeInALittleHeap(boolean full) {
        long[] keys = new long[5_000_000];
        Arrays.setAll(keys, i -> i < keys.length / 2 ? 2L * i : 2L * (i - keys.length / 2) + 1);
        List<byte[]> ballast = new ArrayList<>();
        Runtime runtime = Runtime.getRuntime();
        while (full && runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory() > 3 << 20) {
            ballast.add(new byte[1 << 16]);
        }
        VectorSort.sort(keys);
        int right = 0;
        while (right < keys.length && keys[right] == right) {
            right++;
        }
        System.out.println("in place: " + right + (ballast.isEmpty() ? "" : ", full"));
    }

    /** Prints the most bytes that any in-place operation allocates, once its classes are loaded. */
    static void allocation() {
        long most = 0;
        // A gate's own steps allocate, once.
        VectorSort.warmUp(double[].class);
        VectorSort.warmUp(double[].class, int[].class);
        int[] ks = {100, 5000, 9000};
        for (int round = 0; round < 2; round++) {
            most = 0;
            for (Shape shape : Shape.values()) {
                double[] keys = (double[]) shape.surrounded(Kind.DOUBLE, 50_000, 1);
                double[] copy = keys.clone();
                double[] other = keys.clone();
                int[] values = new int[keys.length];
                long before = Inside.allocatedBytes();
                VectorSort.sort(keys);
                VectorSort.sortByKey(copy, values);
                VectorSort.select(other, ks);
                VectorSort.sortSegments(other, ks);
                most = Math.max(most, Inside.allocatedBytes() - before);
            }
        }
        System.out.println("allocated: " + most + ".");
    }

    /** Prints the most bytes that a stable order of up to 4,096 keys allocates once warm, and those for each key of a long one. */
    static void stableOrders() throws Exception {
        System.out.println("vectors: "
                + (VectorSort.warmUp(double[].class)
                        && VectorSort.warmUp(float[].class)
                        && VectorSort.warmUp(double[].class, int[].class)
                        && VectorSort.warmUp(long[].class)));
        Literals.intern();
        long most = 0;
        for (int round = 0; round < 2; round++) {
            most = 0;
            for (Shape shape : Shape.values()) {
                for (int length : new int[] {5, 100, 1050, 4096}) {
                    most = Math.max(most, bytesOfStableOrders(shape, length));
                }
            }
        }
        bytesOfStableOrders(Shape.AROUND_ZERO, 200_000);
        System.out.println("allocated: " + most + ", and " + bytesOfStableOrders(Shape.AROUND_ZERO, 200_000) / 200_000);
    }

    private static long bytesOfStableOrders(Shape shape, int length) {
        double[] doubles = (double[]) shape.surrounded(Kind.DOUBLE, length, 1);
        float[] floats = (float[]) shape.surrounded(Kind.FLOAT, length, 1);
        int[] indexes = new int[doubles.length];
        long before = Inside.allocatedBytes();
        VectorSort.argsort(doubles, Input.MARGIN, Input.MARGIN + length, indexes);
        VectorSort.argsortDescending(floats, Input.MARGIN, Input.MARGIN + length, indexes);
        VectorSort.stableSortByKey(doubles, indexes, Input.MARGIN, Input.MARGIN + length);
        return Inside.allocatedBytes() - before;
    }

    /** Prints the bytes that a task on a new virtual thread allocates beyond those with {@code Arrays.sort}. */
    static void virtualThreads() throws Exception {
        ExecutorService threads = (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
        Future<Boolean> ready = threads.submit(() -> VectorSort.warmUp(long[].class));
        Scenarios.waitFor(() -> ready.isDone() || Scenarios.isWarming());
        System.out.println("on a platform thread: " + Scenarios.isWarming());
        System.out.println("ready: " + ready.get());
        bytesPerTask(threads, VectorSort::sort);
        long extra = bytesPerTask(threads, VectorSort::sort) - bytesPerTask(threads, Arrays::sort);
        LongBitonic.warmUp();
        Consumer<long[]> padded = keys -> LongBitonic.sort(keys, 0, 100);
        System.out.println("extra: "
                + Math.max(
                        extra, bytesPerTask(threads, padded) - bytesPerTask(threads, keys -> Arrays.sort(keys, 0, 3))));
    }

    /** Throws all compiled code away, by starting a flight recording on JDK 17, and goes on sorting. */
    static void flushedCode() throws Exception {
        System.out.println("ready: " + VectorSort.warmUp(long[].class));
        long[] keys = new SplittableRandom(1).longs(100_000).toArray();
        ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "jfrStart",
                        new Object[] {new String[0]},
                        new String[] {String[].class.getName()});
        VectorSort.sort(keys.clone());
        System.out.println("after: " + VectorSort.status());
        Scenarios.waitFor(() -> VectorSort.status().isVectorized());
        System.out.println("later: " + VectorSort.status());
    }

    private static long bytesPerTask(ExecutorService threads, Consumer<long[]> sort) throws Exception {
        int tasks = 20_000;
        long[] keys = new SplittableRandom(1).longs(700).toArray();
        Object bean = ManagementFactory.getThreadMXBean();
        var total = com.sun.management.ThreadMXBean.class.getMethod("getTotalThreadAllocatedBytes");
        long before = (Long) total.invoke(bean);
        for (int i = 0; i < tasks; i++) {
            threads.submit(() -> sort.accept(keys.clone())).get();
        }
        return ((Long) total.invoke(bean) - before) / tasks;
    }

    /** Prints how many threads sorting starts, and then what a warm-up on the caller achieves. */
    static void threads() throws ReflectiveOperationException {
        int before = Thread.getAllStackTraces().size();
        long started = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
        Inside.pretendMuchWork(Gates.ofInt());
        System.out.println(VectorSort.status());
        boolean ready = VectorSort.warmUp(int[].class);
        System.out.println("started: " + (ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() - started)
                + " beside " + before + ", ready: " + ready);
    }

    /** Interrupts the warm-up thread while five types wait for it. */
    static void interrupt() throws Exception {
        for (SortsmithGate gate :
                List.of(Gates.ofInt(), Gates.ofLong(), Gates.ofFloat(), Gates.ofDouble(), Gates.ofLongLong())) {
            Inside.pretendMuchWork(gate);
        }
        Thread thread = Thread.getAllStackTraces().keySet().stream()
                .filter(any -> any.getName().startsWith("sortsmith"))
                .findFirst()
                .orElseThrow();
        thread.interrupt();
        thread.join();
        System.out.println("ended: " + VectorSort.status());
        System.out.println("later: " + VectorSort.warmUp(int[].class));
    }
}
