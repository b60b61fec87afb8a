<#assign Loops = "Backend<${K}, ${V}>">
<#macro byWidth choices><#list choices as bits, made><#if bits?has_next>width == ${bits} ? ${made} : <#else>${made}</#if></#list></#macro>
/** Puts a vector back end for ${noun} together. */
${GENERATED}
public final class ${Class} implements Vectorizer<${K}, ${V}> {
    @Override
    public int[] widths() {
        return new int[] {${leaves?keys?join(", ")}};
    }

    @Override
    public ${Loops} vectorize(${Loops} scalar, int width) {
        return Assembly.of(scalar, width);
    }

    /** Verifying a method can load the classes that it names, so those of vector code are named only here. */
    private static final class Assembly {
        static ${Loops} of(${Loops} scalar, int width) {
            Scans<${K}, ${V}> scans = ${hasLoops?then("new ${Name}VectorScans(scalar)", "scalar.scans")};
<#if Tagger?has_content>
            VectorTags<${K}> tags = new ${Tagger}(scalar.type, <@byWidth ints/>);
</#if>
            Leaves<${K}, ${V}> leaves = <@byWidth leaves/>;
            return new Backend<>(
                    scalar.type, scans, ${hasLoops?then("new ${Name}VectorPartition(scalar)", "scalar.partition")},
                    leaves, scalar.deal, scalar.merge, scalar.tally, leaves.mergeKernel(), ${Tagger?has_content?then("tags", "null")},
                    VectorSetup.installed().bits / ${laneBits});
        }
    }
}
