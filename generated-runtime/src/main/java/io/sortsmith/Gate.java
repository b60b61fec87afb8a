package io.sortsmith;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The one place that decides between scalar and vector code, for one pair of array types. Every operation passes
 * through {@link #enter}. Vector code is a hundred times slower until the JIT has compiled it, so callers get the
 * scalar back end until a {@link Drill} has shown that it has.
 */
final class Gate<K, V> {
    /** Keys seen before warming up, which costs seconds of one core. Fewer switches sooner, also where it never pays. */
    private static final int WORTH_WARMING = 500_000;

    private static final List<Gate<?, ?>> ALL = new ArrayList<>();

    enum State {
        COLD,
        WARMING,
        VECTOR,
        GAVE_UP
    }

    final ScalarBackend<K, V> scalar;
    private volatile Backend<K, V> current;
    private final AtomicReference<State> state = new AtomicReference<>(State.COLD);
    private volatile String failure = "";

    /** Racy: a lost update only delays the start. */
    private int work;

    private Gate(ScalarBackend<K, V> scalar) {
        this.scalar = scalar;
        current = scalar;
    }

    static <K, V> Gate<K, V> of(ScalarBackend<K, V> scalar) {
        Gate<K, V> gate = new Gate<>(scalar);
        synchronized (ALL) {
            ALL.add(gate);
        }
        return gate;
    }

    /** The gates of the types used so far. */
    static List<Gate<?, ?>> all() {
        synchronized (ALL) {
            return new ArrayList<>(ALL);
        }
    }

    /** The back end for a call on so many keys. */
    Backend<K, V> enter(int length) {
        Backend<K, V> backend = current;
        if (backend != scalar) {
            return backend;
        }
        if (Settings.VECTOR) {
            force();
        } else if (work < WORTH_WARMING) {
            int seen = work + Math.min(length, WORTH_WARMING);
            work = seen;
            if (seen >= WORTH_WARMING) {
                warmUpInBackground(length);
            }
        }
        return current;
    }

    Backend<K, V> current() {
        return current;
    }

    State state() {
        return Objects.requireNonNull(state.get());
    }

    boolean isWarming() {
        return state() == State.WARMING;
    }

    /** Why this gate gave up. */
    String failure() {
        return failure;
    }

    /** Blocks until the choice is made for good, and returns whether it is for vector code. */
    synchronized boolean warmUp() {
        if (state() == State.COLD || state() == State.WARMING) {
            state.set(State.WARMING);
            String problem = drill();
            if (problem != null) {
                failure = problem;
                state.set(State.GAVE_UP);
            }
        }
        return state() == State.VECTOR;
    }

    /** For {@link VectorSort#warmUp}. In vector mode the gate is open anyway, and the drill only compiles the code. */
    boolean warmUpForCaller() {
        if (!Settings.VECTOR) {
            return warmUp();
        }
        new Drill<>((VectorBackend<K, V>) enter(0)).run();
        return true;
    }

    /** Leaves the type to scalar code until a caller warms it up. */
    void cancelWarming() {
        state.compareAndSet(State.WARMING, State.COLD);
    }

    private void warmUpInBackground(int length) {
        if (Platform.QUICK_OBSTACLE == null
                && Platform.backgroundObstacle() == null
                && state.compareAndSet(State.COLD, State.WARMING)) {
            WarmUpThread.request(this, length);
        }
    }

    private @Nullable String drill() {
        try {
            String problem = Platform.obstacle();
            if (problem == null) {
                VectorBackend<K, V> vector = scalar.newVectorBackend();
                problem = new Drill<>(vector).run();
                if (problem == null) {
                    open(vector);
                }
            }
            return problem;
        } catch (LinkageError | RuntimeException e) {
            return Platform.linkFailure(e);
        } catch (VirtualMachineError e) {
            return "the warm-up ran out of memory or stack; give the JVM more";
        }
    }

    private synchronized void force() {
        String problem = Platform.obstacle();
        try {
            if (problem == null && current == scalar) {
                open(scalar.newVectorBackend());
            }
        } catch (LinkageError e) {
            problem = Platform.linkFailure(e);
        }
        if (problem != null) {
            throw new IllegalStateException("-Dsortsmith.mode=vector is set, but " + problem);
        }
    }

    private void open(VectorBackend<K, V> vector) {
        current = vector;
        state.set(State.VECTOR);
    }
}
