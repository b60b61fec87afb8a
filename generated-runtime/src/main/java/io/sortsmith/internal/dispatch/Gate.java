package io.sortsmith.internal.dispatch;

import io.sortsmith.internal.backend.Backend;
import io.sortsmith.internal.backend.Keys;
import io.sortsmith.internal.backend.Route;
import io.sortsmith.internal.backend.Vectorizer;
import io.sortsmith.internal.scratch.Call;
import io.sortsmith.internal.scratch.Pool;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one way to a back end, for one pair of array types. Vector code is a hundred times slower until the JIT has
 * compiled it, so callers get the scalar route until the {@link WarmUp} has put another in its place.
 */
public final class Gate<K, V> {
    /** Keys seen before warming up, which costs seconds of one core. Fewer switches sooner, also where it never pays. */
    private static final int WORTH_WARMING = 500_000;

    /** Checking that vector code is still compiled would cost such short calls a tenth. Their few kernels recover soon. */
    private static final int LONGEST_UNCHECKED = 32;

    private static final List<Gate<?, ?>> ALL = new ArrayList<>();

    public final Keys<K, V> type;
    public final Pool<K, V> pool;

    /** Null for buffers, which have no vector code. */
    private final @Nullable Vectorizer<K, V> vectorizer;

    /** Made when first needed, so that a short program does not load it. */
    private volatile @Nullable WarmUp<K, V> warmUp;

    /** Racy: a lost update only delays the start. */
    private int work;

    private Gate(Backend<K, V> scalar, @Nullable Vectorizer<K, V> vectorizer) {
        this.vectorizer = vectorizer;
        type = scalar.type();
        pool = new Pool<>(Routes.scalar(scalar, false));
        work = vectorizer != null ? 0 : WORTH_WARMING;
    }

    static <K, V> Gate<K, V> of(Backend<K, V> scalar, @Nullable Vectorizer<K, V> vectorizer) {
        Gate<K, V> gate = new Gate<>(scalar, vectorizer);
        synchronized (ALL) {
            ALL.add(gate);
        }
        return gate;
    }

    /** The warm-ups of the types that have had one. */
    static List<WarmUp<?, ?>> warmUps() {
        List<WarmUp<?, ?>> warmUps = new ArrayList<>();
        synchronized (ALL) {
            for (Gate<?, ?> gate : ALL) {
                WarmUp<?, ?> warmUp = gate.warmUp;
                if (warmUp != null) {
                    warmUps.add(warmUp);
                }
            }
        }
        return warmUps;
    }

    /** The route for a call on so many keys. */
    public Route<K, V> enter(int length) {
        Route<K, V> route = pool.route();
        if (route.backend().isVector()) {
            return length <= LONGEST_UNCHECKED || warmUp().staysWarm(length) ? route : pool.route();
        }
        if (Settings.VECTOR && vectorizer != null) {
            warmUp().force();
            return pool.route();
        }
        if (work < WORTH_WARMING) {
            int seen = work + Math.min(length, WORTH_WARMING);
            work = seen;
            if (seen >= WORTH_WARMING) {
                warmUp().request(length);
            }
        }
        return route;
    }

    /** Enters, and opens a call. */
    public Call<K, V> open(K keys, V values, int length) {
        enter(length);
        return pool.open(keys, values);
    }

    /** Blocks until the choice is made, and returns whether it is for vector code. */
    public boolean warmUpForCaller() {
        enter(0);
        return warmUp().runForCaller();
    }

    private WarmUp<K, V> warmUp() {
        WarmUp<K, V> made = warmUp;
        return made != null ? made : makeWarmUp();
    }

    private synchronized WarmUp<K, V> makeWarmUp() {
        WarmUp<K, V> made = warmUp;
        if (made == null) {
            made = new WarmUp<>(pool, Objects.requireNonNull(vectorizer), WarmUpThread.SHARED);
            warmUp = made;
        }
        return made;
    }
}
