/** The leaves of ${noun}: the shortest on kernels of their own, and the others on the leaves that it is given. */
${GENERATED}
final class ${Class} extends Leaves<${K}, ${V}><#if merges> implements MergeKernel<${K}></#if> {
    private final Leaves<${K}, ${V}> longer;
    private final ${K} exercised = new ${k}[2 * ${Short}.BLOCK];
<#if pairs>
    private final ${V} exercisedValues = new ${v}[2 * ${Short}.BLOCK];
</#if>

    ${Class}(Leaves<${K}, ${V}> longer) {
        super(${Short}.BLOCK, longer.longest);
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
        } else {
            longer.sort(keys, values, from, to, staging);
        }
    }

<#if merges>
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
