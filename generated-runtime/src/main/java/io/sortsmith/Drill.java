package io.sortsmith;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Exercises every vector loop and kernel of a back end on data of its own, until the JIT has compiled them all. Code
 * that is not compiled allocates its vectors, so the sign is a round that allocates nothing. A race against the scalar
 * back end then has the last word.
 */
final class Drill<K, V> {
    /** How long to go on without progress. Longer rides out a busy JIT, and burns more time where it is hopeless. */
    private static final long PATIENCE_NANOS = 15_000_000_000L;

    /** Rounds whose cost stays put for this long have settled; bytes, the surer sign, are given longer to reach 0. */
    private static final long PLATEAU_NANOS = 500_000_000;

    /** After HotSpot's own threshold of 5,000 calls, the JIT needs the processor more than the drill does. */
    private static final int ROUNDS_BEFORE_PAUSES = 5_500;

    /**
     * The bytes a round that count as compiled once they have settled. JDK 17's C2 can leave one operation of a large
     * method boxed, at a few hundred bytes a call; a method that it has not compiled allocates ten thousands.
     */
    private static final long RESIDUE = 2048;

    private static final int BATCH = 32;
    private static final int LENGTH = 8192;
    private static final int[] KERNELS = {1, 2, 4, 8, 12, 16};
    private static final int[] SCANNED = {0, 1, 2, 3, 4, 7, 8, 17};

    private final VectorBackend<K, V> vector;
    private final ScalarBackend<K, V> scalar;
    private final K random;
    private final K keys;
    private final K constant;
    private final V values;

    Drill(VectorBackend<K, V> vector) {
        this.vector = vector;
        scalar = vector.scalar();
        random = scalar.newKeys(LENGTH);
        keys = scalar.newKeys(LENGTH);
        constant = scalar.newKeys(BATCH * vector.lanes);
        values = scalar.newValues(LENGTH);
        for (int i = 0; i < LENGTH; i++) {
            scalar.setKey(random, i, Pivots.scatter(i, Short.MAX_VALUE));
        }
    }

    /** Returns null once the vector code is ready, or why it never was. */
    @Nullable
    String run() {
        boolean counts = Management.allocatedBytes() >= 0;
        long best = Long.MAX_VALUE;
        long previous = 0;
        long lastProgress = System.nanoTime();
        long lastChange = lastProgress;
        for (long rounds = 0; ; rounds += BATCH) {
            System.arraycopy(random, 0, keys, 0, LENGTH);
            long start = System.nanoTime();
            long allocated = Management.allocatedBytes();
            for (int i = 0; i < BATCH; i++) {
                round(i);
            }
            allocated = Management.allocatedBytes() - allocated;
            long now = System.nanoTime();
            long cost = counts ? allocated : now - start;
            if (cost < best - best / 16) {
                best = cost;
                lastProgress = now;
            }
            if (counts ? allocated != previous : lastProgress == now) {
                lastChange = now;
            }
            previous = allocated;
            boolean settled = rounds > ROUNDS_BEFORE_PAUSES && now - lastChange > PLATEAU_NANOS * (counts ? 4 : 1);
            boolean compiled = counts ? allocated < BATCH * (settled ? RESIDUE : Long.BYTES) : settled;
            if (compiled && winsRace()) {
                return null;
            }
            if (now - lastProgress > PATIENCE_NANOS) {
                return "the kernels never beat scalar code; check that C2 compiles vector intrinsics and has code cache left";
            }
            if (rounds > ROUNDS_BEFORE_PAUSES) {
                LockSupport.parkNanos(Math.max(1_000_000, now - start));
            }
        }
    }

    /** Takes each branch of each vector method both ways: the JIT would leave an untaken one to the interpreter. */
    private void round(int number) {
        int lanes = vector.lanes;
        for (int vectors : KERNELS) {
            // In turn, the small kernels get one element less than they hold, which takes the padded path.
            int length = vectors * lanes - (vectors == number % 5 ? 1 : 0);
            vector.sortLeaf(keys, values, 0, length, 0, length);
        }
        vector.sortLeaf(keys, values, 0, lanes + 1, 0, lanes + 1);
        int from = vector.leafSize + number;
        int length = number == 0 ? vector.heldCapacity + 3 * vector.block : vector.block + 3 * number;
        vector.partition(keys, values, from, from + length, Short.MAX_VALUE / 2);
        vector.reverse(keys, values, from, from + number * lanes / 6);

        K scanned = number % 2 == 0 ? constant : random;
        // Whole vectors and one key more, so that each of a scan's loops is also met with nothing left to do.
        int end = Math.max(1, SCANNED[number / 4] * lanes + number / 2 % 2);
        long key = scalar.key(scanned, 0);
        vector.skipWithin(scanned, 0, end, key, key);
        vector.runEnd(scanned, 0, end, number % 3 == 0);
    }

    private boolean winsRace() {
        long vectorTime = Long.MAX_VALUE;
        long scalarTime = Long.MAX_VALUE;
        for (int i = 0; i < 3; i++) {
            scalarTime = Math.min(scalarTime, time(scalar));
            vectorTime = Math.min(vectorTime, time(vector));
        }
        return vectorTime < scalarTime && scalar.runEnd(keys, 0, LENGTH, false) == LENGTH;
    }

    private long time(Backend<K, V> backend) {
        System.arraycopy(random, 0, keys, 0, LENGTH);
        long start = System.nanoTime();
        Sorts.sortOn(backend, keys, values, 0, LENGTH);
        return System.nanoTime() - start;
    }
}
