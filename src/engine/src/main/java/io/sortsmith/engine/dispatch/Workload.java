package io.sortsmith.engine.dispatch;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.backend.Backend;
import io.sortsmith.engine.backend.Staging;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.elements.Bounds;
import io.sortsmith.engine.elements.Keys;
import io.sortsmith.engine.jvm.SortsmithBytes;

/** Runs every vector loop and kernel of a back end on data of its own, to have them compiled. One thread at a time. */
@SortsmithSource.Generated
final class Workload<K, V> {
    private static final int ROUNDS = SortsmithTrial.CALLS_PER_ROUND;

    /** A round with a short partition. */
    private static final int SAMPLED_ROUND = 5;

    private static final int LENGTH = 2048;
    /** One boxed operation allocates a few bytes for each key, and code that is not compiled hundreds. */
    private static final int MOST_BOXED_BYTES_PER_KEY = 32;

    private static final int[] SCANNED = {0, 1, 2, 3, 4, 7, 8, 17};

    private final Backend<K, V> vector;
    private final Keys<K, V> type;
    private final Staging<K, V> staging;
    private final Bounds bounds = new Bounds();
    private final K random;
    private final K keys;
    private final K constant;
    private final V values;

    Workload(Backend<K, V> vector) {
        this.vector = vector;
        type = vector.type;
        staging = new Staging<>(type);
        random = randomKeys(type, LENGTH);
        keys = type.newKeys(LENGTH);
        constant = type.newKeys(ROUNDS * vector.lanes);
        values = type.newValues(LENGTH);
    }

    /** Keys that fit every type. */
    static <K> K randomKeys(Keys<K, ?> type, int length) {
        K keys = type.newKeys(length);
        for (int i = 0; i < length; i++) {
            type.setKey(keys, i, type.floating ? floatingKey(type, i) : Bits.scatter(i, Short.MAX_VALUE));
        }
        return keys;
    }

    /** Runs a leaf that is longer with each piece, and at last the other loops. Returns whether further pieces follow. */
    boolean introduce(int piece) {
        int length = piece < 4 ? 4 << piece : 32 * (piece - 2);
        if (length > Math.min(Staging.SHORT_LEAF, vector.leaves.longest)) {
            round(SAMPLED_ROUND);
            return false;
        }
        vector.leaves.sort(keys, values, 0, length, staging);
        return true;
    }

    /** Runs the leaves' kernels once, and each round of the other loops. */
    void all() {
        type.copy(random, values, 0, keys, values, 0, LENGTH);
        for (int number = 0; number < ROUNDS; number++) {
            exercise(number == 0 ? 0 : -1);
            round(number);
        }
    }

    /** Runs a few microseconds of all kinds of the vector code. */
    void sample() {
        exercise(0);
        round(SAMPLED_ROUND);
    }

    /** Whether the partition is compiled but for an operation. By chance, JDK 17's C2 leaves a conversion so in a large loop. */
    boolean isPartitionBoxed() {
        long before = SortsmithBytes.allocated();
        vector.partition.partition(keys, values, 0, LENGTH, type.medianKey(random, 0, 1, 2), staging);
        long bytes = SortsmithBytes.allocated() - before;
        return bytes > 0 && bytes < MOST_BOXED_BYTES_PER_KEY * LENGTH;
    }

    private void exercise(int offset) {
        vector.leaves.exercise(offset);
        if (vector.tagKernel != null) {
            vector.tagKernel.exercise(offset);
        }
    }

    /** Together, the rounds take each branch both ways: the JIT would leave an untaken one to the interpreter. */
    private void round(int number) {
        int lanes = vector.lanes;
        int length = number == 0 ? staging.heldCapacity + 12 * lanes : 4 * lanes + 3 * number;
        int from = 32 * number;
        vector.partition.partition(keys, values, from, from + length, type.medianKey(random, 0, 1, 2), staging);
        vector.scans.reverse(keys, values, from, from + number * lanes / 6);
        K scanned = number % 2 == 0 ? constant : random;
        // Whole vectors and one key more, so that each of a scan's loops is also met with nothing left to do.
        int end = Math.max(1, SCANNED[number / 4] * lanes + number / 2 % 2);
        long key = type.key(scanned, 0);
        vector.scans.skipWithin(scanned, 0, end, key, key);
        vector.scans.findBounds(random, 0, Math.max(16, 2 * lanes) + number % 2, bounds);
        vector.scans.runEnd(scanned, 0, end, number % 3 == 0);
    }

    /** Of either sign and a few exponents, as real numbers are. None is subnormal: some processors are slow on those. */
    private static long floatingKey(Keys<?, ?> type, int seed) {
        long fewExponents = 1L << (type.keyBits == Long.SIZE ? 54 : 25);
        long positive = type.greatest / 2 + (fewExponents >> 15) * Bits.scatter(seed, Short.MAX_VALUE);
        return Bits.scatter(~seed, 2) == 0 ? positive : type.least + (type.greatest - 1 - positive);
    }
}
