<#include "ranges/names.ftl">
<#include "ranges/copies.ftl">
<#include "ranges/tails.ftl">
<#include "ranges/windows.ftl">
<#-- Support also gives Narrower: the class for ranges that fill no vector, or an empty text if scalar networks take those. -->
<#assign tails = plain && !pairs && fourPadded>
<#assign methods>
    public static void sort(${parameters}, int from, int to) {
        <@shortestRanges Narrower?has_content?then("${Narrower}.sort(${arrays}, from, to)", "${Networks}.sort(${arrays}, from, length)")>
        } else {
            <@borrowing "${tails?then('sortWithTail', 'sortCopy')}(${arrays}, from, length, ${lent})"/>
        </@shortestRanges>
    }

<#if tails>
<@tailMethods/>
<#else>
<@windowMethods "throw new IllegalArgumentException()"/>
<@copyMethods/>
</#if>

    /** Calls each vector method once, on arrays of {@code 2 * BLOCK} elements. The offset is 0, or -1 for empty calls. */
    public static void exercise(${parameters}, int offset) {
<#if Narrower?has_content>
        ${Narrower}.exercise(${arrays}, offset);
</#if>
        <@exercisePadded/>
        <@borrowing "exerciseCopies(${arrays}, offset, ${lent})"/>
    }

    private static void exerciseCopies(${parameters}, int offset, ${scratchParameters}) {
        <#if tails><@exerciseTailMethods/><#else><@exerciseCopyMethods/></#if>
        <@exerciseWindows/>
    }
</#assign>
/** Sorts up to {@link #BLOCK} ${noun} with one kernel of ${width}-bit vectors, in place. Its callers check the range. */
<@class methods/>
