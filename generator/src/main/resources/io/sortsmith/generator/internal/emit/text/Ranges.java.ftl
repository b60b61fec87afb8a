<#include "ranges/names.ftl">
<#include "ranges/copies.ftl">
<#include "ranges/tails.ftl">
<#include "ranges/windows.ftl">
<#include "ranges/halves.ftl">
<#-- Keys alone are padded at their tail. Pairs take a whole copy, and so do up to four vectors that no padded kernel takes. -->
<#assign tails = !pairs copies = pairs || !fourPadded>
<#assign methods>
<#if servesLeaves>
    /** Sorts a range. Up to {@link #BLOCK} elements, it takes one kernel. */
    public static void sort(${parameters}, int from, int to) {
        <@shortestRanges>
  <#if !copies>
        } else if (length <= BLOCK) {
            <@borrowing "sortWithTail(keys, from, length, loan.keys)"/>
  </#if>
        } else {
            <@borrowing "sort(${arrays}, from, to, ${lent})"/>
        </@shortestRanges>
    }
<#else>
    /** Sorts a range that fills a vector. */
    public static void sort(${parameters}, int from, int to) {
        <@borrowing "sort(${arrays}, from, to, ${lent})"/>
    }
</#if>

    /** Sorts a range that fills a vector, with the caller's scratch of at least {@link #BLOCK} elements. */
    public static void sort(${parameters}, int from, int to, ${scratchParameters}) {
        sortKeys(${arrays}, from, to, ${scratch});
    }

<@sortingByHalves>
  <#list padded?filter(kernel -> kernel.shortest gte lanes) as kernel>
        } else if (length <= ${kernel.longest}) {
            ${kernel.name}.sort(keys, from, length);
  </#list>
        } else if (length == window(length)) {
            sortWindow(${arrays}, from, length);
  <#if tails && copies>
        } else if (length > 4 * LANES) {
            sortWithTail(keys, from, length, scratch);
  </#if>
        } else {
            ${copies?then("sortCopy", "sortWithTail")}(${arrays}, from, length, ${scratch});
</@sortingByHalves>

<@windowMethods "sortLongWindow(${arrays}, from, length)"/>

    /** Both parts are windows, and so is what the merger leaves at the end. */
    private static void sortLongWindow(${parameters}, int from, int length) {
        int half = Integer.highestOneBit(length - 1);
        sortWindow(${arrays}, from, half);
        sortWindow(${arrays}, from + half, length - half);
        ${Merger}.mergeAllButEnds(${arrays}, from, from + half, from + length);
        int last = ${Merger}.keysAtEnd(length - half);
        if (last > 0) {
            sortWindow(${arrays}, from + length - last, last);
        }
    }
<#if tails>

<@tailMethods/>
</#if>
<#if copies>
<@copyMethods/>
</#if>
<#if merges>

<@merging>
        mergeKeys(${arrays}, from, border, to, ${scratch});
</@merging>
</#if>

<@exercises/>

    private static void exerciseCopies(${parameters}, int offset, ${scratchParameters}) {
        <#if tails><@exerciseTailMethods/></#if>
        <#if copies><@exerciseCopyMethods/></#if>
        <@exerciseWindows/>
    }
</#assign>
/**
 * Sorts ${noun} of any length with ${width}-bit vectors, in place. Its callers check the range. A short range is padded
 * to the next kernel's size. A longer one is cut into a block whose length is a power of two, and the rest, which are
 * sorted and then merged.
 */
<@class methods/>
