<#assign Loops = "Backend<${K}, ${V}>" >
/** Puts the back ends for ${label} together. */
@SortsmithSource.Generated
public final class ${Name}Backends<#if !buffers> implements Vectorizer<${K}, ${V}></#if> {
    public static ${Loops} scalar() {
        Leaves<${K}, ${V}> leaves = new ${Name}Leaves(<#if Name != "Int">new IntLeaves()</#if>);
        return new Backend<>(
                new ${Name}Keys(), new ${Name}Scans(), new ${Name}Partition(), leaves, new ${Name}Deal(), new ${Name}Merge(),
                ${pairs?then("null", "new ${Name}Tally()")}, null, 0);
    }
<#if !buffers>

    @Override
    public int[] widths() {
        return new int[] {512, 256, 128};
    }

    @Override
    public ${Loops} vectorize(${Loops} scalar, int width) {
        return Vectors.of(scalar);
    }

    /** Verifying a method can load the classes that it names, so those of vector code are named only here. */
    private static final class Vectors {
        static ${Loops} of(${Loops} scalar) {
            int bits = VectorSetup.installed().bits;
            Partition<${K}, ${V}> partition = new ${Name}VectorPartition(scalar);
<#assign borrowed = "new ${Name}Leaves(new IntKernels())">
<#if !hasKernels>
            Leaves<${K}, ${V}> leaves = ${borrowed};
<#elseif lane == "int">
            ${Name}Kernels leaves = new ${Name}Kernels();
<#else>
            // AVX2 has no minimum of 64-bit lanes, so below 512 bits tags on the kernels for ints are quicker.
            ${Name}Kernels kernels = bits == 512 ? new ${Name}Kernels() : null;
            Leaves<${K}, ${V}> leaves = kernels != null ? kernels : ${borrowed};
</#if>
            MergeKernel<${K}> merge = ${(Name == "Int")?then("bits >= 256 ? leaves : null", (Name == "Long")?then("kernels", "null"))};
            return new Backend<>(
                    scalar.type, new ${Name}VectorScans(scalar), partition, leaves, scalar.deal, scalar.merge,
                    scalar.tally, merge, bits / ${laneBits});
        }
    }
</#if>
}
