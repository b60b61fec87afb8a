<#include "padding.ftl">
<#-- The engine's leaves are ascending keys. Other classes serve only single kernels, which are long and never merge. -->
<#assign leaf = !pairs && !descending>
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
    /** Sorts a range<#if leaf>. Up to {@link #BLOCK} elements, it takes one kernel<#else> that fills a vector</#if>. */
    public static void sort(${parameters}, int from, int to) {
<#if leaf>
        int length = to - from;
        if (length < ${padded?has_content?then(padded[0].shortest, "LANES")}) {
            ${Networks}.sort(${arrays}, from, length);
  <#list padded as kernel>
        } else if (length <= ${kernel.longest}) {
            ${kernel.name}.sort(keys, from, length);
  </#list>
  <#if !copies>
        } else if (length <= BLOCK) {
            <@borrowing "sortWithTail(keys, from, length, loan.keys)"/>
  </#if>
        } else {
            <@borrowing "sort(${arrays}, from, to, ${lent})"/>
        }
<#else>
        <@borrowing "sort(${arrays}, from, to, ${lent})"/>
</#if>
    }

    /** Sorts a range that fills a vector, with the caller's scratch of at least {@link #BLOCK} elements. */
    public static void sort(${parameters}, int from, int to, ${scratchParameters}) {
<#if plain>
        sortKeys(${arrays}, from, to, ${scratch});
<#else>
        if (to - from <= scratch.length) {
            sortCopy(${arrays}, from, to - from, ${scratch});
        } else {
            <@onKeys "sortKeys(${arrays}, from, to, ${scratch})"/>
        }
</#if>
    }

<#if leaf>
    /** Merges two sorted runs that follow each other. */
    public static void merge(${parameters}, int from, int middle, int to) {
        if (from == middle || middle == to) {
            return;
        }
        if (to - from <= FINISHED) {
            sort(${arrays}, from, to);
            return;
        }
        <@borrowing "mergeAny(${arrays}, from, middle, to, ${lent})"/>
    }

    private static void mergeAny(${parameters}, int from, int middle, int to, ${scratchParameters}) {
        // A run that fills no vector takes in keys of the other one.
        int border = Math.max(from + LANES, Math.min(middle, to - LANES));
        if (border != middle) {
            sort(${arrays}, border > middle ? from : border, border > middle ? border : to, ${scratch});
        }
        <@onKeys "mergeKeys(${arrays}, from, border, to, ${scratch})"/>
    }
</#if>

    /**
     * Calls each vector method once, on arrays of {@code 2 * BLOCK} elements. Loops make two passes, to take each branch.
     * The offset is 0, or -1 for empty calls.
     */
    public static void exercise(${parameters}, int offset) {
        exerciseShort(${arrays}, offset);
<#if converts>
        <@borrowing "exerciseCopiesKeys(${arrays}, offset, ${lent})"/>
</#if>
<#list rows as count>
        ${Butterflies}.apart${count}(${arrays}, offset, LANES, 2 * LANES);
  <#if (count > 2)>
        ${Butterflies}.join${count}(${arrays}, offset, 2 * LANES);
  </#if>
</#list>
        ${Butterflies}.mirror(${arrays}, offset < 0 ? offset : 2 * LANES, LANES);
        ${Finisher}.sort(${arrays}, offset);
        ${HalfFinisher}.sort(${arrays}, offset);
<#if converts>
        toKeys(keys, offset, 3 * LANES);
        fromKeys(keys, offset, 3 * LANES);
</#if>
    }

    /** The same for those methods that a range of up to {@link #BLOCK} elements needs. */
    public static void exerciseShort(${parameters}, int offset) {
<#list padded as kernel>
        ${kernel.name}.sort(keys, offset, ${kernel.longest});
</#list>
        <@borrowing "exerciseCopies(${arrays}, offset, ${lent})"/>
    }
<#list converts?then(["", "Keys"], [""]) as suffix>

<@exerciseCopies suffix/>
</#list>

    /** The range fills a vector, and so do both of its parts. */
    private static void sortKeys(${parameters}, int from, int to, ${scratchParameters}) {
        int length = to - from;
        if (length > BLOCK) {
            int middle = Math.min(from + Integer.highestOneBit(length - 1), to - LANES);
            sortKeys(${arrays}, from, middle, ${scratch});
            sortKeys(${arrays}, middle, to, ${scratch});
            mergeKeys(${arrays}, from, middle, to, ${scratch});
<#if plain>
  <#list padded?filter(kernel -> kernel.shortest gte lanes) as kernel>
        } else if (length <= ${kernel.longest}) {
            ${kernel.name}.sort(keys, from, length);
  </#list>
        } else if (length == window(length)) {
            sortWindow(${arrays}, from, length);
</#if>
<#if tailed && copies>
        } else if (length > 4 * LANES) {
            sortWithTail(keys, from, length, scratch);
</#if>
        } else {
            ${copies?then("sortCopy" + converts?then("Keys", ""), "sortWithTail")}(${arrays}, from, length, ${scratch});
        }
    }
<#if tailed>

<@tails/>
</#if>
<#if plain>

<@windowMethods "sortKeys(${arrays}, from, from + length, ${arrays})"/>
</#if>

    /**
     * Comparing two runs in mirror image leaves the first rising and then falling, the second falling and then rising,
     * and no key of the first after one of the second. One pass then parts a block from such a sequence, and leaves the
     * rest in the same shape. What is left at last is too short for a kernel that ends a merge, and is simply sorted.
     */
    private static void mergeKeys(${parameters}, int from, int middle, int to, ${scratchParameters}) {
        int half = middle - from;
        if (half == to - middle && half >= 2 * FINISHED && Integer.bitCount(half) == 1) {
            joinBlocks(${arrays}, from, 2 * half);
            return;
        }
        ${Butterflies}.mirror(${arrays}, middle, Math.min(half, to - middle) - LANES);
        int end = middle;
        while (end - from >= FINISHED / 2) {
            int block = Integer.highestOneBit(end - from);
            end -= block;
            if (end > from) {
                ${Butterflies}.apart2(${arrays}, from, Math.max(0, end - from - LANES), block);
            }
            mergeBlock(${arrays}, end, block);
        }
        if (end > from) {
            sortKeys(${arrays}, from, Math.max(end, from + LANES), ${scratch});
        }
        int start = middle;
        while (to - start >= FINISHED / 2) {
            int block = Integer.highestOneBit(to - start);
            if (start + block < to) {
                int first = Math.min(start, to - block - LANES);
                ${Butterflies}.apart2(${arrays}, first, to - block - LANES - first, block);
            }
            mergeBlock(${arrays}, start, block);
            start += block;
        }
        if (start < to) {
            sortKeys(${arrays}, Math.min(start, to - LANES), to, ${scratch});
        }
    }

    /** Merges two sorted halves whose length is a power of two. */
    private static void joinBlocks(${parameters}, int from, int length) {
        int stride = stride(length);
        switch (length / stride) {
<#list rows?filter(count -> count gt 2) as count>
            ${count?has_next?then("case ${count}", "default")} -> ${Butterflies}.join${count}(${arrays}, from, stride);
</#list>
        }
        for (int start = from; start < from + length; start += stride) {
            mergeBlock(${arrays}, start, stride);
        }
    }

    /** Sorts a power of two of keys that first rise and then fall, or the other way round. */
    private static void mergeBlock(${parameters}, int from, int length) {
        if (length == FINISHED) {
            ${Finisher}.sort(${arrays}, from);
            return;
        }
        if (length < FINISHED) {
            ${HalfFinisher}.sort(${arrays}, from);
            return;
        }
        int stride = stride(length);
        switch (length / stride) {
<#list rows as count>
            ${count?has_next?then("case ${count}", "default")} -> ${Butterflies}.apart${count}(${arrays}, from, stride - LANES, stride);
</#list>
        }
        for (int start = from; start < from + length; start += stride) {
            mergeBlock(${arrays}, start, stride);
        }
    }

    /** The length of the rows into which one butterfly cuts a block. */
    private static int stride(int length) {
        return Math.max(FINISHED, length / ${rows?last});
    }
<#if copies>
<@staging "" converts/>
</#if>
<#if converts>
<@staging "Keys" false/>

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
 * Sorts and merges ${noun} of any length with ${width}-bit vectors, in place. Its callers check the range.
 *
 * <p>A short range is padded to the next kernel's size. A longer one is cut into a block whose length is a power of
 * two, and the rest. Both are sorted, and then joined by a bitonic merge without the comparators that would reach past
 * the end. Butterflies apply that merge's wide layers, and a kernel its narrow ones.
 */
${GENERATED}
${visibility}final class ${Class} {
    public static final int LANES = ${lanes};

    /** The elements that the largest kernel sorts. */
    public static final int BLOCK = ${windows?last.vectors} * LANES;

    /** The elements of the kernel that ends a merge. A second one takes half as many. */
    private static final int FINISHED = ${finished} * LANES;
<#if plain>

    /** The scratch for all types that are sorted in lanes of this type. */
    public static final SortsmithArrays<${lane}[]> POOL = new SortsmithArrays<>(${lane}[].class, BLOCK, ${pairs});
</#if>

<@constants/>

    private ${Class}() {}

${methods}
}
