<#include "vectors.ftl">
<#assign methods>
    /** Copies at least one vector's worth of keys, and pads them with the greatest key. */
    private static void copyIn(${K} keys, int from, int count, ${lane}[] staged, int size) {
<@notInlined/>
        for (int i = 0; i < size; i += LANES) {
            int at = Math.min(i, count - LANES);
            ${whole.loadKeys("key", k, "keys", "from + at")}
            // Lanes that an earlier vector has brought become padding.
            ${Vector} padding = ${whole.load(lane, "LIMITS", "Math.max(0, LANES - (i - at))")};
            ${whole.store(lane, whole.exact("key.max(padding)"), "staged", "i")}
        }
    }

    /** It loads only what one store has written, since a load that straddles two has to wait until they retire. */
    private static void copyOut(${K} keys, int from, int count, ${lane}[] staged) {
<@notInlined/>
        // The last keys go first, at the top of a vector whose other lanes are then overwritten.
        int last = (count - 1) & -LANES;
        ${Shuffle} rotation = ROTATIONS[count & (LANES - 1)];
        ${whole.storeKeys(k, whole.exact(whole.load(lane, "staged", "last") + ".rearrange(rotation)"), "keys", "from + count - LANES")}
        for (int i = 0; i < last; i += LANES) {
            ${whole.storeKeys(k, whole.load(lane, "staged", "i"), "keys", "from + i")}
        }
    }
</#assign>
import java.util.Arrays;
import jdk.incubator.vector.*;

/**
 * The leaves of ${label} on the kernels for ${lane}s. Keys that cannot be sorted where they are go through a padded copy,
 * which from five vectors on is quicker than a sort composed of smaller kernels.
 */
final class ${Name}Staged extends Leaves<${K}, None> {
    private static final int LANES = VectorSetup.installed().bits() / ${laneBits};
${whole.constants()}

    /** A vector of greatest keys, and then a vector of least keys. */
    private static final ${lane}[] LIMITS = new ${lane}[2 * LANES];

    @SuppressWarnings("unchecked")
    private static final ${Shuffle}[] ROTATIONS = (${Shuffle}[]) new VectorShuffle<?>[LANES];

    static {
        Arrays.setAll(LIMITS, i -> i < LANES ? ${box(lane)}.MAX_VALUE : ${box(lane)}.MIN_VALUE);
        Arrays.setAll(ROTATIONS, by -> VectorShuffle.iota(SPECIES, by, 1, true));
    }

    private final ${lane?cap_first}Kernels kernels;

    ${Name}Staged(${lane?cap_first}Kernels kernels) {
        super(kernels.size, ${plain?then("kernels.inPlaceSize", Name + "Networks.LONGEST")}, kernels.longest);
        this.kernels = kernels;
    }

    @Override
    public void sortInPlace(${K} keys, None values, int from, int to) {
        <#if plain>kernels.sortInPlace(keys, values, from, to)<#else>${Name}Networks.sort(keys, from, to - from)</#if>;
    }

    @Override
    public void sort(${K} keys, None values, int from, int to, int min, int max, Staging<?, ?> staging) {
        int length = to - from;
<#if plain>
        if (kernels.window(length) <= max - min) {
            kernels.sort(keys, values, from, to, min, max, staging);
            return;
        }
<#else>
        if (length <= inPlaceSize) {
            sortInPlace(keys, values, from, to);
            return;
        }
</#if>
        int window = kernels.window((length + LANES - 1) & -LANES);
        copyIn(keys, from, length, staging.${lane}s, window);
        kernels.sort(staging.${lane}s, values, 0, window, 0, window, staging);
        copyOut(keys, from, length, staging.${lane}s);
    }

${methods}}
