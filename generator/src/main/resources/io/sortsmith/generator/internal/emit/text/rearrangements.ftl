<#--
  The ways to rearrange a vector so that its keys up to the pivot come first and the others last; see Rearrangement. The
  macro by<Way> gets a vector's number i. It rearranges keys<i> and values<i> by key<i>, and declares lows<i>, the count of
  those that come first. Its masks die before the stores: a live one would be spilt for each bounds check, in case that fails.
-->
<#function above i><#return split.compare("key${i}", "GT", "pivots")></#function>

<#-- The paper's way: compress each side. The high side is then reversed, which moves it to the last lanes. -->
<#macro byCompress i>
            ${Mask} low${i} = ${split.compare("key${i}", "LE", "pivots")};
            ${Mask} high${i} = ${above(i)};
            int lows${i} = low${i}.trueCount();
            <#list arrayTypes?keys as a>
            <#local lows = split.exact("(${Vector}) COMPRESS.invokeExact(${a}${i}, low${i})")>
            <#local highs = split.exact("(${Vector}) COMPRESS.invokeExact(${a}${i}, high${i})")>
            ${a}${i} = ${split.exact("${lows}.or(${split.exact(highs + '.rearrange(REVERSE)')})")};
            </#list>
</#macro>
<#macro constantsOfCompress>
    private static final ${Shuffle} REVERSE = VectorShuffle.iota(SPLIT_SPECIES, SPLIT_LANES - 1, -1, true);
    private static final MethodHandle COMPRESS = SplitTables.COMPRESS ? SplitTables.findCompress(${Vector}.class, VectorMask.class) : null;
</#macro>

<#-- The mask's bits pick a row of indexes in a flat table. -->
<#macro byIndexes i>
            int high${i} = (int) ${above(i)}.toLong() & ((1 << SPLIT_LANES) - 1);
            ${Vector} order${i} = ${split.load(lane, "INDEXES", "high${i} * SPLIT_LANES")};
            int lows${i} = SPLIT_LANES - Integer.bitCount(high${i});
            <#list arrayTypes?keys as a>
            ${a}${i} = ${split.exact("order${i}.selectFrom(${a}${i})")};
            </#list>
</#macro>
<#macro constantsOfIndexes>
    private static final ${lane}[] INDEXES = Arrays.stream(SplitTables.table(SPLIT_LANES))<#if lane == "long">.asLongStream()</#if>.toArray();
</#macro>

<#-- The mask's bits pick a shuffle, from a table that is made of those rows. -->
<#macro byShuffles i bits="(int) ${above(i)}.toLong()">
            int high${i} = ${bits} & ((1 << SPLIT_LANES) - 1);
            ${Shuffle} order${i} = SHUFFLES[high${i}];
            int lows${i} = SPLIT_LANES - Integer.bitCount(high${i});
            <#list arrayTypes?keys as a>
            ${a}${i} = ${split.exact("${a}${i}.rearrange(order${i})")};
            </#list>
</#macro>
<#macro constantsOfShuffles>
    private static final ${Shuffle}[] SHUFFLES = shuffles();

    @SuppressWarnings("unchecked")
    private static ${Shuffle}[] shuffles() {
        ${Shuffle}[] shuffles = (${Shuffle}[]) new VectorShuffle<?>[INDEXES.length / SPLIT_LANES];
        Arrays.setAll(shuffles, high -> VectorShuffle.fromOp(SPLIT_SPECIES, lane -> ${cast("int", lane)}INDEXES[high * SPLIT_LANES + lane]));
        return shuffles;
    }

</#macro>

<#-- The same on JDK 17, which has no quick way to a mask's bits. One reduction finds those of all vectors of a pass. -->
<#macro reducingMasks vectors>
            <#list 0..<vectors as i>
            <#local weighted = split.exact("ZERO.blend(WEIGHTS_${i}, ${above(i)})")>
            ${(i == 0)?then("${Vector} weighted = ${weighted}", "weighted = " + split.exact("weighted.or(${weighted})"))};
            </#list>
            int masks = ${cast("int", lane)}weighted.reduceLanes(VectorOperators.OR);
</#macro>
<#macro byReduction i>
            <@byShuffles i "(masks >> ${i * 8})"/>
</#macro>
<#macro constantsOfReduction>
    private static final ${Vector} ZERO = ${Vector}.zero(SPLIT_SPECIES);
    <#list 0..<reductionUnroll as i>
    private static final ${Vector} WEIGHTS_${i} = weights(${i * 8});
    </#list>

    /** The bits of one vector's mask, each in its own lane, shifted to that vector's byte. */
    private static ${Vector} weights(int shift) {
        ${lane}[] weights = new ${lane}[SPLIT_LANES];
        Arrays.setAll(weights, lane -> 1 << (lane + shift));
        return ${Vector}.fromArray(SPLIT_SPECIES, weights, 0);
    }
</#macro>
