/** The stable sort of ${noun}. */
${GENERATED}
public final class ${Class} extends StableSort<${K}, ${V}> {
    /** The second gate is that of the sort for the tags of long ranges. */
    public static ${Class} of(SortGate<${K}, ${V}> gate, SortGate<long[], None> longs) {
        SortsmithHeadroom.require();
        return new ${Class}(gate, longs);
    }

    private ${Class}(SortGate<${K}, ${V}> gate, SortGate<long[], None> longs) {
        super(new Orders<>(gate, IntBackends.scalar(), new ${Narrow}(), longs, new ${Wide}()));
    }

    @Override
    protected void follow(${K} keys, ${V} values, int from, int length, int[] indexes, long[] spare) {
<#list {"keys": k, "values": v} as name, type>
    <#assign isWide = type == "long" || type == "double">
        for (int i = 0; i < length; i++) {
            spare[i] = ${raw("${name}[indexes[i]]", type)};
        }
        for (int i = 0; i < length; i++) {
            ${name}[from + i] = ${fromRaw(isWide?then("spare[i]", "(int) spare[i]"), type)};
        }
</#list>
    }
}
