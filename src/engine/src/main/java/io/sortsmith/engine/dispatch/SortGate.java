package io.sortsmith.engine.dispatch;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.SortsmithSource.Nullable;
import io.sortsmith.engine.backend.Backend;
import io.sortsmith.engine.jvm.SortsmithHeadroom;
import io.sortsmith.engine.jvm.SortsmithJvm;
import io.sortsmith.engine.policy.Route;
import io.sortsmith.engine.policy.Routes;
import io.sortsmith.engine.policy.Settings;
import io.sortsmith.engine.scratch.Pool;
import java.util.Objects;

/**
 * The gate of a complete sort. It sets the route of its pool, which it makes only once {@code Arrays.sort} no longer
 * serves. A subclass for each pair of types names the scalar back end.
 *
 * @param <K> the type of the key array
 * @param <V> the type of the value array, or {@code None}
 */
@SortsmithSource.Generated
public abstract class SortGate<K, V> extends SortsmithGate {
    /** The way to a sort's vector code. */
    public interface VectorCode<K, V> {
        SortsmithWarming newWarmUp(SortGate<K, V> gate);

        /** Loads the widest code without a look at the JVM. It fails if the module is missing. */
        Route<K, V> bareRoute(SortGate<K, V> gate);
    }

    /** A cold {@code Arrays.sort} of so many keys takes as long as loading our classes. */
    private static final int LONG_RANGE = 30_000;

    final int laneBits;

    /** Set once the vector code is loaded. */
    volatile @Nullable Route<K, V> vector;

    private final @Nullable VectorCode<K, V> vectorCode;
    private volatile @Nullable Pool<K, V> pool;
    private volatile @Nullable Route<K, V> scalar;
    private boolean bare;

    /**
     * Loads nothing.
     *
     * @param vectorCode null for a sort that has only scalar code
     * @param laneBits the width of the wider of key and value
     */
    protected SortGate(@Nullable VectorCode<K, V> vectorCode, int laneBits) {
        this.vectorCode = vectorCode;
        this.laneBits = laneBits;
    }

    /** Makes the scalar loops. */
    protected abstract Backend<K, V> scalarBackend();

    /** Returns the pool, whose route is the one for a call that starts now. */
    public final Pool<K, V> pool() {
        Pool<K, V> made = pool;
        return made != null ? made : makePool();
    }

    /** Returns null if {@code Arrays.sort} should serve a call on so many keys, because the type has done little. */
    protected final @Nullable Pool<K, V> poolUnlessLittle(int length) {
        Pool<K, V> made = pool;
        return made == null && (length >= LONG_RANGE || Settings.isPinned()) && SortsmithHeadroom.allowsOwnClasses()
                ? makePool()
                : made;
    }

    /** Has the widest vector code serve for good, without a look at the JVM. It fails if the module is missing. */
    protected final void useVectorCodeAtOnce() {
        if (!bare) {
            Route<K, V> route = Objects.requireNonNull(vectorCode).bareRoute(this);
            pin();
            pool().setRoute(route);
            bare = true;
        }
    }

    @Override
    protected final @Nullable SortsmithWarming newWarmUp() {
        return vectorCode == null ? null : vectorCode.newWarmUp(this);
    }

    @Override
    protected final void examine() {
        sortsNatively();
    }

    @Override
    protected final void prepareScalarCode() {
        Route<K, V> route = scalarRoute();
        synchronized (this) {
            if (!pool().route().backend.isVector()) {
                pool().setRoute(route);
            }
        }
    }

    @Override
    protected final synchronized void use(int width) {
        Route<K, V> route = width == 0 ? scalar : vector;
        if (route != null) {
            pool().setRoute(route);
        }
    }

    private synchronized Pool<K, V> makePool() {
        Pool<K, V> made = pool;
        if (made == null) {
            SortsmithHeadroom.require();
            made = new Pool<>(Routes.scalar(scalarBackend(), false));
            // The first call initialises its classes.
            made.claim().release();
            pool = made;
        }
        return made;
    }

    /** Unlike the pool's first route, this one knows whether the JDK's sort is native code. */
    final Route<K, V> scalarRoute() {
        Route<K, V> made = scalar;
        if (made == null) {
            made = Routes.scalar(pool().route().backend, !pool().type.hasValues && sortsNatively());
            scalar = made;
        }
        return made;
    }

    private boolean sortsNatively() {
        return new SortsmithJvm().sortsNatively(laneBits);
    }
}
