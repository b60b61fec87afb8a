<#include "vectors.ftl">
<#-- Vectors for each branch of a scan. More outrun scalar code further; making floating-point keys fills C1 sooner. -->
<#assign scanUnroll = floating?then(2, 4)>
<#--
  Finds the first vector in which a test marks a lane: in blocks while there is none, then vector by vector. Scalar code
  finds the lane, because JDK 17 does not compile firstTrue for ARM. The loops compare with
  "less than", as C2 guards "at most" with a check that some lengths fail, at the price of the compiled code. The nested
  text declares the mask marked<n> for the vector at an index.
-->
<#macro scan bound>
        int i = from;
        for (; i < ${bound} - ${scanUnroll} * LANES; i += ${scanUnroll} * LANES) {
            <#list 0..<scanUnroll as n>
            <#nested n, (n == 0)?then("i", (n == 1)?then("i + LANES", "i + ${n} * LANES"))>
            ${(n == 0)?then("${Mask} any = marked0", "any = " + whole.exactMask("any.or(marked${n})"))};
            </#list>
            if (any.anyTrue()) {
                break;
            }
        }
        for (; i < ${bound} - LANES; i += LANES) {
            <#nested 0, "i">
            if (marked0.anyTrue()) {
                break;
            }
        }
        return i;
</#macro>
<#assign methods>
    @Override
    int skipVectorsWithin(${K} keys, int from, int to, long low, long high) {
        ${NOT_INLINED}
        // With the interval moved to the bottom of the range, one comparison tests both its ends.
        ${Vector} bias = ${broadcast(whole, "SPECIES", "${box(lane)}.MIN_VALUE - low")};
        ${Vector} top = ${broadcast(whole, "SPECIES", "${box(lane)}.MIN_VALUE - low + high")};
        <@scan "to + 1"; n, index>
            ${whole.loadKeys("key${n}", k, "keys", index)}
            ${Mask} marked${n} = ${whole.compare(whole.exact("key${n}.add(bias)"), "GT", "top")};
        </@scan>
    }

    @Override
    int skipOrderedVectors(${K} keys, int from, int to, int falling) {
        ${NOT_INLINED}
        <#if floating>
        // As in the scalar scan, a difference without a sign settles everything except NaNs, infinities and the run's end.
        ${Vector} bias = ${broadcast(whole, "SPECIES", "${box(lane)}.MIN_VALUE", lane)};
        ${Vector} top = ${broadcast(whole, "SPECIES", "${box(lane)}.MIN_VALUE + ${Name}Keys.INFINITY_BITS", lane)};
        </#if>
        <@scan "to"; n, index>
            <#assign lower = index + " + falling" upper = index + " + 1 - falling">
            ${Vector} loaded${n} = ${floating?then(whole.loadDifference(k, "keys", upper, lower), whole.load(k, "keys", lower))};
            ${Mask} marked${n} = ${floating?then(whole.compare(whole.exact("loaded${n}.add(bias)"), "GT", "top"), whole.compare("loaded${n}", "GT", whole.load(k, "keys", upper)))};
        </@scan>
    }

    @Override
    void boundVectors(${K} keys, int from, int to, Bounds bounds) {
        ${NOT_INLINED}
        int length = to - from;
        <@findingBounds "bounds"; n, at>
            ${whole.loadKeys("key${n}", k, "keys", "from + ${at}")}
        </@findingBounds>
    }

    @Override
    int reverseVectors(${K} keys, ${V} values, int from, int to) {
        ${NOT_INLINED}
        int i = from;
        for (int j = to - LANES; j - i >= LANES; i += LANES, j -= LANES) {
            <#list arrayTypes as a, type>
            ${Vector} ${a}Left = ${whole.load(type, a, "i")};
            ${whole.store(type, whole.exact(whole.load(type, a, "j") + ".rearrange(REVERSE)"), a, "i")}
            ${whole.store(type, whole.exact("${a}Left.rearrange(REVERSE)"), a, "j")}
            </#list>
        }
        return i - from;
    }
</#assign>

/** The vector passes over ${label} that look for order or bounds. */
${GENERATED}
final class ${Name}VectorScans extends VectorScans<${K}, ${V}> {
    private static final int LANES = VectorSetup.installed().bits / ${laneBits};
${whole.constants()}
    private static final ${Shuffle} REVERSE = VectorShuffle.iota(SPECIES, LANES - 1, -1, true);

    ${Name}VectorScans(Backend<${K}, ${V}> scalar) {
        super(scalar, ${box(lane)}.MAX_VALUE);
    }

${methods}}
