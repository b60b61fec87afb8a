package io.sortsmith.engine.dispatch;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.elements.Keys;
import io.sortsmith.engine.policy.Route;
import io.sortsmith.engine.runs.Sorter;
import io.sortsmith.engine.scratch.Pool;
import java.lang.reflect.Array;
import java.util.Arrays;

/** Exercises, checks and races the vector route of a complete sort. */
@SortsmithSource.Generated
final class SortTrial<K, V> extends SortsmithTrial {
    /** The race has too many keys for a branch predictor to learn, in ranges of a typical leaf. */
    private static final int RACED_KEYS = 1 << 15;

    private static final int RACED_LENGTH = 128;

    /** Ranges of doubling length, from a few keys to more than a leaf, fill an array of this length. */
    private static final int CHECKED_KEYS = 10_000;

    private final Route<K, V> vector;
    private final Route<K, V> scalar;
    private final Keys<K, V> type;
    private final Workload<K, V> workload;

    SortTrial(Route<K, V> vector, Route<K, V> scalar) {
        this.vector = vector;
        this.scalar = scalar;
        type = scalar.backend.type;
        workload = new Workload<>(vector.backend);
    }

    @Override
    protected boolean introduce(int piece) {
        return workload.introduce(piece);
    }

    @Override
    protected void sample() {
        workload.sample();
    }

    @Override
    protected void round() {
        workload.all();
    }

    @Override
    protected boolean replaceBoxedCode() {
        return workload.isPartitionBoxed() && vector.backend.partition.stopUnrolling();
    }

    @Override
    protected boolean agreesWithScalarCode() {
        return Arrays.deepEquals(resultOf(vector), resultOf(scalar));
    }

    @Override
    protected long time(boolean isVector) {
        Route<K, V> route = isVector ? vector : scalar;
        K keys = Workload.randomKeys(type, RACED_KEYS);
        V values = type.newValues(RACED_KEYS);
        Pool<K, V> pool = new Pool<>(route);
        long start = System.nanoTime();
        for (int from = 0; from < RACED_KEYS; from += RACED_LENGTH) {
            Sorter.sort(pool, route, keys, values, from, from + RACED_LENGTH);
        }
        return System.nanoTime() - start;
    }

    /** Equal keys get equal values, so that the order of ties does not show. */
    private Object[] resultOf(Route<K, V> route) {
        K keys = Workload.randomKeys(type, CHECKED_KEYS);
        V values = type.newValues(CHECKED_KEYS);
        for (int i = 0; i < CHECKED_KEYS && type.hasValues; i++) {
            Array.setInt(values, i, Bits.scatter(Long.hashCode(type.key(keys, i)), Short.MAX_VALUE));
        }
        Pool<K, V> pool = new Pool<>(route);
        for (int to = CHECKED_KEYS; to > 0; to /= 2) {
            Sorter.sort(pool, route, keys, values, to / 2, to);
        }
        return new Object[] {keys, values};
    }
}
