
/**
  * Decides which code serves one generated class. Vector code is a hundred times slower until the JIT has compiled it,
 * so scalar code serves at first. Its calls earn credit by the time that they take, and now and then a call spends
 * that credit on running the vector code on keys of its own. Once that code is compiled, it takes over. No thread is
 * started.
 *
 * <p>A few fields are shared between threads without a lock. A thread that sees an old value only takes the old code
 * once more, which sorts alike.
 *
 * @param <K> the type of the key array
 * @param <V> the type of a second array
 */
${GENERATED}
public abstract class SortsmithGate<K, V> {
    /** The time that may go into warming up, as a percentage of the time that scalar code has served. */
    private static final int SHARE = 33;

    /** One call is timed in about so many keys. */
    private static final int KEYS_PER_TIMING = 8192;

    /** The credit that it takes to examine the JVM, which loads the management API. */
    private static final long PRICE_OF_EXAMINING = 30_000_000;

    /** The credit that it takes to load the Vector API and the kernels, and to run them once. */
    private static final long PRICE_OF_LOADING = 150_000_000;

    /** The credit that it takes to change to our own scalar code, which is slower than the JDK's until it is compiled. */
    private static final long PRICE_OF_SCALAR_CODE = 300_000_000;

    /** The JDK sorts so few keys by insertion even where it has native code, and a scalar network beats that. */
    private static final int INSERTED_KEYS = 16;

    private static final boolean SKIPS_WAIT = SortsmithJvm.mode().equals("vector");

    /** The width of the vectors that serve now, or 0. */
    public int bits;

    /** The class's own scalar code serves up to this length, and {@code Arrays.sort} beyond it. */
    public int ownUpTo;

    private final Class<K> keyArray;
    private final Class<V> valueArray;
    private final int length;
    private final int laneBits;
    private final boolean shuffles;
    private final int[] widths;

    /** A monitor would pin the carrier of a virtual thread for seconds. */
    private final ReentrantLock lock = new ReentrantLock();

    private boolean examined;
    private boolean mayUseVectors;
    private boolean settled;
    private long keysLeft = SKIPS_WAIT ? 0 : KEYS_PER_TIMING;
    private long lastTiming = System.nanoTime();
    private long credit;

    /** The vector code that is on its way to being compiled, or null. */
    private Training training;

    /**
     * Describes a class.
     *
     * @param length the length of the arrays that {@link #run} and {@link #exercise} get
     * @param shuffles whether the vector code moves lanes
     * @param widths those for which the class has code, widest first
     */
    protected SortsmithGate(Class<K> keyArray, Class<V> valueArray, int length, int laneBits, boolean shuffles, int... widths) {
        this.keyArray = keyArray;
        this.valueArray = valueArray;
        this.length = length;
        this.laneBits = laneBits;
        this.shuffles = shuffles;
        this.widths = widths;
    }

    /** Does the class's job with vectors of a width, or with scalar code for 0. */
    protected abstract void run(int width, K keys, V values);

    /** Calls each method of the vector code once. The offset is 0, or -1 for calls that return at once. */
    protected void exercise(int width, K keys, V values, int offset) {
        if (offset == 0) {
            run(width, keys, values);
        }
    }

    /** Whether {@link #run} has other code for the width 0. */
    protected boolean hasScalarCode() {
        return true;
    }

    /** Precedes a call on so many keys. Returns the time, if the call is to be timed, and else 0. */
    public final long start(long keys) {
        if (settled) {
            return 0;
        }
        keysLeft -= keys + 1;
        return (keysLeft > 0 || skipWait()) ? 0 : (System.nanoTime() | 1);
    }

    /** Follows the call, with what {@link #start} has returned. */
    public final void stop(long start, long keys) {
        if (start != 0) {
            pay(start, keys);
        }
    }

    /** Returns the width that serves now or will once it is compiled, or 0. */
    public final int width() {
        lock.lock();
        try {
            load();
            return training != null ? training.width : bits;
        } finally {
            lock.unlock();
        }
    }

    public final boolean isWarm() {
        skipWait();
        return bits != 0;
    }

    /** Runs the vector code until it is compiled, or until the thread is interrupted. Returns what {@link #width} does. */
    public final int warmUp() {
        lock.lock();
        try {
            load();
            if (training != null && (training.await() || training.isHopeless())) {
                settle(training.isHopeless() ? 0 : training.width);
            }
            return width();
        } finally {
            lock.unlock();
        }
    }

    private boolean skipWait() {
        if (SKIPS_WAIT && !settled) {
            bits = width();
            settled = true;
        }
        return SKIPS_WAIT;
    }

    /** The timed call stands for all keys since the last one. The estimate is at most the time that has passed. */
    private void pay(long start, long keys) {
        long now = System.nanoTime();
        long nanos = now - start - (System.nanoTime() - now);
        if (!lock.tryLock()) {
            return;
        }
        try {
            double served = (double) nanos * (KEYS_PER_TIMING - keysLeft) / (keys + 1);
            credit += Math.max(0, Math.min((long) served, now - lastTiming)) * SHARE / 100;
            while (!settled && credit > price()) {
                advance();
                long later = System.nanoTime();
                credit -= later - now;
                now = later;
            }
        } catch (VirtualMachineError e) {
            // The caller's work is done, and must not fail for want of memory or stack for ours.
            credit = -PRICE_OF_LOADING;
        } finally {
            keysLeft = KEYS_PER_TIMING;
            lastTiming = now;
            lock.unlock();
        }
    }

    private long price() {
        if (!examined) {
            return PRICE_OF_EXAMINING;
        }
        return !mayUseVectors ? PRICE_OF_SCALAR_CODE : training == null ? PRICE_OF_LOADING : 0;
    }

    private void advance() {
        if (!examined) {
            examine();
        } else if (training == null) {
            load();
        } else if (training.runBatch()) {
            settle(training.width);
        } else if (training.isHopeless()) {
            settle(0);
        }
    }

    private void examine() {
        SortsmithJvm jvm = new SortsmithJvm();
        mayUseVectors = SortsmithModule.obstacle().isEmpty() && jvm.compilerObstacle().isEmpty() && jvm.processorObstacle().isEmpty();
        examined = true;
    }

    /** Chooses the width, and runs its code once to see that it links. */
    private void load() {
        if (!examined) {
            examine();
        }
        if (settled || training != null) {
            return;
        }
        try {
            int most = mayUseVectors ? SortsmithVectors.load() : 0;
            for (int width : widths) {
                if (width <= most && (!shuffles || new SortsmithJvm().canShuffle(width / laneBits))) {
                    Training first = new Training(width);
                    first.round();
                    training = first;
                    return;
                }
            }
        } catch (ReflectiveOperationException | LinkageError | RuntimeException doesNotLink) {
            // Scalar code serves for good.
        }
        settle(0);
    }

    private void settle(int width) {
        SortsmithJvm jvm = new SortsmithJvm();
        if (width == 0 && jvm.compilerObstacle().isEmpty()) {
            ownUpTo = jvm.sortsNatively(laneBits) ? INSERTED_KEYS : Integer.MAX_VALUE;
        }
        bits = width;
        training = null;
        settled = true;
    }

    /** The vector code of one width, with keys of its own. */
    private final class Training extends SortsmithProgress {
        private static final int RACES = 5;

        private final int width;
        private final K keys = keyArray.cast(Array.newInstance(keyArray.getComponentType(), length));
        private final V values = valueArray.cast(Array.newInstance(valueArray.getComponentType(), length));
        private int seed;

        Training(int width) {
            this.width = width;
        }

        @Override
        protected void round() {
            exercise(width, keys, values, 0);
            for (int i = 1; i < CALLS_PER_ROUND; i++) {
                exercise(width, keys, values, -1);
            }
        }

        /** The best of a few timings counts, so that a pause decides nothing. */
        @Override
        protected boolean beatsScalarCode() {
            long vector = Long.MAX_VALUE;
            long scalar = Long.MAX_VALUE;
            for (int i = 0; i < RACES && hasScalarCode(); i++) {
                vector = Math.min(vector, time(width));
                scalar = Math.min(scalar, time(0));
            }
            return vector <= scalar;
        }

        /** The keys are new each time, or the processor would learn the branches of scalar code. */
        private long time(int timedWidth) {
            for (int i = 0; i < length; i++) {
                seed = seed * 1664525 + 1013904223;
                if (keys instanceof char[] chars) {
                    chars[i] = (char) (seed >> 24);
                } else {
                    Array.setByte(keys, i, (byte) (seed >> 24));
                }
            }
            long start = System.nanoTime();
            run(timedWidth, keys, values);
            return System.nanoTime() - start;
        }
    }
}
