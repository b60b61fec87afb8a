package io.sortsmith.internal.dispatch;

import io.sortsmith.internal.backend.Backend;
import io.sortsmith.internal.backend.CountedLeaves;
import io.sortsmith.internal.policy.Route;
import io.sortsmith.internal.scratch.Pool;
import io.sortsmith.kernels.internal.dispatch.SortsmithGate;
import io.sortsmith.kernels.internal.jvm.SortsmithBytes;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** What tests in other packages need to see of this one. */
public final class Inside {
    private Inside() {}

    public static boolean suitsVectorCode() {
        return Platform.OBSTACLE.isEmpty()
                && RuntimeTerms.INSTANCE.threadObstacle().isEmpty()
                && Platform.BITS >= 256;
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
        Backend<K, V> real = route.backend();
        if (real.isVector() && !(real.leaves() instanceof CountedLeaves)) {
            pool.setRoute(with(route, with(real, new CountedLeaves<>(real.leaves(), count))));
        }
    }

    /** Copies a record, with the part in place of the component of its type. */
    @SuppressWarnings("unchecked")
    private static <R extends Record> R with(R original, Object part) {
        try {
            List<Object> parts = new ArrayList<>();
            for (java.lang.reflect.RecordComponent component :
                    original.getClass().getRecordComponents()) {
                parts.add(
                        component.getType().isInstance(part)
                                ? part
                                : component.getAccessor().invoke(original));
            }
            return (R) original.getClass().getConstructors()[0].newInstance(parts.toArray());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot copy " + original, e);
        }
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
