<#-- Narrow keys are never split, so their networks take any length with their own scratch. -->
<#assign staged = keyBits gte 32 copied = floating>
/**
 * The leaves of ${noun} on kernels of ${width} bits.
<#if copied>
 * They are sorted as a copy that holds ordered bits, so they need only the kernels for ${lane}s, and the caller's array
 * never holds anything but its own numbers.
</#if>
 */
${GENERATED}
final class ${Class} extends Leaves<${K}, None><#if merges> implements MergeKernel<${K}></#if> {
    private final ${K} exercised = new ${k}[2 * ${Ranges}.BLOCK];
<#if copied>
    private final ${lane}[] exercisedLanes = new ${lane}[2 * ${Ranges}.BLOCK];
</#if>

    ${Class}() {
        super(${copied?then("${Ranges}.BLOCK, Staging.LONG_LEAF", "Integer.MAX_VALUE, Integer.MAX_VALUE")});
    }

    @Override
    public void sortInPlace(${K} keys, None values, int from, int to) {
        ${Ranges}.sort(keys, from, to);
    }

    @Override
    public void sort(${K} keys, None values, int from, int to, Staging<?, ?> staging) {
<#if staged>
        if (to - from > 4 * ${Ranges}.LANES) {
            ${Ranges}.sort(keys, from, to, staging.${copied?then("ints", "tail")});
            return;
        }
</#if>
        sortInPlace(keys, values, from, to);
    }
<#if k == "int">

    @Override
    public int paddedLength(int length) {
        return ${Ranges}.window(length);
    }
</#if>
<#if merges>

    @Override
    public MergeKernel<${K}> mergeKernel() {
        return this;
    }

    @Override
    public void merge(${K} keys, int from, int middle, int to) {
        ${Ranges}.merge(keys, from, middle, to);
    }
</#if>

    @Override
    public void exercise(int offset) {
<#if copied>
        ${PlainRanges}.exercise(exercisedLanes, offset);
</#if>
        ${Ranges}.exercise${copied?then("Short", "")}(exercised, offset);
    }
}
