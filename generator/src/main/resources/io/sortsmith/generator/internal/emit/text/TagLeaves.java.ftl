/** The leaves of ${noun}: the shortest on scalar networks of their own, and the others by tags. */
${GENERATED}
final class ${Name}Leaves extends TagLeaves<${K}, ${V}> {
    ${Name}Leaves(Tags<${K}> tags, Scans<${K}, ${V}> scans) {
        super(${Networks}.LONGEST, tags, scans);
    }

    @Override
    public void sortInPlace(${K} keys, ${V} values, int from, int to) {
        ${Networks}.sort(${arrays}, from, to - from);
    }

    @Override
    void follow(${K} keys, ${V} values, int from, int length, int at, Staging<?, ?> staging) {
        ${NOT_INLINED}
        ${k}[] held = ${array("((${K}) staging.leafKeys)")};
        <#if pairs>
        ${v}[] heldValues = ${array("((${V}) staging.leafValues)")};
        <#if buffers>
        values.get(from, heldValues, 0, length);
        <#else>
        System.arraycopy(values, from, heldValues, 0, length);
        </#if>
        </#if>
        int[] sorted = staging.ints;
        int mask = Tags.indexMask(length);
        for (int i = 0; i < length; i++) {
            int index = sorted[at + i] & mask;
            keys[from + i] = held[index];
            <#if pairs>
            values[from + i] = heldValues[index];
            </#if>
        }
    }

    @Override
    void sortFew(${K} keys, ${V} values, int from, int to) {
        <#if pairs>
        for (int i = from + 1; i < to; i++) {
            ${k} x = keys[i];
            ${v} value = values[i];
            int j = i;
            for (; j > from && ${key("keys[j - 1]")} > ${key("x")}; j--) {
                keys[j] = keys[j - 1];
                values[j] = values[j - 1];
            }
            keys[j] = x;
            values[j] = value;
        }
        <#else>
        sortInPlace(keys, values, from, to);
        </#if>
    }
}
