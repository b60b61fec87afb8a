package io.sortsmith.engine.policy;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.backend.Backend;
import io.sortsmith.engine.backend.Rearrangement;
import io.sortsmith.engine.backend.Staging;
import io.sortsmith.engine.backend.VectorSetup;
import io.sortsmith.engine.elements.Keys;

/** The table of which route follows from a vector back end and the platform. */
@SortsmithSource.Generated
public final class VectorRoutes {
    /** A level of merging by vector networks costs about 0.17 of a sort. */
    private static final double KERNEL_MERGE_LEVELS = 6;

    /** A quick partition makes the sort cheaper, and so a level of merging a larger part of it. */
    private static final double KERNEL_MERGE_LEVELS_BESIDE_PARTITION = 4.5;

    /** A kernel of so many keys takes hardly longer than a scan of sorted ones, unless they fill more than eight vectors. */
    private static final int UNCHECKED_BY_KERNELS = 64;

    private static final int UNCHECKED_VECTORS = 8;

    /** Shorter ranges with few distinct keys take fewer vector passes than a tally costs. */
    private static final int TALLIED_BESIDE_VECTORS = 1 << 14;

    /** Passes over floating-point keys cost more where the partition has no {@code compress}. */
    private static final int FLOATS_TALLIED_BESIDE_SHUFFLES = 1 << 12;

    /** Floats are converted for each window, so up to this length quick pivots or wide networks are better. */
    private static final int FLOATS_WINDOWED_BEYOND = 1 << 13;

    private static final int VECTORS_IN_PAPERS_LEAF = 16;

    private VectorRoutes() {}

    public static <K, V> Route<K, V> of(Backend<K, V> vector, VectorSetup setup, int kernelBits) {
        Keys<K, V> type = vector.type;
        boolean twoWay = partitionsQuickly(vector, setup);
        int leaf = Settings.isTwoWay() ? VECTORS_IN_PAPERS_LEAF * vector.lanes : leafSize(type, kernelBits, twoWay);
        int windowsBeyond = windowsBeyond(type, kernelBits, setup, twoWay);
        int twoWayUpTo = twoWay ? Integer.MAX_VALUE : windowsBeyond == Routes.NEVER ? leaf : windowsBeyond;
        int tallied = type.floating && setup.rearrangement != Rearrangement.COMPRESS
                ? FLOATS_TALLIED_BESIDE_SHUFFLES
                : TALLIED_BESIDE_VECTORS;
        int unchecked = Math.min(UNCHECKED_BY_KERNELS, UNCHECKED_VECTORS * kernelBits / type.keyBits);
        return new Route<>(
                vector,
                leaf,
                Math.min(unchecked, vector.leaves.inPlaceSize),
                Math.min(Math.min(leaf, Staging.SHORT_LEAF), vector.leaves.inPlaceSize),
                Routes.pinned(twoWayUpTo),
                Routes.halvedUpTo(vector),
                windowsBeyond,
                false,
                type.keyBits >= Integer.SIZE && !type.floating && !Settings.isTwoWay(),
                Routes.talliesFrom(twoWay ? tallied : leaf),
                vector.mergeKernel == null
                        ? Routes.SCALAR_MERGE_LEVELS
                        : twoWay ? KERNEL_MERGE_LEVELS_BESIDE_PARTITION : KERNEL_MERGE_LEVELS,
                new Handover(false));
    }

    /**
     * Eight two-way passes beat a many-way one only if a few instructions split eight lanes or more. A table of shuffles is
     * quick enough for keys alone, where a mask's bits take one instruction.
     */
    private static boolean partitionsQuickly(Backend<?, ?> vector, VectorSetup setup) {
        Rearrangement way = setup.rearrangement;
        if (vector.type.keyBits < Integer.SIZE && way != Rearrangement.COMPRESS) {
            // Counting sorts narrow keys exactly, and only a partition by compress keeps up with that.
            return false;
        }
        return vector.lanes >= 8
                && (way == Rearrangement.COMPRESS
                        || way == Rearrangement.INDEXES
                        || (way == Rearrangement.SHUFFLES && setup.isX86 && !vector.type.hasValues));
    }

    /**
     * Windows take the same time for a key at any length, so they win from where networks and pivots have become slower.
     * They never beat a partition by {@code compress}.
     */
    private static int windowsBeyond(Keys<?, ?> type, int bits, VectorSetup setup, boolean twoWay) {
        if (type.keyBits != Integer.SIZE
                || type.hasValues
                || Settings.isTwoWay()
                || setup.rearrangement == Rearrangement.COMPRESS) {
            return Routes.NEVER;
        }
        return type.floating && (twoWay || bits >= 512) ? FLOATS_WINDOWED_BEYOND : bits / Integer.SIZE * 256;
    }

    /**
     * A network costs more for each key the longer it is, and a split the same at any length. Networks keep their lead
     * longest against a partition that has to move values too, and against counting where the keys are their own lanes.
     */
    private static int leafSize(Keys<?, ?> type, int bits, boolean twoWay) {
        if (type.keyBits < Integer.SIZE) {
            // Longer ranges of bytes are counted, which is quicker than any split.
            return bits / type.keyBits * (type.keyBits == Byte.SIZE ? 64 : twoWay ? 256 : 1024);
        }
        int intLanes = bits / Integer.SIZE;
        boolean leadsLonger = twoWay ? type.hasValues : !type.hasValues && type.keyBits == Integer.SIZE;
        return intLanes * (leadsLonger ? 256 : 128);
    }
}
