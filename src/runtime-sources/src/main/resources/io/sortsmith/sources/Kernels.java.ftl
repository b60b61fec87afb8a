<#assign widths = (lane == "int")?then([512, 256, 128], [512])>
<#-- Calls a method of the class for the width in use. -->
<#macro atWidth type call>
  <#if widths?size == 1>
        ${type}BitonicRanges512.${call};
  <#else>
    <#list widths as width>
        ${width?is_first?then("", "} else ")}<#if width?has_next>if (BITS == ${width}) </#if>{
            ${type}BitonicRanges${width}.${call};
    </#list>
        }
  </#if>
</#macro>
/**
 * The leaves of ${label} keys on the generator's vector kernels.
<#if floating>
 * They are sorted as a copy that holds ordered bits, so they need only the kernels for ${lane}s, and the caller's array
 * never holds anything but its own numbers.
</#if>
 */
@SortsmithSource.Generated
final class ${Name}Kernels extends Leaves<${K}, None><#if plain> implements MergeKernel<${K}></#if> {
    private static final int BITS = VectorSetup.installed().bits;
    private static final int LANES = BITS / ${box(lane)}.SIZE;

    /** The keys that the largest kernel sorts. */
    private static final int BLOCK = 16 * LANES;

<#if floating>
    private final ${lane?cap_first}Kernels kernels = new ${lane?cap_first}Kernels();
</#if>
    private final ${K} exercised = new ${k}[2 * BLOCK];

    ${Name}Kernels() {
        super(${plain?then("Integer.MAX_VALUE, Integer.MAX_VALUE", "BLOCK, Staging.LONG_LEAF")});
    }

    @Override
    public void sortInPlace(${K} keys, None values, int from, int to) {
        <@atWidth Name "sort(keys, from, to)"/>
    }

    @Override
    public void sort(${K} keys, None values, int from, int to, Staging<?, ?> staging) {
        if (to - from <= 4 * LANES) {
            sortInPlace(keys, values, from, to);
            return;
        }
        <@atWidth Name "sort(keys, from, to, staging.${(k == 'int')?then('tail', lane + 's')})"/>
    }
<#if plain>

    @Override
    public void merge(${K} keys, int from, int middle, int to) {
        <@atWidth Name "merge(keys, from, middle, to)"/>
    }
</#if>

    @Override
    public void exercise(int offset) {
<#if floating>
        kernels.exercise(offset);
</#if>
        <@atWidth Name "exercise${floating?then('Short', '')}(exercised, offset)"/>
    }
}
