<#include "padding.ftl">
<#assign methods>
    public static void sort(${parameters}, int from, int to) {
        int length = to - from;
        if (length < ${padded?has_content?then(padded[0].shortest, "LANES")}) {
            <#if Narrower?has_content>${Narrower}.sort(${arrays}, from, to)<#else>${Networks}.sort(${arrays}, from, length)</#if>;
<#list padded as kernel>
        } else if (length <= ${kernel.longest}) {
            ${kernel.name}.sort(keys, from, length);
</#list>
        } else {
            <@borrowing copies?then("sortCopy(${arrays}, from, length, ${lent})", "sortWithTail(keys, from, length, loan.keys)")/>
        }
    }

    /** Calls each vector method once, on arrays of {@code 2 * BLOCK} elements. The offset is 0, or -1 for empty calls. */
    public static void exercise(${parameters}, int offset) {
<#if Narrower?has_content>
        ${Narrower}.exercise(${arrays}, offset);
</#if>
<#list padded as kernel>
        ${kernel.name}.sort(keys, offset, ${kernel.longest});
</#list>
        <@borrowing "exerciseCopies(${arrays}, offset, ${lent})"/>
    }

<@exerciseCopies ""/>

<#if copies>
<@windowMethods "throw new IllegalArgumentException()"/>

<@staging "" converts/>
<#else>
<@tails/>
</#if>
</#assign>
/** Sorts up to {@link #BLOCK} ${noun} with one kernel of ${width}-bit vectors, in place. Its callers check the range. */
${GENERATED}
${visibility}final class ${Class} {
    public static final int LANES = ${lanes};

    /** The elements that the largest kernel sorts. */
    public static final int BLOCK = ${windows?last.vectors} * LANES;

    private static final SortsmithArrays<${lane}[]> POOL = new SortsmithArrays<>(${lane}[].class, BLOCK, ${pairs});

<@constants/>

    private ${Class}() {}

${methods}
}
