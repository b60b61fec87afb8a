<#-- The flag longs means long keys without values. Where their kernels can merge, their networks take any length. -->
<#assign Longer = "${longs?then('TagLeaves', 'Leaves')}<${K}, ${V}>">
/** The leaves of ${noun}: the shortest on kernels of their own, and the others on the leaves that it is given. */
${GENERATED}
final class ${Class} extends Leaves<${K}, ${V}><#if merges> implements MergeKernel<${K}></#if> {
<#if merges>
    private static final int SAMPLED_PAIRS = 8;

</#if>
<#if longs>
    private final VectorTags<${K}> tags;
</#if>
    private final ${Longer} longer;
    private final ${K} exercised = new ${k}[2 * ${Short}.BLOCK];
<#if pairs>
    private final ${V} exercisedValues = new ${v}[2 * ${Short}.BLOCK];
</#if>

    ${Class}(${Longer} longer<#if longs>, VectorTags<${K}> tags</#if>) {
        <#if merges>
        // Three kernels and their merges are as quick as tags.
        </#if>
        super(<#if merges>3 * </#if>${Short}.BLOCK, longer.longest);
        <#if longs>
        this.tags = tags;
        </#if>
        this.longer = longer;
    }

    @Override
    public void sortInPlace(${K} keys, ${V} values, int from, int to) {
        ${Short}.sort(${arrays}, from, to);
    }

    @Override
    public void sort(${K} keys, ${V} values, int from, int to, Staging<?, ?> staging) {
        if (to - from <= inPlaceSize) {
            sortInPlace(keys, values, from, to);
            return;
        }
        <#if longs>
        Bounds bounds = tags.take(keys, from, to - from, staging);
        if (CloseLongs.areWithin(bounds)) {
            CloseLongs.narrow(tags.copyOf(staging), 0, to - from, bounds, staging.ints);
            tags.sortInts(to - from, staging);
            CloseLongs.widen(keys, from, to - from, bounds, staging.ints);
        <#if merges>
        } else if (wouldTie(keys, from, to, bounds)) {
            sortInPlace(keys, values, from, to);
        </#if>
        } else {
            boolean exact = tags.sortTaken(to - from, Staging.FIRST_TAG, 0, staging);
            longer.finish(keys, values, from, to, Staging.FIRST_TAG, exact, staging);
        }
        <#else>
        longer.sort(keys, values, from, to, staging);
        </#if>
    }

<#if merges>
    /** Whether keys from far apart differ too little for their tags, as in clusters. Most would then be tagged twice. */
    private static boolean wouldTie(${K} keys, int from, int to, Bounds bounds) {
        long step = (bounds.high - bounds.low) >>> Integer.numberOfLeadingZeros(to - from - 1);
        int half = (to - from) / 2;
        for (int i = from; step > 0 && i < from + SAMPLED_PAIRS; i++) {
            long distance = Math.abs(keys[i] - keys[i + half]);
            if (distance > 0 && distance < step) {
                return true;
            }
        }
        return false;
    }

    @Override
    public MergeKernel<${K}> mergeKernel() {
        return this;
    }

    @Override
    public void merge(${K} keys, int from, int middle, int to) {
        ${Short}.merge(keys, from, middle, to);
    }

</#if>
    @Override
    public void exercise(int offset) {
        longer.exercise(offset);
        ${Short}.exercise(exercised<#if pairs>, exercisedValues</#if>, offset);
    }
}
