package io.sortsmith.engine.scratch;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Keys;
import io.sortsmith.engine.policy.Route;
import io.sortsmith.engine.pool.SortsmithPool;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/** Lends {@link Call}s, which hold the memory that a sort needs, for one pair of types. It also knows their route. */
@SortsmithSource.Generated
public final class Pool<K, V> extends SortsmithPool<Call<K, V>> {
    public final Keys<K, V> type;
    private final AtomicReference<Route<K, V>> route;

    public Pool(Route<K, V> route) {
        this.route = new AtomicReference<>(route);
        type = route.backend.type;
    }

    public Route<K, V> route() {
        return Objects.requireNonNull(route.get());
    }

    /** Sets the route for new calls. A long sort that is running changes over to it too. */
    public void setRoute(Route<K, V> newRoute) {
        route.set(newRoute);
    }

    /** Lends a call that is bound to the arrays. One that needs only the memory is merely claimed. */
    public Call<K, V> open(K keys, V values) {
        Call<K, V> call = claim();
        try {
            call.bind(keys, values);
        } catch (StackOverflowError e) {
            call.releaseWithLittleStack();
            throw e;
        }
        return call;
    }

    /** Only the preferred calls may own a {@link Workspace}, which takes most of the memory. */
    @Override
    protected Call<K, V> make(boolean isPreferred) {
        return new Call<>(route, route(), isPreferred);
    }
}
