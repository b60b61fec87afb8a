package io.sortsmith.generator.internal.config;

import io.sortsmith.generator.network.Layout;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The choices that all classes of one generated package share.
 *
 * @param bits the vector width, or {@link #NO_VECTORS}
 * @param warmUpThread whether a thread exercises the vector code, and not the callers
 * @param standsIn whether these are the classes that a multi-release jar has for JVMs before 17: the same members as those
 *     for the vector width, with scalar code alone
 */
public record Options(
        String packageName,
        int bits,
        Layout layout,
        boolean descending,
        boolean isPublic,
        Fallback fallback,
        boolean warmUpThread,
        boolean standsIn) {
    public static final int NO_VECTORS = 0;

    /** With fewer lanes, vector code is no quicker than scalar code. */
    private static final int FEWEST_NARROWER_LANES = 4;

    private static final int NARROWEST = 128;

    public Options(
            String packageName,
            int bits,
            Layout layout,
            boolean descending,
            boolean isPublic,
            Fallback fallback,
            boolean warmUpThread) {
        this(packageName, bits, layout, descending, isPublic, fallback, warmUpThread, false);
    }

    public String order() {
        return descending ? "descending" : "ascending";
    }

    public boolean hasVectors() {
        return bits != NO_VECTORS;
    }

    /** The widths that get vector code for a lane type, widest first. */
    public List<Integer> widths(ElementType lane) {
        return IntStream.iterate(bits, width -> width >= NARROWEST && !standsIn, width -> width / 2)
                .filter(width -> width == bits
                        || (fallback == Fallback.NARROWER && width / lane.bits() >= FEWEST_NARROWER_LANES))
                .boxed()
                .toList();
    }

    public Options standingIn() {
        return new Options(packageName, bits, layout, descending, isPublic, fallback, warmUpThread, true);
    }

    /** Without a fallback, and so without a thread. */
    public Options bare() {
        return new Options(packageName, bits, layout, descending, isPublic, Fallback.NONE, false, standsIn);
    }

    public Options withLayout(Layout other) {
        return new Options(packageName, bits, other, descending, isPublic, fallback, warmUpThread, standsIn);
    }

    public Options ascending() {
        return new Options(packageName, bits, layout, false, isPublic, fallback, warmUpThread, standsIn);
    }

    public Options withBits(int other) {
        return new Options(packageName, other, layout, descending, isPublic, fallback, warmUpThread, standsIn);
    }

    public Options inPackage(String name, boolean visible) {
        return new Options(name, bits, layout, descending, visible, fallback, warmUpThread, standsIn);
    }
}
