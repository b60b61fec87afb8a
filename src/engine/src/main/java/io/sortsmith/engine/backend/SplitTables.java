package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** How a vector is split around a pivot on this JDK: the lanes that go left come first, the others last. */
@SortsmithSource.Generated
final class SplitTables {
    /** A table has a row for each mask, and with more lanes than this it would not fit the L1 cache. */
    private static final int MOST_TABLE_LANES = 8;

    static final Rearrangement WAY = VectorSetup.installed().rearrangement;
    static final boolean COMPRESS = WAY == Rearrangement.COMPRESS;

    private SplitTables() {}

    /** The lanes that a partition uses, of those that the processor has. */
    static int lanes(int lanes) {
        return COMPRESS ? lanes : Math.min(lanes, MOST_TABLE_LANES);
    }

    /** For each mask, the row of indexes that puts the lanes of its set bits last, and keeps the order on each side. */
    static int[] table(int lanes) {
        int[] indexes = new int[COMPRESS ? 0 : lanes * (1 << lanes)];
        for (int mask = 0; mask * lanes < indexes.length; mask++) {
            int left = mask * lanes;
            int right = left + lanes - Integer.bitCount(mask);
            for (int lane = 0; lane < lanes; lane++) {
                indexes[(mask >> lane & 1) == 0 ? left++ : right++] = lane;
            }
        }
        return indexes;
    }

    /** A handle to {@code compress}, which JDK 17 cannot name. The JIT inlines it. */
    static MethodHandle findCompress(Class<?> vector, Class<?> mask) {
        try {
            return MethodHandles.publicLookup().findVirtual(vector, "compress", MethodType.methodType(vector, mask));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this JDK has no compress", e);
        }
    }
}
