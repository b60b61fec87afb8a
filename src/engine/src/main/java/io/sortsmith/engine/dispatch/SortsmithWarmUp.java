package io.sortsmith.engine.dispatch;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.SortsmithSource.Nullable;
import io.sortsmith.engine.jvm.SortsmithModule;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Takes the code behind a gate from scalar to vector, and back for a while if the JVM throws the compiled code away. It
 * works in short steps, which any thread can take. Its callers have made sure that there is stack and heap to spare.
 */
@SortsmithSource.Generated
public final class SortsmithWarmUp implements SortsmithWarming, SortsmithJob {
    /** Where a warm-up stands. */
    public enum State {
        /** More work, or a call of {@code warmUp}, takes it further. */
        COLD,
        /** Only a call of {@code warmUp} starts it. */
        WAITING,
        WARMING,
        VECTOR,
        /** Only a call of {@code warmUp} tries again. */
        GAVE_UP,
        /** Vector code can never serve in this JVM. */
        REFUSED
    }

    /** A lost race uses up so much of the patience. The code is compiled, so little can still change. */
    private static final long NANOS_PER_LOSS = 20_000_000;

    private final SortsmithCode code;
    private final SortsmithTerms terms;
    private final SortsmithLoading loading;

    /** It is held for a step. A monitor would pin the carrier of a virtual thread, and its wait could not be interrupted. */
    private final ReentrantLock lock = new ReentrantLock();

    private volatile State state = State.COLD;
    private volatile String failure = "";
    private volatile @Nullable SortsmithWatch watch;
    private @Nullable SortsmithProgress progress;
    private boolean raced;

    SortsmithWarmUp(SortsmithCode code, SortsmithTerms terms) {
        this.code = code;
        this.terms = terms;
        loading = new SortsmithLoading(code, terms);
    }

    /** Returns where it stands now. */
    public State state() {
        return state;
    }

    /** Says why it gave up or is not running, or returns an empty text. */
    public String failure() {
        return failure;
    }

    @Override
    public boolean isLoaded() {
        return loading.width != 0 || state == State.REFUSED;
    }

    @Override
    public int width() {
        if (!isLoaded()) {
            lock.lock();
            try {
                for (boolean goesOn = true; goesOn && !isLoaded(); ) {
                    goesOn = step(false);
                }
            } finally {
                lock.unlock();
            }
        }
        return state == State.REFUSED || state == State.GAVE_UP ? 0 : loading.width;
    }

    @Override
    public void force() {
        if (width() != 0) {
            settle(State.VECTOR, "");
        } else {
            terms.refuse(failure);
        }
    }

    @Override
    public boolean advance() {
        if (terms.callersPay()) {
            pay();
        } else {
            request();
        }
        return terms.callersPay();
    }

    /** Takes one step, unless another thread is at it. */
    private void pay() {
        if (lock.tryLock()) {
            try {
                if (isOpen()) {
                    step(true);
                }
            } finally {
                lock.unlock();
            }
        }
    }

    /** Has the thread do the work, if there may be one. */
    private synchronized void request() {
        if (state != State.COLD) {
            return;
        }
        String obstacle = SortsmithModule.obstacle();
        if (!obstacle.isEmpty()) {
            settle(State.REFUSED, obstacle);
        } else if (!terms.threadObstacle().isEmpty()) {
            settle(State.WAITING, terms.threadObstacle());
        } else if (terms.handToThread(this)) {
            settle(State.WARMING, "");
        } else {
            settle(State.COLD, "no thread could be started; call warmUp");
        }
    }

    /** Takes steps until the choice is made, or the thread is interrupted. Under forced terms it only compiles the code. */
    @Override
    public void run() {
        try {
            for (boolean first = true, goesOn = true; goesOn; first = false) {
                long rest = 0;
                lock.lockInterruptibly();
                try {
                    goesOn = resume(first) && step(false);
                    if (progress != null) {
                        rest = progress.restNanos();
                        progress.spend(rest);
                    }
                } finally {
                    lock.unlock();
                }
                LockSupport.parkNanos(rest);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stop(State.COLD, "the warm-up was interrupted; call warmUp");
        }
    }

    @Override
    public void fail(Throwable cause) {
        stop(
                cause instanceof VirtualMachineError ? State.COLD : State.GAVE_UP,
                "the warm-up ended with " + cause + "; call warmUp");
    }

    @Override
    public boolean staysWarm(long keys) {
        SortsmithWatch watching = watch;
        if (watching == null || !watching.isCheckDue(keys) || !lock.tryLock()) {
            return true;
        }
        try {
            if (state != State.VECTOR || watching.isStillCompiled()) {
                return true;
            }
            settle(State.COLD, "its compiled code was thrown away; call warmUp");
            return false;
        } finally {
            lock.unlock();
        }
    }

    private boolean isOpen() {
        return state == State.COLD || state == State.WARMING;
    }

    /** Returns whether a step should be taken. Only a thread's first step takes up what has been given up. */
    private synchronized boolean resume(boolean first) {
        if (state == State.COLD || (first && (state == State.WAITING || state == State.GAVE_UP))) {
            settle(State.WARMING, "");
        }
        return state == State.WARMING || (state == State.VECTOR && terms.isForced());
    }

    /** Returns whether another step should follow. */
    private boolean step(boolean gently) {
        try {
            SortsmithTrial trial = loading.trial();
            if (trial != null) {
                return train(trial);
            }
            String refusal = loading.advance(gently);
            if (refusal.isEmpty()) {
                return true;
            }
            settle(State.REFUSED, refusal);
        } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
            settle(State.REFUSED, SortsmithModule.explain(e));
        } catch (VirtualMachineError e) {
            stop(State.COLD, "the warm-up ran out of memory or stack; more work starts it again, and so does warmUp");
        }
        return false;
    }

    private boolean train(SortsmithTrial trial) {
        SortsmithProgress own = progress != null ? progress : new SortsmithProgress(trial);
        progress = own;
        boolean compiled = own.runBatch();
        if (terms.isForced()) {
            return !compiled && !own.isHopeless();
        }
        if (compiled) {
            race(trial, own);
        }
        if (isOpen() && own.isHopeless()) {
            settle(
                    State.GAVE_UP,
                    raced
                            ? "its kernels are compiled, but scalar code was quicker; call warmUp to race them again"
                            : "its kernels were never compiled; check that C2 compiles vector intrinsics and has code"
                                    + " cache left, and call warmUp");
        }
        progress = isOpen() ? own : null;
        return isOpen();
    }

    private void race(SortsmithTrial trial, SortsmithProgress own) {
        raced = true;
        if (!trial.agreesWithScalarCode()) {
            settle(
                    State.REFUSED,
                    "vector code gave a wrong result in the warm-up, so it never serves; please report this JDK and processor");
        } else if (trial.beatsScalarCode()) {
            watch = new SortsmithWatch(trial);
            settle(State.VECTOR, "");
        } else {
            own.spend(NANOS_PER_LOSS);
        }
    }

    /** Ends the work, unless another thread has finished it. */
    private synchronized void stop(State outcome, String why) {
        if (isOpen()) {
            settle(outcome, why);
        }
    }

    private synchronized void settle(State outcome, String why) {
        code.serve(outcome == State.VECTOR ? loading.width : 0, outcome != State.COLD && outcome != State.WARMING);
        failure = why;
        state = outcome;
    }
}
