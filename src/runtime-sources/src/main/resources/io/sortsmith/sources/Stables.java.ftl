<#assign stable = types?filter(t -> !t.buffers && t.keyBits gte 32)>
<#function type t><#return t.Name + t.pairs?then("StableSort", "Orders")></#function>
/** The stable order of each type of keys, and the stable sort of each pair. Each is made at its first use. */
@SortsmithSource.Generated
public final class Stables {
    <#list stable as t>
    private static ${type(t)} of${t.Name};
    </#list>

    private Stables() {}

    <#list stable as t>
    public static ${type(t)} of${t.Name}() {
        ${type(t)} made = of${t.Name};
        if (made == null) {
            // Threads may each make one, of which the last stays.
            made = ${type(t)}.of(Gates.of${t.Name}(), Gates.of${t.WideTags}());
            of${t.Name} = made;
        }
        return made;
    }

    </#list>
}
