<#include "vectors.ftl">
<#-- Vectors in one pass of the partition loop. More hide the latency of the mask, and overflow C1 with values. -->
<#assign unroll = 4>
<#-- The same on JDK 17, whose C2 boxes a vector once the conversions of keys and values have made a method too large. -->
<#assign reductionUnroll = (pairs && !plain)?then(2, unroll)>
<#assign ways = ["Compress", "Indexes", "Shuffles", "Reduction"]>
<#assign splitParameters = "${K} source, ${V} sourceValues, int at, int step, int count, ${K} keys, ${V} values, int left, int right, long pivot">
<#--
  The partition. Each vector is rearranged so that its keys up to the pivot come first and the others last, and is then
  stored whole at both ends. Rearrangement has the ways to rearrange.
-->
<#macro splitLoop name way vectors>
    private static int ${name}By${way}(${splitParameters}) throws Throwable {
        ${NOT_INLINED}
        ${Vector} pivots = ${broadcast(split, "SPLIT_SPECIES", "pivot")};
        int gap = right - left;
        for (int end = gap - count; gap > end; at += step) {
            <#list 0..<vectors as i>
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
            </#list>
            <#if way == "Reduction">
            <#list 0..<vectors as i>
            <#local weighted = split.exact("ZERO.blend(WEIGHTS_${i}, ${split.compare('key${i}', 'GT', 'pivots')})")>
            ${(i == 0)?then("${Vector} weighted = ${weighted}", "weighted = " + split.exact("weighted.or(${weighted})"))};
            </#list>
            int masks = ${cast("int", lane)}weighted.reduceLanes(VectorOperators.OR);
            </#if>
            <#list 0..<vectors as i>

            // The masks die before the stores. A live one would be spilt for each bounds check, in case that fails.
            <#if way == "Compress">
            ${Mask} low${i} = ${split.compare("key${i}", "LE", "pivots")};
            ${Mask} high${i} = ${split.compare("key${i}", "GT", "pivots")};
            int lows${i} = low${i}.trueCount();
            <#list arrayTypes?keys as a>
            <#local lows = split.exact("(${Vector}) COMPRESS.invokeExact(${a}${i}, low${i})")>
            <#local highs = split.exact("(${Vector}) COMPRESS.invokeExact(${a}${i}, high${i})")>
            ${a}${i} = ${split.exact("${lows}.or(${split.exact(highs + '.rearrange(REVERSE)')})")};
            </#list>
            <#else>
            int high${i} = <#if way == "Reduction">masks >> ${i * 8}<#else>(int) ${split.compare("key${i}", "GT", "pivots")}.toLong()</#if> & (1 << SPLIT_LANES) - 1;
            <#if way == "Indexes">
            ${Vector} order${i} = ${split.load(lane, "INDEXES", "high${i} * SPLIT_LANES")};
            <#else>
            ${Shuffle} order${i} = SHUFFLES[high${i}];
            </#if>
            int lows${i} = SPLIT_LANES - Integer.bitCount(high${i});
            <#list arrayTypes?keys as a>
            ${a}${i} = ${split.exact((way == "Indexes")?then("order${i}.selectFrom(${a}${i})", "${a}${i}.rearrange(order${i})"))};
            </#list>
            </#if>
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
    private static final ${Shuffle} REVERSE = VectorShuffle.iota(SPLIT_SPECIES, SPLIT_LANES - 1, -1, true);
    private static final MethodHandle COMPRESS = SplitTables.COMPRESS ? SplitTables.findCompress(${Vector}.class, VectorMask.class) : null;
    private static final ${lane}[] INDEXES = Arrays.stream(SplitTables.table(SPLIT_LANES))<#if lane == "long">.asLongStream()</#if>.toArray();
    private static final ${Shuffle}[] SHUFFLES = shuffles();
    private static final ${Vector} ZERO = ${Vector}.zero(SPLIT_SPECIES);
    <#list 0..<reductionUnroll as i>
    private static final ${Vector} WEIGHTS_${i} = weights(${i * 8});
    </#list>

    ${Name}VectorPartition(Backend<${K}, ${V}> scalar) {
        super(scalar, SPLIT_LANES, <#if reductionUnroll != unroll>SplitTables.WAY == Rearrangement.REDUCTION ? ${reductionUnroll} : </#if>${unroll});
    }

${methods}
    /** The bits of one vector's mask, each in its own lane, shifted to that vector's byte. */
    private static ${Vector} weights(int shift) {
        ${lane}[] weights = new ${lane}[SPLIT_LANES];
        Arrays.setAll(weights, lane -> 1 << lane + shift);
        return ${Vector}.fromArray(SPLIT_SPECIES, weights, 0);
    }

    @SuppressWarnings("unchecked")
    private static ${Shuffle}[] shuffles() {
        ${Shuffle}[] shuffles = (${Shuffle}[]) new VectorShuffle<?>[INDEXES.length / SPLIT_LANES];
        Arrays.setAll(shuffles, high -> VectorShuffle.fromOp(SPLIT_SPECIES, lane -> ${cast("int", lane)}INDEXES[high * SPLIT_LANES + lane]));
        return shuffles;
    }
}
