package io.sortsmith.engine.dispatch;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.SortsmithSource.Nullable;
import io.sortsmith.engine.jvm.SortsmithHeadroom;
import io.sortsmith.engine.jvm.SortsmithJvm;

/**
 * Decides which code serves one class or type. Our scalar code is slower than the JDK's until the JIT has compiled it,
 * and vector code a hundred times slower. So the gate times a few calls, and each further step waits until calls have
 * taken long enough to repay it. Callers that pay for a step spend at most a third of the time that they have sorted.
 *
 * <p>The fields are shared between threads without a lock, and 0 is a right start for each. A thread that sees an old
 * value takes the old code once more, which sorts alike, or it delays a step.
 */
@SortsmithSource.Generated
public abstract class SortsmithGate {
    /** One call is timed in about so many keys. */
    private static final int KEYS_PER_TIMING = 8192;

    /** Even the interpreter is quicker. A call that seems slower has met a pause, which must not stand for other calls. */
    private static final long MOST_NANOS_PER_KEY = 1000;

    /** The time that calls take before the JVM is examined, before our scalar code serves, and before vector code loads. */
    private static final long EXAMINES_AFTER = 150_000_000;

    private static final long SCALAR_CODE_AFTER = 300_000_000;
    private static final long VECTOR_CODE_AFTER = 1_000_000_000;

    /** Callers sort for so many times the length of a step before they pay for the next. */
    private static final int SORTED_PER_PAID = 3;

    /** A thread can fail for a passing reason. It is asked again once calls have taken so many times as long. */
    private static final int RETRY_FACTOR = 4;

    /** Checking that vector code is still compiled would cost such short calls a tenth. Their few kernels recover soon. */
    private static final int LONGEST_UNCHECKED = 64;

    /** The width of the vectors that serve now, or 0. */
    public int bits;

    /** Made when first needed, so that a short program does not load it. */
    private volatile @Nullable SortsmithWarming warmUp;

    private boolean begun;

    /** Whether calls no longer count, and whether that is for good. */
    private boolean settled;

    private boolean pinned;
    private long keysSinceTiming;
    private long lastTiming;

    /** The time that calls have taken, and the time from which the next step is due. */
    private long served;

    private long due;

    /** Loads nothing. */
    protected SortsmithGate() {}

    /** Returns null if there is no vector code. */
    protected abstract @Nullable SortsmithWarming newWarmUp();

    /** Finds out what {@link #prepareScalarCode} has to know about the JVM, so that the two are separate steps. */
    protected void examine() {}

    /** Changes from the JDK's sort to our scalar code. It may be called again, also while vector code serves. */
    protected void prepareScalarCode() {}

    /** Hears of a new {@link #bits}, before callers see it. */
    protected void use(int width) {}

    /** Precedes a call on so many keys. Returns the time if the call is to be timed, and else 0. */
    public final long start(long keys) {
        if (settled && (keys <= LONGEST_UNCHECKED || bits == 0 || staysWarm(keys))) {
            return 0;
        }
        keysSinceTiming += keys + 1;
        if (!begun) {
            begin();
        }
        return keysSinceTiming < KEYS_PER_TIMING || settled ? 0 : System.nanoTime() | 1;
    }

    /** Follows the call, with what {@link #start} has returned. The caller's work is done, so nothing here may reach it. */
    public final void stop(long start, long keys) {
        if (start != 0) {
            try {
                count(start, keys);
            } catch (RuntimeException | Error e) {
                // The same step is tried again later.
                served = due - SCALAR_CODE_AFTER;
            }
        }
    }

    /** Returns the width that serves now or will once it is compiled, or 0. */
    public final int width() {
        SortsmithWarming made = warmUp;
        if (made == null || !made.isLoaded()) {
            made = SortsmithHeadroom.isAmple() ? ownWarmUp() : null;
        }
        return made == null ? 0 : made.width();
    }

    /** Whether vector code serves now. */
    public final boolean isWarm() {
        if (!begun) {
            begin();
        }
        return bits != 0;
    }

    /** Takes all steps that are left, until the thread is interrupted. Returns what {@link #width} does. */
    public final int warmUp() {
        if (!begun) {
            begin();
        }
        if (SortsmithHeadroom.isAmple()) {
            prepareScalarCode();
            served = Math.max(served, VECTOR_CODE_AFTER);
            due = served;
            SortsmithWarming own = ownWarmUp();
            if (own == null) {
                serve(0, true);
            } else {
                own.run();
            }
        }
        return width();
    }

    /** Returns null until vector code has been thought of. */
    public final @Nullable SortsmithWarming warmUpSoFar() {
        return warmUp;
    }

    /** Has the vector code of a width serve, or scalar code for 0. Unless that is final, further calls lead to a warm-up. */
    public final void serve(int width, boolean isFinal) {
        if (!pinned) {
            use(width);
            bits = width;
            // Under forced terms, each call has to begin anew until one has got its answer.
            settled = isFinal && !SortsmithJvm.forcesVectors();
        }
    }

    /** Whether calls no longer count. */
    protected final boolean isSettled() {
        return settled;
    }

    /** Keeps the code that serves now for good. */
    protected final void pin() {
        pinned = true;
        settled = true;
        begun = true;
    }

    private void begin() {
        if (!SortsmithJvm.forcesVectors()) {
            due = Math.max(due, EXAMINES_AFTER);
            lastTiming = System.nanoTime();
            begun = true;
        } else if (SortsmithHeadroom.isAmple()) {
            prepareScalarCode();
            SortsmithWarming own = ownWarmUp();
            if (own != null) {
                own.force();
            }
            pin();
        }
    }

    /** The timed call stands for all keys since the last one. The estimate is at most the time that has passed. */
    private void count(long start, long keys) {
        long now = System.nanoTime();
        long nanos = now - start - (System.nanoTime() - now);
        double perKey = Math.min((double) nanos / (keys + 1), MOST_NANOS_PER_KEY);
        served += Math.max(0, Math.min((long) (perKey * keysSinceTiming), now - lastTiming));
        keysSinceTiming = 0;
        // Only a long call pays for several steps.
        for (long paid = 0; begun && !settled && served >= due && paid * SORTED_PER_PAID <= nanos; ) {
            if (!SortsmithHeadroom.isAmple()) {
                break;
            }
            advance();
            paid = System.nanoTime() - now;
        }
        lastTiming = System.nanoTime();
    }

    private void advance() {
        if (due < SCALAR_CODE_AFTER) {
            examine();
            due = SCALAR_CODE_AFTER;
        } else if (due < VECTOR_CODE_AFTER) {
            prepareScalarCode();
            due = VECTOR_CODE_AFTER;
        } else {
            long start = System.nanoTime();
            SortsmithWarming own = ownWarmUp();
            if (own == null) {
                serve(0, true);
            } else if (own.advance()) {
                due += SORTED_PER_PAID * (System.nanoTime() - start);
            } else {
                due = RETRY_FACTOR * served;
            }
        }
    }

    private boolean staysWarm(long keys) {
        SortsmithWarming made = warmUp;
        try {
            if (pinned || made == null || made.staysWarm(keys)) {
                return true;
            }
        } catch (VirtualMachineError e) {
            return true;
        }
        // This very call takes the first step.
        keysSinceTiming = KEYS_PER_TIMING;
        due = served;
        return false;
    }

    private @Nullable SortsmithWarming ownWarmUp() {
        SortsmithWarming made = warmUp;
        return made != null ? made : makeWarmUp();
    }

    private synchronized @Nullable SortsmithWarming makeWarmUp() {
        SortsmithWarming made = warmUp != null ? warmUp : newWarmUp();
        warmUp = made;
        return made;
    }
}
