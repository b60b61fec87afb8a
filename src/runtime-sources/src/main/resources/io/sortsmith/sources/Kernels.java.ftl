<#assign arrays = pairs?then("keys, values", "keys")>
<#-- Runs the nested text, with the start of the kernels' names and their width, for the kernels in use. -->
<#macro atWidth>
<#list privateBits as width>
        if (SHORT_STAGES && BITS == ${width}) {
<#nested "", width>
            return;
        }
</#list>
<#list kernelBits as width>
        if (BITS == ${width}) {
<#nested "io.sortsmith.kernels.internal.", width>
        }
</#list>
</#macro>
/** The leaves of ${label} on the generated vector kernels. */
final class ${Name}Kernels extends Leaves<${K}, ${V}> implements MergeKernel<${K}, ${V}> {
    private static final int BITS = VectorSetup.installed().bits();
    private static final boolean SHORT_STAGES = VectorSetup.installed().shortStages();
    private static final int LANES = BITS / ${laneBits};

    /** Up to so many elements, a kernel with overlapping loads takes any length at once. */
    private static final int SHORT = ${pairs?then(0, 4)} * LANES;

    ${Name}Kernels() {
        super(${kernelSizes?last} * LANES, <#if pairs>${kernelSizes?last} * LANES<#else>SHORT</#if>, Math.min(2 * ${kernelSizes?last} * LANES, Staging.LEAF * Integer.SIZE / ${laneBits}));
    }

    @Override
    public void sortInPlace(${K} keys, ${V} values, int from, int to) {
<@atWidth; package, width>
            ${package}${Name}BitonicRanges${width}.sort(${arrays}, from, to);
</@atWidth>
    }

    /** Takes in neighbours to fill a kernel where there are enough, as that is quicker than a composed sort. */
    @Override
    public void sort(${K} keys, ${V} values, int from, int to, int min, int max, Staging<?, ?> staging) {
        int window = window(to - from);
        if (window <= SHORT || window > size || window > max - min) {
            sortInPlace(keys, values, from, to);
            return;
        }
        int offset = Math.min(from, max - window);
<@atWidth; package, width>
            switch (window / LANES) {
<#list kernelSizes as vectors>
                ${vectors?has_next?then("case ${vectors}", "default")} -> ${package}${Name}Bitonic${vectors}v${width}.sort(${arrays}, offset);
</#list>
            }
</@atWidth>
    }

    @Override
    int window(int length) {
        if (length <= SHORT || length > size) {
            return length;
        }
        return LANES * (<#list kernelSizes as vectors><#if vectors?has_next>length <= ${vectors} * LANES ? ${vectors} : <#else>${vectors}</#if></#list>);
    }

    @Override
    public int mergeSize() {
        return ${mergeVectors} * LANES;
    }

    @Override
    public void merge(${K} keys, ${V} values, int offset) {
<@atWidth; package, width>
            ${package}${Name}Merge${mergeVectors}v${width}.sort(${arrays}, offset);
</@atWidth>
    }
}
