package io.sortsmith.engine.policy;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.backend.Backend;
import io.sortsmith.engine.elements.Holder;

/** The route of a scalar back end, and the rules that {@code VectorRoutes} shares with it. */
@SortsmithSource.Generated
public final class Routes {
    /** A level of scalar merging costs about 0.4 of a sort. */
    static final double SCALAR_MERGE_LEVELS = 2.4;

    static final int NEVER = Integer.MAX_VALUE;

    /** A scalar network for more keys takes several times as long as a scan of sorted ones. */
    private static final int UNCHECKED_BY_SCALAR_CODE = 7;

    private Routes() {}

    /** If {@code nativeJdk}, the JDK's sort is native code for this type, and gets what it does best. */
    public static <K, V> Route<K, V> scalar(Backend<K, V> scalar, boolean nativeJdk) {
        int leaf = scalar.leaves.longest;
        Handover handover = new Handover(nativeJdk && !Settings.isSplitPinned());
        // Where a network takes a whole leaf as it is, one pivot and two leaves are quicker than counting.
        return new Route<>(
                scalar,
                leaf,
                UNCHECKED_BY_SCALAR_CODE,
                scalar.leaves.inPlaceSize,
                pinned(scalar.leaves.inPlaceSize == leaf ? 2 * leaf : leaf),
                halvedUpTo(scalar),
                NEVER,
                !handover.takesSkewedKeys(),
                false,
                talliesFrom(0),
                SCALAR_MERGE_LEVELS,
                handover);
    }

    static int pinned(int twoWayUpTo) {
        return Settings.isTwoWay() ? Integer.MAX_VALUE : Settings.isManyWay() ? 0 : twoWayUpTo;
    }

    /**
     * A split by blocks leaves tiny parts of a range that is little longer than the scratch. One level of pivots is cheaper,
     * or two with eight lanes. Scalar pivots lose on skewed integers, whose parts are then counted once.
     */
    static int halvedUpTo(Backend<?, ?> backend) {
        int levels = backend.lanes >= 8 ? 2 : backend.lanes >= 4 || backend.type.floating ? 1 : 0;
        return Settings.isManyWay() ? 0 : Holder.capacity(backend.type) << levels;
    }

    /** The paper's algorithm has no tally. */
    static int talliesFrom(int length) {
        return Settings.isTwoWay() ? Integer.MAX_VALUE : length;
    }
}
