/** The gate of each pair of types. Each is made at its first use, so that a program loads only what it sorts. */
@SortsmithSource.Generated
public final class Gates {
    <#list types as t>
    private static Gate<${t.K}, ${t.V}> of${t.Name};
    </#list>

    private Gates() {}
    <#list types as t>

    public static Gate<${t.K}, ${t.V}> of${t.Name}() {
        Gate<${t.K}, ${t.V}> gate = of${t.Name};
        return gate != null ? gate : make${t.Name}();
    }

    private static synchronized Gate<${t.K}, ${t.V}> make${t.Name}() {
        if (of${t.Name} == null) {
            of${t.Name} = Gate.of(${t.Name}Backends.scalar(), ${t.buffers?then("null", "new ${t.Name}Backends()")});
        }
        return of${t.Name};
    }
    </#list>
}
