<#assign borrows = Name != "Int">
/**
 * The leaves of ${label} on scalar networks.<#if borrows> The shortest have networks of their own, and the others
 * borrow those for ints, so that the JIT has few networks to compile.</#if>
 */
${GENERATED}
final class ${Name}Leaves extends Leaves<${K}, ${V}> {
    ${Name}Leaves() {
        super(${Networks}.LONGEST, IntBitonicNetworks.LONGEST);
    }

    @Override
    public void sortInPlace(${K} keys, ${V} values, int from, int to) {
        ${Networks}.sort(keys, from, to - from);
    }

    @Override
    public void sort(${K} keys, ${V} values, int from, int to, Staging<?, ?> staging) {
        <#if borrows>
        if (to - from > inPlaceSize) {
            sortConverted(keys, from, to - from, staging.ints);
            return;
        }
        </#if>
        sortInPlace(keys, values, from, to);
    }
<#if borrows>

    private static void sortConverted(${K} keys, int from, int length, int[] converted) {
        ${NOT_INLINED}
        for (int i = 0; i < length; i++) {
            converted[i] = ${bits("keys[from + i]")};
        }
        IntBitonicNetworks.sort(converted, 0, length);
        for (int i = 0; i < length; i++) {
            keys[from + i] = ${element("converted[i]")};
        }
    }
</#if>
}
