package io.sortsmith.internal.scratch;

import io.sortsmith.internal.elements.Bits;
import io.sortsmith.internal.elements.Keys;
import io.sortsmith.internal.policy.Route;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Lends {@link Call}s, which hold the memory that a sort needs, for one pair of types. It also knows the route that
 * calls of that type take now. It makes a new call only while all others are lent, and none belongs to a thread.
 */
public final class Pool<K, V> {
    /**
     * How many calls may own a {@link Workspace}, which takes most of the memory. There are more than processors, because a
     * thread can be descheduled in the middle of a sort.
     */
    public static final int WITH_WORKSPACE = 2 * Runtime.getRuntime().availableProcessors() + 2;

    /** How many calls are kept at all. One without a workspace holds a few kilobytes. Further ones are dropped after use. */
    private static final int MOST = 16 * WITH_WORKSPACE;

    public final Keys<K, V> type;
    private final AtomicReference<Route<K, V>> route;

    /** The calls that are kept. To add one, the array is replaced by a copy, so that it can be read without a lock. */
    @SuppressWarnings({"unchecked", "AvoidVolatileArray"})
    private volatile Call<K, V>[] all = (Call<K, V>[]) new Call<?, ?>[0];

    public Pool(Route<K, V> route) {
        this.route = new AtomicReference<>(route);
        type = route.backend().type();
    }

    public Route<K, V> route() {
        return Objects.requireNonNull(route.get());
    }

    /** Sets the route for new calls. A long sort that is running changes over to it too. */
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

    /** Lends a call without binding it to any array, to a caller that needs only its memory. */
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
