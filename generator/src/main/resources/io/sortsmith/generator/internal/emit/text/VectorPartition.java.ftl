<#include "vectors.ftl">
<#include "rearrangements.ftl">
<#-- Vectors in one pass of the partition loop. More hide the latency of the mask, and overflow C1 with values. -->
<#assign unroll = 4>
<#-- The same on JDK 17, whose C2 boxes a vector once the conversions of keys and values have made a method too large. -->
<#assign reductionUnroll = (pairs && !plain)?then(2, unroll)>
<#assign ways = ["Compress", "Indexes", "Shuffles", "Reduction"]>
<#assign splitParameters = "${K} source, ${V} sourceValues, int at, int step, int count, ${K} keys, ${V} values, int left, int right, long pivot">
<#-- The loop of the paper's Algorithm 3. VectorPartition.java chooses the end that it reads. -->
<#macro splitLoop name way vectors>
    <#local rearrange = .vars["by" + way]>
    private static int ${name}By${way}(${splitParameters}) throws Throwable {
        ${NOT_INLINED}
        ${Vector} pivots = ${broadcast(split, "SPLIT_SPECIES", "pivot")};
        int gap = right - left;
        for (int end = gap - count; gap > end; at += step) {
            <#list 0..<vectors as i>
            <@loading i/>
            </#list>
            <#if way == "Reduction"><@reducingMasks vectors/></#if>
            <#list 0..<vectors as i>

            // Compare with the pivot, and put the keys up to it first.
            <@rearrange i/>
            // Store the vector whole at both ends. Each end keeps its own keys, and the others are overwritten later.
            gap -= SPLIT_LANES;
            <#list arrayTypes as a, type>
            ${split.store(type, "${a}${i}", a, "left", "left + gap")}
            </#list>
            left += lows${i};
            </#list>
        }
        return left;
    }
</#macro>
<#-- Declares the elements keys<i> and values<i>, and key<i>, which compares as they are ordered. -->
<#macro loading i>
            <#local index = (i == 0)?then("at", (i == 1)?then("at + SPLIT_LANES", "at + ${i} * SPLIT_LANES"))>
            ${Vector} keys${i} = ${split.load(k, "source", index)};
            <#if pairs>
            ${Vector} values${i} = ${split.load(v, "sourceValues", index)};
            </#if>
            <#if floating && order != lane>
            ${split.loadKeys("key${i}", k, "source", index)}
            <#else>
            ${Vector} key${i} = ${floating?then(split.keysOf(k, "keys${i}"), "keys${i}")};
            </#if>
</#macro>
<#assign methods>
    <#list {"splitBlocks": unroll, "splitVectors": 1} as name, vectors>
    @Override
    int ${name}(${splitParameters}) {
        <#assign arguments = "source, sourceValues, at, step, count, keys, values, left, right, pivot">
        try {
            <#list ways as way>
            ${way?is_first?then("", "} else ")}<#if way?has_next>if (SplitTables.WAY == Rearrangement.${way?upper_case}) </#if>{
                return ${name}By${way}(${arguments});
            <#if way?is_last>}</#if>
            </#list>
        } catch (Throwable e) {
            throw SortsmithVectors.unchecked(e);
        }
    }

    <#list ways as way>
    <@splitLoop name, way, (way == "Reduction")?then([vectors, reductionUnroll]?min, vectors)/>

    </#list>
    </#list>
</#assign>

/** The vector loops of the two-way split of ${label}. */
${GENERATED}
final class ${Name}VectorPartition extends VectorPartition<${K}, ${V}> {
    private static final int SPLIT_LANES = SplitTables.lanes(VectorSetup.installed().bits / ${laneBits});
${split.constants()}
    <#list ways as way>
    <#assign constantsOfWay = .vars["constantsOf" + way]>
    <@constantsOfWay/>
    </#list>

    ${Name}VectorPartition(Backend<${K}, ${V}> scalar) {
        super(scalar, SPLIT_LANES, <#if reductionUnroll != unroll>SplitTables.WAY == Rearrangement.REDUCTION ? ${reductionUnroll} : </#if>${unroll});
    }

${methods}
}
