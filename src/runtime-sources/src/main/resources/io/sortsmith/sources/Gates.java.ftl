<#function gate t><#return t.buffers?then("SortGate<${t.K}, ${t.V}>", "${t.Name}Sort")></#function>
/** The gate of each pair of types. Each is made at its first use, so that a program loads only what it sorts. */
@SortsmithSource.Generated
public final class Gates {
    <#list types as t>
    private static ${gate(t)} of${t.Name};
    </#list>

    private Gates() {}

    /** Those that have been made, and that have vector code. */
    static synchronized List<SortGate<?, ?>> made() {
        List<SortGate<?, ?>> all = new ArrayList<>();
        <#list types?filter(t -> !t.buffers) as t>
        all.add(of${t.Name});
        </#list>
        all.removeIf(Objects::isNull);
        return all;
    }

    <#list types as t>
    public static ${gate(t)} of${t.Name}() {
        ${gate(t)} gate = of${t.Name};
        return gate != null ? gate : make${t.Name}();
    }

    private static synchronized ${gate(t)} make${t.Name}() {
        if (of${t.Name} == null) {
            <#if t.buffers>
            of${t.Name} = ${t.Name}Gate.make();
            <#else>
            // The terms have an initialiser.
            SortsmithHeadroom.require();
            of${t.Name} = new ${t.Name}Sort(new SortVectors<>(RuntimeTerms.INSTANCE, new ${t.Name}Vectors512To128()));
            </#if>
        }
        return of${t.Name};
    }

    </#list>
    <#list types?filter(t -> t.buffers) as t>
    /** Buffers have no vector code. */
    private static final class ${t.Name}Gate extends ${gate(t)} {
        private ${t.Name}Gate() {
            // The JDK cannot sort them, which lanes of no width stand for.
            super(null, 0);
        }

        static ${gate(t)} make() {
            return new ${t.Name}Gate();
        }

        @Override
        protected Backend<${t.K}, ${t.V}> scalarBackend() {
            return ${t.Name}Backends.scalar();
        }
    }

    </#list>
}
