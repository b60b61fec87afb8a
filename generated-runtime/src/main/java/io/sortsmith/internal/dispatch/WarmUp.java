package io.sortsmith.internal.dispatch;

import io.sortsmith.internal.backend.VectorSetup;
import io.sortsmith.internal.backend.Vectorizer;
import io.sortsmith.internal.policy.Route;
import io.sortsmith.internal.policy.Routes;
import io.sortsmith.internal.policy.Settings;
import io.sortsmith.internal.scratch.Pool;
import io.sortsmith.kernels.internal.jvm.SortsmithBytes;
import io.sortsmith.kernels.internal.jvm.SortsmithModule;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Takes one type from scalar to vector code, and back for a while if the JVM throws the compiled code away. */
final class WarmUp<K, V> implements WarmUpThread.Job {
    enum State {
        /** More work, or a call of {@code warmUp}, starts a warm-up. */
        COLD,
        WARMING,
        VECTOR,
        /** Only a call of {@code warmUp} tries again. */
        GAVE_UP,
        /** Vector code can never serve in this JVM. */
        REFUSED
    }

    private final Pool<K, V> pool;
    private final Route<K, V> scalar;
    private final Vectorizer<K, V> vectorizer;
    private final WarmUpThread thread;

    /** No monitor, which would pin the carrier of a virtual thread for seconds. */
    private final ReentrantLock lock = new ReentrantLock();

    private volatile State state = State.COLD;
    private volatile String failure = "";
    private volatile @Nullable Compilation<K, V> compiled;
    private @Nullable Route<K, V> vector;

    /** The pool has its scalar route. */
    WarmUp(Pool<K, V> pool, Vectorizer<K, V> vectorizer, WarmUpThread thread) {
        this.pool = pool;
        this.vectorizer = vectorizer;
        this.thread = thread;
        scalar = Routes.scalar(
                pool.route().backend(), !pool.type.hasValues && Platform.JVM.sortsNatively(pool.type.keyBits));
        pool.setRoute(scalar);
    }

    String name() {
        return pool.type.name;
    }

    State state() {
        return state;
    }

    /** Why the type gave up or is still cold; or empty. */
    String failure() {
        return failure;
    }

    /** Has the background thread do the work if there may be one, after a call on so many keys has had a head start. */
    void request(int length) {
        if (Platform.QUICK_OBSTACLE.isEmpty() && Platform.backgroundObstacle().isEmpty() && lock.tryLock()) {
            try {
                if (state == State.COLD) {
                    state = State.WARMING;
                    if (!thread.request(this, length)) {
                        settle(State.COLD, "no thread could be started; call VectorSort.warmUp");
                    }
                }
            } finally {
                lock.unlock();
            }
        }
    }

    @Override
    public void run() {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return;
        }
        try {
            if (state != State.VECTOR && state != State.REFUSED) {
                String problem = Platform.obstacle(pool.type);
                if (problem.isEmpty()) {
                    state = State.WARMING;
                    whereBytesAreCounted(this::compile);
                } else {
                    settle(State.REFUSED, problem);
                }
            }
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void fail(Throwable cause) {
        if (state != State.VECTOR) {
            settle(
                    cause instanceof InterruptedException || cause instanceof VirtualMachineError
                            ? State.COLD
                            : State.GAVE_UP,
                    "the warm-up ended with " + cause + "; call VectorSort.warmUp");
        }
    }

    /** Warms up on the caller, to the end even if the caller is interrupted. In vector mode that only compiles the code. */
    boolean runForCaller() {
        boolean interrupted = false;
        do {
            interrupted |= Thread.interrupted();
            if (Settings.VECTOR) {
                whereBytesAreCounted(() -> new Compilation<>(vectorRoute(), scalar).compile());
            } else {
                run();
            }
        } while (Thread.currentThread().isInterrupted());
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return state == State.VECTOR;
    }

    /** For vector mode. */
    void force() {
        lock.lock();
        try {
            String problem = Platform.obstacle();
            try {
                if (problem.isEmpty() && state != State.VECTOR) {
                    pool.setRoute(vectorRoute());
                    state = State.VECTOR;
                }
            } catch (LinkageError e) {
                problem = SortsmithModule.explain(e);
            }
            if (!problem.isEmpty()) {
                throw new IllegalStateException("-Dsortsmith.mode=vector is set, but " + problem);
            }
        } finally {
            lock.unlock();
        }
    }

    /** Returns false, having gone back to scalar code, if the vector code turns out to be no longer compiled. */
    boolean staysWarm(int length) {
        Compilation<K, V> watched = compiled;
        if (watched == null || !watched.isCheckDue(length) || !lock.tryLock()) {
            return true;
        }
        try {
            if (state != State.VECTOR || watched.isStillCompiled()) {
                return true;
            }
            pool.setRoute(scalar);
            settle(State.COLD, "its compiled code was thrown away; call VectorSort.warmUp");
            request(length);
            return false;
        } finally {
            lock.unlock();
        }
    }

    /** A virtual thread cannot count its bytes. Going by time alone ends too soon where the JIT is busy, so it borrows a thread. */
    private void whereBytesAreCounted(Runnable work) {
        if (SortsmithBytes.allocated() < 0
                && ModuleLayer.boot().findModule("jdk.management").isPresent()
                && !Settings.MANUAL_WARM_UP) {
            thread.runAndWait(work);
        } else {
            work.run();
        }
    }

    private void compile() {
        try {
            Compilation<K, V> compilation = new Compilation<>(vectorRoute(), scalar);
            if (compilation.compile()) {
                compiled = compilation;
                pool.setRoute(vectorRoute());
                settle(State.VECTOR, "");
            } else if (Thread.currentThread().isInterrupted()) {
                settle(State.COLD, "the warm-up was interrupted; call VectorSort.warmUp");
            } else if (compilation.wasRaced()) {
                settle(
                        State.GAVE_UP,
                        "its kernels are compiled, but scalar code was quicker; call VectorSort.warmUp to race them again");
            } else {
                settle(
                        State.GAVE_UP,
                        "its kernels were never compiled; check that C2 compiles vector intrinsics and has code cache left, and call VectorSort.warmUp");
            }
        } catch (Compilation.WrongResult e) {
            settle(
                    State.REFUSED,
                    "vector code gave a wrong result in the warm-up, so it never serves; please report this JDK and processor");
        } catch (LinkageError | RuntimeException e) {
            settle(State.REFUSED, SortsmithModule.explain(e));
        } catch (VirtualMachineError e) {
            settle(
                    State.COLD,
                    "the warm-up ran out of memory or stack; it starts again after more work, or when you call VectorSort.warmUp");
        }
    }

    private void settle(State outcome, String why) {
        failure = why;
        state = outcome;
    }

    private Route<K, V> vectorRoute() {
        Route<K, V> made = vector;
        if (made == null) {
            VectorSetup setup = Platform.setup();
            setup.install();
            made = Routes.vector(vectorizer.vectorize(scalar.backend()), setup);
            vector = made;
        }
        return made;
    }
}
