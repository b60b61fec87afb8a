package io.sortsmith.internal.dispatch;

import io.sortsmith.kernels.internal.backend.Backend;
import io.sortsmith.kernels.internal.backend.CountedLeaves;
import io.sortsmith.kernels.internal.backend.TagKernel;
import io.sortsmith.kernels.internal.dispatch.SortsmithGate;
import io.sortsmith.kernels.internal.jvm.SortsmithBytes;
import io.sortsmith.kernels.internal.policy.Route;
import io.sortsmith.kernels.internal.scratch.Pool;
import java.lang.reflect.Proxy;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** What tests in other packages need to see of this one. */
public final class Inside {
    /** The leaves whose stable order vector code has looked for, among the types that are counted. */
    public static final AtomicLong VECTOR_ORDERS = new AtomicLong();

    private Inside() {}

    public static boolean suitsVectorCode() {
        return Platform.OBSTACLE.isEmpty()
                && RuntimeTerms.INSTANCE.threadObstacle().isEmpty()
                && Platform.BITS >= 256;
    }

    /** Why this JVM gets no vector code, or an empty text. */
    public static String obstacle() {
        return Platform.OBSTACLE;
    }

    public static long allocatedBytes() {
        return SortsmithBytes.allocated();
    }

    /** From now on, counts the leaves of each type that calls have put on vector code. It puts none there itself. */
    public static void countVectorLeaves(AtomicLong count) {
        Gates.made().forEach(gate -> countVectorLeaves(gate.pool(), count));
    }

    private static <K, V> void countVectorLeaves(Pool<K, V> pool, AtomicLong count) {
        Route<K, V> route = pool.route();
        Backend<K, V> real = route.backend;
        if (real.isVector() && !(real.leaves instanceof CountedLeaves)) {
            Backend<K, V> counted = new Backend<>(
                    real.type,
                    real.scans,
                    real.partition,
                    new CountedLeaves<>(real.leaves, count),
                    real.deal,
                    real.merge,
                    real.tally,
                    real.mergeKernel,
                    real.tagKernel == null ? null : counted(real.tagKernel),
                    real.lanes);
            pool.setRoute(new Route<>(
                    counted,
                    route.leafSize,
                    route.uncheckedUpTo,
                    route.inPlaceUpTo,
                    route.twoWayUpTo,
                    route.halvedUpTo,
                    route.windowsBeyond,
                    route.countsUnevenKeys,
                    route.countsCloseKeys,
                    route.talliesFrom,
                    route.mergeLevels,
                    route.handover));
        }
    }

    @SuppressWarnings("unchecked")
    private static <K> TagKernel<K> counted(TagKernel<K> kernel) {
        return (TagKernel<K>) Proxy.newProxyInstance(
                Inside.class.getClassLoader(), new Class<?>[] {TagKernel.class}, (proxy, method, arguments) -> {
                    VECTOR_ORDERS.addAndGet(method.getName().equals("order") ? 1 : 0);
                    return method.invoke(kernel, arguments);
                });
    }

    /** Pretends that calls have taken two seconds, and lets them take the steps that are then due. */
    public static void pretendMuchWork(SortsmithGate gate) throws ReflectiveOperationException {
        java.lang.reflect.Field served = SortsmithGate.class.getDeclaredField("served");
        served.setAccessible(true);
        served.setLong(gate, TimeUnit.SECONDS.toNanos(2));
        for (int step = 0; step < 3; step++) {
            gate.stop(gate.start(1 << 20), 1 << 20);
        }
    }
}
