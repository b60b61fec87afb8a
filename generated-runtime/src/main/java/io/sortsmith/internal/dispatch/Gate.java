package io.sortsmith.internal.dispatch;

import io.sortsmith.internal.backend.Backend;
import io.sortsmith.internal.backend.Vectorizer;
import io.sortsmith.internal.elements.Keys;
import io.sortsmith.internal.policy.Route;
import io.sortsmith.internal.policy.Routes;
import io.sortsmith.internal.policy.Settings;
import io.sortsmith.internal.scratch.Call;
import io.sortsmith.internal.scratch.Pool;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one way to a back end, for one pair of array types. Vector code is a hundred times slower until the JIT has
 * compiled it, so callers get the scalar route until the {@link WarmUp} has put another in its place.
 */
public final class Gate<K, V> {
    /** Keys seen before warming up, which costs seconds of one core. Fewer switches sooner, also where it never pays. */
    private static final int WORTH_WARMING = 500_000;

    private static final int RETRY_FACTOR = 16;

    /** Checking that vector code is still compiled would cost such short calls a tenth. Their few kernels recover soon. */
    private static final int LONGEST_UNCHECKED = 64;

    private static final List<Gate<?, ?>> ALL = new ArrayList<>();

    public final Keys<K, V> type;
    public final Pool<K, V> pool;

    /** Null for buffers, which have no vector code. */
    private final @Nullable Vectorizer<K, V> vectorizer;

    /** Made when first needed, so that a short program does not load it. */
    private volatile @Nullable WarmUp<K, V> warmUp;

    /** The keys that scalar code has seen. Racy: a lost update only delays a warm-up. */
    private long work;

    /** The work after which the next warm-up is asked for. */
    private long due;

    private Gate(Backend<K, V> scalar, @Nullable Vectorizer<K, V> vectorizer) {
        this.vectorizer = vectorizer;
        type = scalar.type();
        pool = new Pool<>(Routes.scalar(scalar, false));
        due = vectorizer != null ? WORTH_WARMING : 0;
    }

    static <K, V> Gate<K, V> of(Backend<K, V> scalar, @Nullable Vectorizer<K, V> vectorizer) {
        Gate<K, V> gate = new Gate<>(scalar, vectorizer);
        synchronized (ALL) {
            ALL.add(gate);
        }
        return gate;
    }

    static List<Gate<?, ?>> all() {
        synchronized (ALL) {
            return List.copyOf(ALL);
        }
    }

    /** The warm-ups of the types that have had one. */
    static List<WarmUp<?, ?>> warmUps() {
        return all().stream()
                .<WarmUp<?, ?>>flatMap(gate -> Stream.ofNullable(gate.warmUp))
                .toList();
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
        if (work < due) {
            work += length;
            if (work >= due) {
                request(length);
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

    /** A warm-up can fail for a passing reason, such as a full heap. Each further attempt waits for far more work. */
    private void request(int length) {
        WarmUp<K, V> asked = warmUp();
        asked.request(length);
        due = asked.state() == WarmUp.State.WARMING ? RETRY_FACTOR * work : 0;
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
