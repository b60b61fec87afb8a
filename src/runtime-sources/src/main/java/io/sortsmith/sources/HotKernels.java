package io.sortsmith.sources;

import io.sortsmith.generator.internal.config.Fallback;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.SourceFile;
import io.sortsmith.generator.internal.emit.Support;
import io.sortsmith.generator.internal.schedule.StageSize;
import io.sortsmith.generator.network.Layout;
import java.util.List;
import java.util.Map;

/** The kernels that the quicksort uses. Few are in use, because the JIT takes about a millisecond for each operation. */
final class HotKernels {
    /** In vectors. More kernels mean fuller leaves, and a longer wait for the JIT. */
    private static final List<Integer> SIZES = List.of(1, 2, 4, 8, 12, 16);

    /** A longer merge kernel spreads its search and copies over more keys, and has more layers. */
    private static final int MERGE_VECTORS = 16;

    /** With fewer lanes, the scalar loop merges sooner than a kernel. */
    private static final int FEWEST_MERGE_LANES = 8;

    /** Only at this width do 64-bit keys and pairs have kernels of their own. Below it, tags on the int kernels win. */
    private static final int WIDE_BITS = 512;

    /** The widths at which old JDKs get copies of the kernels in shorter stages. */
    private static final List<Integer> PRIVATE_BITS = List.of(WIDE_BITS);

    private HotKernels() {}

    static Map<String, Object> model(Typed typed) {
        return Map.of(
                "kernelSizes", SIZES,
                "kernelBits", typed.name().equals("Int") ? List.of(128, 256, WIDE_BITS) : List.of(WIDE_BITS),
                "privateBits", privateBits(typed),
                "wideBits", WIDE_BITS,
                "mergeVectors", MERGE_VECTORS,
                "fewestMergeLanes", FEWEST_MERGE_LANES);
    }

    static List<SourceFile> privateKernels(Typed typed, String packageName) {
        Support support = new Support(
                typed.elements(),
                new Options(packageName, WIDE_BITS, Layout.COLUMNS, false, false, Fallback.NONE),
                StageSize.SHORT);
        for (int bits : privateBits(typed)) {
            SIZES.forEach(vectors -> support.sorter(vectors, bits));
            support.ranges(MERGE_VECTORS * bits / typed.lane().bits(), bits);
        }
        return support.files();
    }

    private static List<Integer> privateBits(Typed typed) {
        return typed.name().equals("Int") ? PRIVATE_BITS : List.of(WIDE_BITS);
    }
}
