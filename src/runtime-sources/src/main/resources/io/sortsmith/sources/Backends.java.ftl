<#assign Loops = "Backend<${K}, ${V}>" >
<#if buffers>
import java.nio.*;

</#if>
/** Puts the back ends for ${label} together. */
public final class ${Name}Backends<#if !buffers> implements Vectorizer<${K}, ${V}></#if> {
    public static ${Loops} scalar() {
        Leaves<${K}, ${V}> leaves = new ${Name}Leaves(<#if Name != "Int">new IntLeaves()</#if>);
        return new Backend<>(
                new ${Name}Keys(), new ${Name}Scans(), new ${Name}Partition(), leaves, new ${Name}Deal(), new ${Name}Merge(),
                ${pairs?then("null", "new ${Name}Tally()")}, null, 0);
    }
<#if !buffers>

    @Override
    public ${Loops} vectorize(${Loops} scalar) {
        return Vectors.of(scalar);
    }

    /** Verifying a method can load the classes that it names, so those of vector code are named only here. */
    private static final class Vectors {
        static ${Loops} of(${Loops} scalar) {
            int bits = VectorSetup.installed().bits();
            Partition<${K}, ${V}> partition = new ${Name}VectorPartition(scalar);
<#assign Kernels = lane?cap_first + pairs?then(lane?cap_first, "") + "Kernels" tagged = "new ${Name}Leaves(new IntKernels())">
<#if !pairs && lane == "int">
            IntKernels kernels = new IntKernels();
            Leaves<${K}, ${V}> leaves = new ${Name}Staged(kernels);
<#elseif plain || !pairs>
            ${Kernels} kernels = bits == ${wideBits} ? new ${Kernels}() : null;
            Leaves<${K}, ${V}> leaves = kernels != null ? ${pairs?then("kernels", "new ${Name}Staged(kernels)")} : ${tagged};
<#else>
            Leaves<${K}, ${V}> leaves = ${tagged};
</#if>
            MergeKernel<${K}, ${V}> merge = ${plain?then("bits / ${laneBits} >= ${fewestMergeLanes} ? kernels : null", "null")};
            return new Backend<>(
                    scalar.type(), new ${Name}VectorScans(scalar), partition, leaves, scalar.deal(), scalar.merge(),
                    scalar.tally(), merge, bits / ${laneBits});
        }
    }
</#if>
}
