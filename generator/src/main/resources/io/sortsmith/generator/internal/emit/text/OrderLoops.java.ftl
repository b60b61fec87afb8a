<#include "bias.ftl">
<#--
  The tags are of the type t: int, long or double. An int has its sign flipped, so that it sorts as unsigned bits would.
  A double has the second bit of its exponent set, so that any 61 bits below that make a normal number.
-->
<#assign narrow = t == "int" bitsType = narrow?then("int", "long") T = t + "[]">
<#assign tagBits = {"int": 32, "long": 63, "double": 61}[t] base = {"int": "Integer.MIN_VALUE", "long": "0L", "double": "1L << 61"}[t]>
<#assign distanceType = narrow?then(order, "long")>
<#assign range = "${K} keys, ${T} tags, int start, int stop, Tagging tagging">
<#function tagAt i><#return raw("tags[${i}]", t)></#function>
<#function indexAt i><#return "(${cast('int', bitsType)}${tagAt(i)} & mask)"></#function>
<#function keyAt i><#return key("keys[from + ${indexAt(i)}]")></#function>
<#macro prologue>
        ${NOT_INLINED}
        int from = tagging.from;
        int mask = tagging.indexMask;
</#macro>
<#-- The loop that writes tags. The nested text declares the index, and its key's distance from a bound, which is at most span. -->
<#macro tagging zeros>
        int indexBits = Integer.bitCount(mask);
        int dropped = Math.max(${zeros}, Bits.width(span) - (TAG_BITS - indexBits));
        ${bitsType} leading = (-1${narrow?then("", "L")} >>> (${box(bitsType)}.SIZE - TAG_BITS)) & ~mask;
        ${bitsType} flips = (tagging.flip & leading) ^ BASE;
        for (int i = start; i < stop; i++) {
            <#nested>
            ${bitsType} bits = ${cast(bitsType, distanceType)}(distance >>> dropped) << indexBits;
            <#-- Only if another thread changes a key can it have more bits than fit. -->
            tags[i] = ${fromRaw("(${(t == 'double')?then('(bits & leading)', 'bits')} ^ flips) | index", t)};
        }
</#macro>
/** Orders ${label} keys by tags of ${tagBits} bits, which lie in an array of ${t}s. */
${GENERATED}
public final class ${Class} implements OrderLoops<${K}, ${T}> {
    private static final int TAG_BITS = ${tagBits};

    /** With these bits, tags sort as ${t}s in the order of their own bits. */
    private static final ${bitsType} BASE = ${base};
<#if narrow>

    /** After so many ties, reading every key of a leaf costs less than a branch on whether its tag ties. */
    private static final int FEW_TIES = 8;
</#if>

    @Override
    public void number(${T} tags, int start, int stop) {
        for (int i = start; i < stop; i++) {
            tags[i] = ${fromRaw("BASE | (i - start)", t)};
        }
    }

    @Override
    public void measure(${range}) {
        <@prologue/>
        ${order} any = ${keyAt("start")};
        ${order} low = any;
        ${order} high = any;
        ${order} differing = 0;
        for (int i = start + 1; i < stop; i++) {
            ${order} key = ${keyAt("i")};
            low = Math.min(low, key);
            high = Math.max(high, key);
            differing |= key ^ any;
        }
        tagging.low = low;
        tagging.high = high;
        tagging.differing = differing;
    }

    @Override
    public void tag(${range}) {
        <@prologue/>
        ${distanceType} origin = ${cast(distanceType, "long")}tagging.low;
        long span = tagging.high - tagging.low;
        int zeros = Long.numberOfTrailingZeros(tagging.differing);
        <@tagging "zeros">
            int index = ${indexAt("i")};
            ${distanceType} distance = ${key("keys[from + index]")} - origin;
        </@tagging>
        tagging.exact = dropped == zeros;
    }

    @Override
    public boolean tagAtOnce(${range}) {
<#if floating && narrow>
        <@prologue/>
        ${k} low = ${box(k)}.MAX_VALUE;
        ${k} high = -low;
        for (int i = from; i < from + (stop - start); i++) {
            ${k} x = keys[i];
            if (x < low) {
                low = x;
            }
            if (x > high) {
                high = x;
            }
        }
        <@choosingBias/>
        // One step beyond the greatest number stands for the NaNs.
        ${order} origin = ${raw("low + bias")};
        ${order} span = ${raw("high + bias")} + 1 - origin;
        <@tagging "0">
            int index = i - start;
            ${k} x = keys[from + index];
            ${order} distance = x == x ? ${raw("x + bias")} - origin : span;
        </@tagging>
        tagging.exact = false;
        return true;
<#elseif keyBits == 32 && !narrow>
        <@prologue/>
        long span = -1L >>> Integer.SIZE;
        <@tagging "0">
            int index = i - start;
            long distance = ${key("keys[from + index]")} - (long) Integer.MIN_VALUE;
        </@tagging>
        tagging.exact = true;
        return true;
<#else>
        return false;
</#if>
    }

    @Override
    public int nextFall(${range}) {
        <@prologue/>
        int flip = tagging.flip;
        int i = start + 1;
        for (<#if narrow>int ties = 0</#if>; i < stop<#if narrow> && ties < FEW_TIES</#if>; i++) {
            if (((${tagAt("i")} ^ ${tagAt("i - 1")}) & ~mask) == 0) {
                if ((${keyAt("i")} ^ flip) < (${keyAt("i - 1")} ^ flip)) {
                    return i;
                }
                <#if narrow>
                ties++;
                </#if>
            }
        }
<#if narrow>
        for (${order} last = ${keyAt("i - 1")} ^ flip; i < stop; i++) {
            ${order} key = ${keyAt("i")} ^ flip;
            if (key < last) {
                return i;
            }
            last = key;
        }
</#if>
        return stop;
    }

    @Override
    public void readIndexes(${T} tags, int start, int stop, Tagging tagging, int[] indexes) {
        int from = tagging.from;
        int mask = tagging.indexMask;
        for (int i = 0; i < stop - start; i++) {
            indexes[i] = from + ${indexAt("start + i")};
        }
    }
}
