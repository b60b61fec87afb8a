package io.sortsmith;

import io.sortsmith.internal.dispatch.Inside;
import io.sortsmith.kernels.internal.dispatch.SortsmithTerms;
import io.sortsmith.kernels.v512.IntBitonic;
import io.sortsmith.kernels.v512.IntBitonic16v;
import io.sortsmith.kernels.v512.IntIntBitonic;
import io.sortsmith.networks.FloatMedian9;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * Calls generated classes with too little stack or heap, and then with more and more, for {@link ChildJvm}. The first
 * call that gets as far as a class's initialiser is therefore the one with the least room for it.
 */
final class HeadroomScenarios {
    private static final int FRAMES_BETWEEN_CALLS = 8;
    private static final int SWEPT_FRAMES = 6000;

    private static final int[] RANDOM = new SplittableRandom(1).ints(9000).toArray();
    private static final int[] KEYS = new int[RANDOM.length];
    private static final int[] VALUES = new int[RANDOM.length];
    private static final float[] NINE = new float[9];

    private HeadroomScenarios() {}

    /** If {@code paying}, the classes have sorted so much that each call takes a step of the warm-up. */
    static void sweep(boolean stack, boolean paying) throws Exception {
        // Loading a class takes more stack than most initialisers do, and so would shield them. None is initialised
        // here.
        Kernels.loadWithoutInitialising(
                ".*(kernels|networks).internal.(?!.*(Long|Double|Short|Char|Byte[A-Z]|v128|v512)).*");
        for (Class<?> owner : List.of(IntBitonic.class, IntIntBitonic.class, IntBitonic16v.class, FloatMedian9.class)) {
            if (paying) {
                pretendMuchWork(owner);
            }
        }
        if (stack && paying) {
            // So would the first look at the JVM's options shield the Vector API.
            new SortsmithTerms().obstacle();
            new io.sortsmith.networks.internal.dispatch.SortsmithTerms().obstacle();
            Inside.allocatedBytes();
        }
        if (stack) {
            Thread thread = new Thread(null, HeadroomScenarios::descend, "small", 1 << 20);
            thread.start();
            thread.join();
        } else {
            fillAndFreeTheHeap();
        }
        for (int call = 0; call < 5; call++) {
            call(call);
        }
        Class.forName("jdk.incubator.vector.IntVector");
        Class.forName("jdk.incubator.vector.VectorOperators");
        System.out.println("threads: " + (ManagementFactory.getThreadMXBean().getThreadCount() > 0) + ", sorted: "
                + IntStream.range(1, 256).allMatch(i -> KEYS[i - 1] <= KEYS[i]) + ", accelerated: "
                + (IntBitonic.isAccelerated() && IntIntBitonic.isAccelerated() && IntBitonic16v.isAccelerated()));
    }

    /** Returns how many frames lie below this one. */
    @SuppressWarnings("InfiniteRecursion")
    private static int descend() {
        int below;
        try {
            below = descend();
        } catch (StackOverflowError end) {
            return 0;
        }
        if (below < SWEPT_FRAMES && below % FRAMES_BETWEEN_CALLS == 0) {
            attempt();
        }
        return below + 1;
    }

    private static void fillAndFreeTheHeap() {
        byte[][] ballast = new byte[1 << 12][];
        int count = 0;
        try {
            for (; ; count++) {
                ballast[count] = new byte[1 << 14];
            }
        } catch (OutOfMemoryError full) {
            for (int freed = 0; freed < 600; freed++) {
                ballast[--count] = null;
                if (freed < 100 || freed % 10 == 0) {
                    attempt();
                }
            }
        }
    }

    private static void attempt() {
        for (int call = 0; call < 5; call++) {
            try {
                call(call);
            } catch (StackOverflowError | OutOfMemoryError tooLittle) {
                // Only a later call has to succeed.
            }
        }
    }

    private static void call(int number) {
        System.arraycopy(RANDOM, 0, KEYS, 0, KEYS.length);
        switch (number) {
            case 0 -> IntBitonic.sort(KEYS);
            case 1 -> IntIntBitonic.sort(KEYS, VALUES);
            case 2 -> FloatMedian9.select(NINE, 0);
            case 3 -> FloatMedian9.isAccelerated();
            default -> IntBitonic16v.sort(KEYS, 0);
        }
    }

    private static void pretendMuchWork(Class<?> owner) throws ReflectiveOperationException {
        Method gate = owner.getDeclaredMethod("gate");
        gate.setAccessible(true);
        Class<?> type = gate.getReturnType();
        while (!type.getSimpleName().equals("SortsmithGate")) {
            type = type.getSuperclass();
        }
        Field served = type.getDeclaredField("served");
        served.setAccessible(true);
        served.setLong(gate.invoke(null), TimeUnit.HOURS.toNanos(1));
    }
}
