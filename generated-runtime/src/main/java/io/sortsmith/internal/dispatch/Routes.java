package io.sortsmith.internal.dispatch;

import io.sortsmith.internal.backend.Backend;
import io.sortsmith.internal.backend.Rearrangement;
import io.sortsmith.internal.backend.Route;
import io.sortsmith.internal.backend.VectorSetup;

/** The table of which route follows from a back end and the platform. */
final class Routes {
    /** A level of scalar merging costs about 0.4 of a sort, and one with the merge kernel 0.3. */
    private static final double SCALAR_MERGE_LEVELS = 2.4;

    private static final double KERNEL_MERGE_LEVELS = 3.1;

    /** Where {@code Arrays.sort} is native vector code, it beats scalar code up to this length. */
    private static final int JDK_BESIDE_SCALAR = 320;

    /** {@code DualPivotQuicksort.java} gives up to so many keys to one native kernel, which beats ours on AVX2. */
    private static final int JDK_BESIDE_AVX2 = 43;

    /** Shorter ranges with few distinct keys take fewer vector passes than a tally costs. */
    private static final int TALLIED_BESIDE_VECTORS = 1 << 14;

    private Routes() {}

    /** If {@code nativeJdk}, the JDK's sort is native code for this type, and gets what it does best. */
    static <K, V> Route<K, V> scalar(Backend<K, V> scalar, boolean nativeJdk) {
        boolean usesJdk = nativeJdk && !Settings.pinned();
        return new Route<>(
                scalar,
                pinned(scalar.leaves().size),
                false,
                talliesFrom(0),
                SCALAR_MERGE_LEVELS,
                usesJdk ? JDK_BESIDE_SCALAR : 0,
                usesJdk);
    }

    static <K, V> Route<K, V> vector(Backend<K, V> vector, VectorSetup setup, boolean nativeJdk) {
        // A kernel beats the second counting pass only on sixteen lanes, and in long stages.
        boolean countsToLeaves = Settings.VECTOR || (vector.lanes() >= 16 && !setup.shortStages());
        int twoWayUpTo = pinned(twoWayUpTo(vector, setup.rearrangement()));
        boolean alwaysTwoWay = twoWayUpTo == Integer.MAX_VALUE;
        return new Route<>(
                vector,
                twoWayUpTo,
                countsToLeaves,
                talliesFrom(alwaysTwoWay ? TALLIED_BESIDE_VECTORS : 0),
                vector.mergeKernel() != null ? KERNEL_MERGE_LEVELS : SCALAR_MERGE_LEVELS,
                nativeJdk && setup.bits() < 512 ? JDK_BESIDE_AVX2 : 0,
                false);
    }

    /** Twelve two-way passes beat two many-way ones only if a few instructions split eight lanes or more. */
    private static int twoWayUpTo(Backend<?, ?> vector, Rearrangement rearrangement) {
        int leaf = vector.leaves().size;
        if (vector.lanes() < 8 || rearrangement == Rearrangement.REDUCTION) {
            return leaf * Math.max(1, vector.lanes() / 8);
        }
        return rearrangement == Rearrangement.SHUFFLES ? 4 * leaf : Integer.MAX_VALUE;
    }

    private static int pinned(int twoWayUpTo) {
        return Settings.TWO_WAY ? Integer.MAX_VALUE : Settings.MANY_WAY ? 0 : twoWayUpTo;
    }

    /** The paper's algorithm has no tally. */
    private static int talliesFrom(int length) {
        return Settings.TWO_WAY ? Integer.MAX_VALUE : length;
    }
}
