<#include "common.ftl">
<#macro load number index>
            ${Vector} v${number} = ${vector.load(k, "keys", index)};
<#if pairs>
            ${Vector} w${number} = ${vector.load(v, "values", index)};
</#if>
</#macro>
<#macro store number index>
            ${vector.store(k, "v${number}", "keys", index)}
<#if pairs>
            ${vector.store(v, "w${number}", "values", index)}
</#if>
</#macro>
<#macro reverse>
<#list pairs?then(["v1", "w1"], ["v1"]) as name>
            ${name} = ${vector.exact("${name}.rearrange(REVERSE)")};
</#list>
</#macro>
<#--
C2 stops inlining in a method that has grown too large, and a vector operation that is not inlined allocates. So vector
code must not be inlined into its callers. C2 inlines no more than 325 bytecodes, and this switch has more.
-->
<#macro notInlined>
        // This makes the method too long to be inlined, and costs nothing.
        switch (0) { case <#list 1..40 as i>${i}0<#sep>, </#list> -> throw new AssertionError(); default -> {} }
</#macro>
<#macro choose kernels otherwise>
<@notInlined/>
        switch (length / LANES) {
<#list kernels as kernel>
            case ${sizes[kernel?index]} -> ${kernel}.sort(${arrays}, from);
</#list>
            default -> ${otherwise}(${arrays}, from, length);
        }
</#macro>
<#macro converting call>
<#if floating>
        toKeys(keys, from, to);
</#if>
        ${call};
<#if floating>
        fromKeys(keys, from, to);
</#if>
</#macro>
<#function bits index><#return floating?then("${K}.${k}ToRaw${order?cap_first}Bits(keys[${index}])", "keys[${index}]")></#function>
import jdk.incubator.vector.*;

/**
 * Sorts and merges ${label} of any length with ${width}-bit kernels, in place. Its callers check the range.
 *
 * <p>A range is cut into a block whose length is a power of two, and the rest. Both are sorted, and then joined by a
 * bitonic merge without the comparators that would reach past the end. Where fewer keys than a vector are left over,
 * the last vector overlaps the one before it: comparing two keys a second time changes nothing.
 */
${modifiers}final class ${Name} {
    private static final int LANES = ${lanes};

    /** One kernel sorts every length from a vector up to this. */
    private static final int SHORT = ${padded?has_content?then(2 * padded?size, 1)} * LANES;

    private ${Name}() {}

<@doc "Sorts a range."/>
    ${modifiers}static void sort(${parameters}, int from, int to) {
        if (to - from < LANES) {
            ${Scalar}.sort${pairs?then("", "Short")}(${arrays}, from, to);
            return;
        }
<@converting "sortKeys(${arrays}, from, to)"/>
    }

<@doc "Merges two sorted runs that follow each other." true/>
    ${modifiers}static void merge(${parameters}, int from, int middle, int to) {
        if (Math.min(middle - from, to - middle) < LANES) {
            sort(${arrays}, from, to);
            return;
        }
<@converting "mergeKeys(${arrays}, from, middle, to)"/>
    }

    /** The range fills a vector at least. */
    private static void sortKeys(${parameters}, int from, int to) {
        int length = to - from;
<#list padded as kernel>
        if (length <= ${2 * kernel?counter} * LANES) {
            ${kernel}.sort(keys, from, length);
            return;
        }
</#list>
        int block = Integer.highestOneBit(length);
        if (block == length) {
            sortBlock(${arrays}, from, length);
            return;
        }
        int middle = from + block;
        // The rest is sorted first, so it can take in keys of the block to fill a kernel.
        if (to - middle <= SHORT) {
            sortKeys(${arrays}, Math.min(middle, to - LANES), to);
        } else {
            int window = 2 * Integer.highestOneBit(to - middle - 1);
            sortBlock(${arrays}, to - window, window);
        }
        sortBlock(${arrays}, from, block);
        mergeKeys(${arrays}, from, middle, to);
    }

    private static void sortBlock(${parameters}, int from, int length) {
<@choose sorters "sortHalves"/>
    }

    private static void sortHalves(${parameters}, int from, int length) {
        sortBlock(${arrays}, from, length / 2);
        sortBlock(${arrays}, from + length / 2, length / 2);
        mergeKeys(${arrays}, from, from + length / 2, from + length);
    }

    /**
     * Comparing the runs in mirror image leaves the first rising and then falling, the second falling and then rising,
     * and no key of the first after one of the second. One pass then parts a block from such a sequence, and leaves
     * the rest in the same shape. Either both runs fill a vector, or the first is a block.
     */
    private static void mergeKeys(${parameters}, int from, int middle, int to) {
        int count = Math.min(middle - from, to - middle);
        if (count < LANES) {
            compareFewMirrored(${arrays}, middle, count);
        } else {
            compareMirrored(${arrays}, middle, count);
        }
        int end = middle;
        while (end - from > SHORT || (end - from >= LANES && Integer.bitCount(end - from) == 1)) {
            int block = Integer.highestOneBit(end - from);
            end -= block;
            if (end > from) {
                compareApart(${arrays}, from, Math.max(from, end - LANES), block);
            }
            mergeBlock(${arrays}, end, block);
        }
        if (end > from) {
            sortKeys(${arrays}, from, Math.max(end, from + LANES));
        }
        int start = middle;
        while (to - start > SHORT) {
            int block = Integer.highestOneBit(to - start);
            if (start + block < to) {
                compareApart(${arrays}, start, to - block - LANES, block);
            }
            mergeBlock(${arrays}, start, block);
            start += block;
        }
        if (start < to) {
            sortKeys(${arrays}, Math.min(start, to - LANES), to);
        }
    }

    

    private static void mergeBlock(${parameters}, int from, int length) {
<@choose mergers "mergeHalves"/>
    }

    private static void mergeHalves(${parameters}, int from, int length) {
        int half = length / 2;
        compareApart(${arrays}, from, from + half - LANES, half);
        mergeBlock(${arrays}, from, half);
        mergeBlock(${arrays}, from + half, half);
    }

    /** Compares each vector from the index {@code first} to the index {@code last} with the one a distance after it. */
    private static void compareApart(${parameters}, int first, int last, int distance) {
<@notInlined/>
        for (int i = Math.min(first, last); i < last + LANES; i += LANES) {
            int low = Math.min(i, last);
<@load 0 "low"/>
<@load 1 "low + distance"/>
${minMax}<@store 0 "low"/>
<@store 1 "low + distance"/>
        }
    }

    /** Compares the keys after the middle with those before it, outwards. */
    private static void compareMirrored(${parameters}, int middle, int count) {
<@notInlined/>
        for (int i = 0; i < count; i += LANES) {
            int away = Math.min(i, count - LANES);
<@load 0 "middle - LANES - away"/>
<@load 1 "middle + away"/>
<@reverse/>
${minMax}<@reverse/>
<@store 0 "middle - LANES - away"/>
<@store 1 "middle + away"/>
        }
    }

    private static void compareFewMirrored(${parameters}, int middle, int count) {
        for (int low = middle - 1, high = middle; high < middle + count; low--, high++) {
            int partner = ${bits("low")} ${descending?then("<", ">")} ${bits("high")} ? high : low;
<#list pairs?then([[k, "key"], [v, "value"]], [[k, "key"]]) as moved>
            ${moved[0]} ${moved[1]} = ${moved[1]}s[low];
            ${moved[1]}s[low] = ${moved[1]}s[partner];
            ${moved[1]}s[partner] = ${moved[1]};
</#list>
        }
    }
<#if floating>

    /** Replaces each number by bits that compare as integers as the numbers do, which is what the kernels expect. */
    ${modifiers}static void toKeys(${k}[] keys, int from, int to) {
<@notInlined/>
        ${vector.loadKeys("last", k, "keys", "to - LANES")}
        for (int i = from; i < to - LANES; i += LANES) {
            ${vector.loadKeys("next", k, "keys", "i")?replace("\n", "\n            ")}
            ${vector.store(k, "next", "keys", "i")}
        }
        ${vector.store(k, "last", "keys", "to - LANES")}
    }

    ${modifiers}static void fromKeys(${k}[] keys, int from, int to) {
<@notInlined/>
        ${Vector} last = ${vector.load(k, "keys", "to - LANES")};
        for (int i = from; i < to - LANES; i += LANES) {
            ${vector.storeKeys(k, vector.load(k, "keys", "i"), "keys", "i")?replace("\n", "\n            ")}
        }
        ${vector.storeKeys(k, "last", "keys", "to - LANES")?replace("\n", "\n        ")}
    }
</#if>

    ${vector.constants()?replace("\n", "\n    ")}
    private static final VectorShuffle<${box}> REVERSE = VectorShuffle.iota(SPECIES, LANES - 1, -1, true);
}
