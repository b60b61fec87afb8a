<#include "ranges/names.ftl">
<#include "ranges/copies.ftl">
<#include "ranges/windows.ftl">
<#include "ranges/halves.ftl">
<#-- Runs a statement on a range whose elements have been turned into keys. -->
<#macro onKeys statement>
  <#if converts>
        toKeys(keys, from, to);
        try {
            ${statement};
        } finally {
            fromKeys(keys, from, to);
        }
  <#else>
        ${statement};
  </#if>
</#macro>
<#assign methods>
    /** Sorts a range<#if !servesLeaves> that fills a vector</#if>. */
    public static void sort(${parameters}, int from, int to) {
<#if servesLeaves>
        <@shortestRanges>
        } else {
            <@borrowing "sort(${arrays}, from, to, ${lent})"/>
        </@shortestRanges>
<#else>
        <@borrowing "sort(${arrays}, from, to, ${lent})"/>
</#if>
    }

    /** Sorts a range that fills a vector, with the caller's scratch of at least {@link #BLOCK} elements. */
    public static void sort(${parameters}, int from, int to, ${scratchParameters}) {
        if (to - from <= scratch.length) {
            sortCopy(${arrays}, from, to - from, ${scratch});
        } else {
            <@onKeys "sortKeys(${arrays}, from, to, ${scratch})"/>
        }
    }

<@sortingByHalves>
        } else {
            sortCopy${converts?then("Keys", "")}(${arrays}, from, length, ${scratch});
</@sortingByHalves>
<@copyMethods/>
<#if merges>

<@merging>
        <@onKeys "mergeKeys(${arrays}, from, border, to, ${scratch})"/>
</@merging>
</#if>

<@exercises>
  <#if converts>
        <@borrowing "exerciseKeys(${arrays}, offset, ${lent})"/>
  </#if>
</@exercises>

    private static void exerciseCopies(${parameters}, int offset, ${scratchParameters}) {
        <@exerciseCopyMethods/>
        <@exerciseWindows/>
    }
<#if converts>

    private static void exerciseKeys(${parameters}, int offset, ${scratchParameters}) {
        <@exerciseCopyMethods "Keys"/>
        toKeys(keys, offset, 3 * LANES);
        fromKeys(keys, offset, 3 * LANES);
    }
<@copyMethods "Keys" false/>

    /** Replaces each element by bits that compare as signed integers as the elements do. */
    private static void toKeys(${k}[] keys, int from, int to) {
        ${EMPTY_CALL}${NOT_INLINED}${vector.beginMethod()}
        ${vector.loadKeys("last", k, "keys", "to - LANES")}
        for (int i = from; i < to - LANES; i = Math.min(i + LANES, to)) {
            ${vector.loadKeys("next", k, "keys", "i")}
            ${vector.store(k, "next", "keys", "i")}
        }
        ${vector.store(k, "last", "keys", "to - LANES")}
    }

    private static void fromKeys(${k}[] keys, int from, int to) {
        ${EMPTY_CALL}${NOT_INLINED}${vector.beginMethod()}
        ${Vector} last = ${vector.load(k, "keys", "to - LANES")};
        for (int i = from; i < to - LANES; i = Math.min(i + LANES, to)) {
            ${Vector} next = ${vector.load(k, "keys", "i")};
            ${vector.storeKeys(k, "next", "keys", "i")}
        }
        ${vector.storeKeys(k, "last", "keys", "to - LANES")}
    }
</#if>
</#assign>
/**
 * Sorts ${noun} of any length with ${width}-bit vectors, on the kernels for ${lane}s. Its callers check the range. A
 * range that fits the scratch is sorted as a copy. A longer one is cut into parts that fit, which are merged in place.
 */
<@class methods/>
