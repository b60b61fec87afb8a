package io.sortsmith;

import io.sortsmith.internal.arrays.Sorts;
import io.sortsmith.internal.dispatch.Gates;
import io.sortsmith.internal.dispatch.Inside;
import io.sortsmith.kernels.internal.dispatch.SortGate;
import io.sortsmith.kernels.v512.IntBitonic;
import java.lang.ref.WeakReference;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The programs that {@link ChildJvm} runs. They use no test library. */
public final class Scenarios {
    private static final long PATIENCE_NANOS = 120_000_000_000L;

    private Scenarios() {}

    public static void main(String[] arguments) throws Exception {
        switch (arguments[0]) {
            case "small" -> small();
            case "tiny" -> VectorSort.sort(new Random(1).longs(10_000).toArray());
            case "busy" -> busy();
            case "forced" -> forced();
            case "warm" -> System.out.println(VectorSort.warmUp(int[].class) + " " + sortedStatus(5000));
            case "switch" -> switchOverUnderThreads();
            case "unload" -> unload();
            case "mixed" -> mixed();
            case "second" -> {
                System.out.println("long: " + VectorSort.warmUp(long[].class));
                System.out.println("int: " + VectorSort.warmUp(int[].class));
            }
            case "outliers" -> outliers();
            case "even-kernels" -> runEveryOtherKernel(0);
            case "odd-kernels" -> runEveryOtherKernel(1);
            case "hidden" -> behindALoaderThatHidesTheModule();
            case "long-route" -> longRoute();
            case "threads" -> ApplicationScenarios.threads();
            case "interrupt" -> ApplicationScenarios.interrupt();
            case "generated" -> GeneratedScenarios.sortOnce();
            case "generated-warm" -> GeneratedScenarios.warmUp();
            case "selector-warm" -> GeneratedScenarios.warmUpASelector();
            case "generated-paying" -> GeneratedScenarios.payAsTheyGo();
            case "generated-interrupt" -> GeneratedScenarios.interruptASecondWarmUp();
            case "generated-thread" -> GeneratedScenarios.leaveItToTheThread();
            case "generated-pairs" -> GeneratedScenarios.sortWarmPairs();
            case "stack", "stack-paying", "heap", "heap-paying" ->
                HeadroomScenarios.sweep(arguments[0].startsWith("stack"), arguments[0].endsWith("paying"));
            case "little-heap" -> ApplicationScenarios.mergeInALittleHeap(false);
            case "full-heap" -> ApplicationScenarios.mergeInALittleHeap(true);
            case "allocation" -> ApplicationScenarios.allocation();
            case "stable" -> ApplicationScenarios.stableOrders();
            case "virtual" -> ApplicationScenarios.virtualThreads();
            case "flushed" -> ApplicationScenarios.flushedCode();
            default -> throw new IllegalArgumentException(arguments[0]);
        }
    }

    /** Sorts millions of keys, but for less than a second. */
    private static void small() {
        long start = System.nanoTime();
        for (int i = 0; System.nanoTime() - start < 800_000_000; i++) {
            VectorSort.sort(new Random(i).ints(50_000).toArray());
            VectorSort.argsort(new Random(i).doubles(100).toArray());
            IntBitonic.sort(new Random(i).ints(1000).toArray());
        }
        System.out.println("warming: " + isWarming());
    }

    /** Has sorted enough to be worth warming up, and ends without waiting for that. */
    private static void busy() throws ReflectiveOperationException {
        Inside.pretendMuchWork(Gates.ofInt());
        System.out.println(sortedStatus(3000));
    }

    private static void forced() {
        int[] keys = {-1, 2, 1};
        try {
            VectorSort.sortUnsigned(keys);
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage() + " " + Arrays.toString(keys));
        }
    }

    private static Status sortedStatus(int length) {
        Rows rows = new Rows(Kind.INT, null, Input.RANDOM, length, 1);
        VectorSort.sort((int[]) rows.keys, rows.from, rows.to);
        rows.assertSorted(false);
        return VectorSort.status();
    }

    /** Each thread rewrites its own range all the time, so a neighbour's stray write would show. */
    private static void switchOverUnderThreads() throws Exception {
        int length = 333;
        int[] shared = new int[3 * length];
        long start = System.nanoTime();
        List<Callable<Integer>> tasks = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            int from = i * length;
            tasks.add(() -> {
                Random random = new Random(from);
                for (int after = 0; after < 3000 && System.nanoTime() - start < PATIENCE_NANOS; ) {
                    int[] own = random.ints(length).toArray();
                    System.arraycopy(own, 0, shared, from, length);
                    VectorSort.sort(shared, from, from + length);
                    Arrays.sort(own);
                    if (!Arrays.equals(own, 0, length, shared, from, from + length)) {
                        throw new AssertionError("wrong result at " + from);
                    }
                    after += Gates.ofInt().pool().route().backend.isVector() ? 1 : 0;
                }
                return from;
            });
        }
        for (Future<Integer> result : new ForkJoinPool(3).invokeAll(tasks)) {
            result.get();
        }
        waitFor(() -> !isWarming());
        System.out.println(VectorSort.status());
    }

    private static void unload() throws Exception {
        WeakReference<ClassLoader> loader = useInOwnLoader();
        waitFor(() -> {
            System.gc();
            return loader.get() == null;
        });
        System.out.println("unloaded");
    }

    private static void behindALoaderThatHidesTheModule() throws Exception {
        URL[] classes = {Path.of("target/classes").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(classes, ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.startsWith("jdk.incubator.")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
            }
        }) {
            System.out.println(loader.loadClass("io.sortsmith.VectorSort")
                    .getMethod("status")
                    .invoke(null));
        }
    }

    private static void longRoute() throws ReflectiveOperationException {
        Inside.pretendMuchWork(Gates.ofLong());
        System.out.println(
                "to the JDK: " + Gates.ofLong().pool().route().handover.takesLength(100));
    }

    private static WeakReference<ClassLoader> useInOwnLoader() throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {Path.of("target/classes").toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            Class<?> sort = loader.loadClass("io.sortsmith.VectorSort");
            while (!isWarming()) {
                sort.getMethod("sort", int[].class)
                        .invoke(null, new Random(1).ints(2_000_000).toArray());
            }
            waitFor(() -> !isWarming());
            sort.getMethod("sort", int[].class)
                    .invoke(null, new Random(1).ints(1000).toArray());
            System.out.println(sort.getMethod("status").invoke(null));
            return new WeakReference<>(loader);
        }
    }

    /** Warms up every back end after other species were used, then counts what new sizes and shapes allocate. */
    private static void mixed() throws Exception {
        for (int i = 0; i < 6000; i++) {
            io.sortsmith.kernels.v128.FloatBitonic1v.sort(new float[4], 0);
            io.sortsmith.kernels.v256.IntIntBitonic1v.sort(new int[8], new int[8], 0);
            io.sortsmith.kernels.v128.LongLongBitonic1v.sort(new long[2], new long[2], 0);
            io.sortsmith.kernels.v256.DoubleBitonic1v.sort(new double[4], 0);
        }
        boolean ready =
                VectorSort.warmUp(short[].class) && VectorSort.warmUp(char[].class) && VectorSort.warmUp(byte[].class);
        for (Kind keys : Kind.WIDE) {
            ready &= VectorSort.warmUp(keys.type.arrayType());
            for (Kind values : Kind.WIDE) {
                ready &= VectorSort.warmUp(keys.type.arrayType(), values.type.arrayType());
            }
        }
        Literals.intern();
        long most = 0;
        for (Method gate : Gates.class.getDeclaredMethods()) {
            if (gate.getName().matches("of.*(?<!Buffer)")) {
                most = Math.max(most, mostAllocated((SortGate<?, ?>) gate.invoke(null)));
            }
        }
        System.out.println("\nresult: " + ready + " " + most + " " + VectorSort.status());
    }

    /** Warms up doubles alone, and lists the lengths at which keys with an outlier then meet a kernel that is not compiled. */
    private static void outliers() throws Exception {
        boolean ready = VectorSort.warmUp(double[].class);
        Literals.intern();
        List<Integer> cold = new ArrayList<>();
        for (int length = 17; length <= 256; length++) {
            double[] keys = new Random(length).doubles(length, 1, 1.001).toArray();
            keys[1] = Double.MAX_VALUE;
            if (allocated(Gates.ofDouble(), keys, 0, length) > 0) {
                cold.add(length);
            }
        }
        System.out.println("ready: " + ready + ", cold: " + cold);
    }

    private static <K, V> long mostAllocated(SortGate<K, V> gate) {
        Kind kind = Kind.of(gate.pool().type.newKeys(0).getClass());
        long most = 0;
        for (Input input : EnumSet.range(Input.RANDOM, Input.CLUSTERS)) {
            for (int length : IntStream.concat(
                            IntStream.range(16, 600),
                            IntStream.of(777, 1024, 2048, 9000, input == Input.RANDOM ? 1_000_000 : 20_000))
                    .toArray()) {
                long bytes = allocated(gate, input.surrounded(kind, length, length), Input.MARGIN, length);
                if (bytes > most) {
                    System.out.println(
                            "\nallocated: " + bytes + " for " + length + " of " + gate.pool().type.name + ", " + input);
                }
                most = Math.max(most, bytes);
            }
        }
        return most;
    }

    /** The bytes of a second sort of some keys. The first may load classes and make scratch, but compiles nothing. */
    private static <K, V> long allocated(SortGate<K, V> gate, Object source, int from, int length) {
        K keys = gate.pool().type.newKeys(length);
        V values = gate.pool().type.newValues(length);
        long bytes = 0;
        for (int round = 0; round < 2 && (round == 0 || bytes > 0); round++) {
            System.arraycopy(source, from, keys, 0, length);
            long before = Inside.allocatedBytes();
            Sorts.sort(gate, keys, values, 0, length);
            bytes = Inside.allocatedBytes() - before;
        }
        return bytes;
    }

    private static void runEveryOtherKernel(int first) throws ReflectiveOperationException {
        List<Class<?>> kernels = Kernels.bare();
        for (int next = first; next < kernels.size(); next += 2) {
            for (Method method : kernels.get(next).getDeclaredMethods()) {
                if (Kernels.isEntry(method)) {
                    method.setAccessible(true);
                    // The first number is an offset, and the others are lengths and strides.
                    AtomicInteger ints = new AtomicInteger();
                    Object[] arguments = Stream.of(method.getParameterTypes())
                            .map(type -> type.isArray()
                                    ? Array.newInstance(type.getComponentType(), 4096)
                                    : (Object) (ints.getAndIncrement() == 0 ? 512 : 128))
                            .toArray();
                    for (int i = 0; i < 12; i++) {
                        method.invoke(null, arguments);
                    }
                }
            }
        }
    }

    static boolean isWarming() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().startsWith("sortsmith"));
    }

    static void waitFor(Callable<Boolean> condition) throws Exception {
        for (long start = System.nanoTime(); !condition.call(); Thread.sleep(50)) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new AssertionError("waited in vain");
            }
        }
    }
}
