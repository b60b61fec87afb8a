package io.sortsmith.internal.scratch;

import io.sortsmith.internal.elements.Bits;
import io.sortsmith.internal.elements.Keys;
import io.sortsmith.internal.policy.Route;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The pool of {@link Call}s for one pair of types, and the route that they take. It grows only while all its calls are
 * running, and nothing in it belongs to a thread.
 */
public final class Pool<K, V> {
    /** Pool that may own a workspace. Beyond one for each processor, they serve threads that were descheduled. */
    public static final int WITH_WORKSPACE = 2 * Runtime.getRuntime().availableProcessors() + 2;

    /** The others hold a few kilobytes each. Beyond these, a call makes its own and drops it. */
    private static final int MOST = 16 * WITH_WORKSPACE;

    public final Keys<K, V> type;
    private final AtomicReference<Route<K, V>> route;

    /** Never written once it is published. */
    @SuppressWarnings({"unchecked", "AvoidVolatileArray"})
    private volatile Call<K, V>[] all = (Call<K, V>[]) new Call<?, ?>[0];

    public Pool(Route<K, V> route) {
        this.route = new AtomicReference<>(route);
        type = route.backend().type();
    }

    public Route<K, V> route() {
        return Objects.requireNonNull(route.get());
    }

    /** Long calls that are running change over too. */
    public void setRoute(Route<K, V> newRoute) {
        route.set(newRoute);
    }

    public Call<K, V> open(K keys, V values) {
        Call<K, V> call = claim();
        try {
            call.bind(keys, values);
        } catch (StackOverflowError e) {
            call.busy = 0;
            throw e;
        }
        return call;
    }

    /** Lends a call that is not bound to any array, for the sake of its staging. */
    public Call<K, V> claim() {
        Call<K, V>[] calls = all;
        int owners = Math.min(calls.length, WITH_WORKSPACE);
        // Threads start at different places, so that they seldom share a cache line.
        int first = owners <= 1 ? 0 : Bits.scatter((int) Thread.currentThread().getId(), owners);
        for (int i = 0; i < calls.length; i++) {
            int rotated = first + i < owners ? first + i : first + i - owners;
            Call<K, V> call = calls[i < owners ? rotated : i];
            if (call.claim()) {
                return call;
            }
        }
        return calls.length < MOST ? grow() : new Call<>(route, route(), false);
    }

    private synchronized Call<K, V> grow() {
        int size = all.length;
        Call<K, V> call = new Call<>(route, route(), size < WITH_WORKSPACE);
        if (size < MOST) {
            Call<K, V>[] more = Arrays.copyOf(all, size + 1);
            more[size] = call;
            all = more;
        }
        return call;
    }
}
