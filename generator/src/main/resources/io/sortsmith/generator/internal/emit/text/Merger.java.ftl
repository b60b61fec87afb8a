<#-- Support gives lanes, width, finished, the rows that butterflies can have, and the classes that are named below. -->
/**
 * Joins two sorted runs of ${noun} with ${width}-bit vectors, in place, by a bitonic merge without the comparators that
 * would reach past the end. Butterflies apply its wide layers, and a kernel its narrow ones.
 */
${GENERATED}
final class ${Class} {
    private static final int LANES = ${lanes};

    /** The elements of the kernel that ends a merge. A second one takes half as many. */
    static final int FINISHED = ${finished} * LANES;

    private ${Class}() {}

    /** How many keys the merge of a run of some length leaves unsorted at that run's outer end. They belong there. */
    static int keysAtEnd(int length) {
        return length & (FINISHED / 2 - 1);
    }

    /**
     * Comparing two runs in mirror image leaves the first rising and then falling, the second falling and then rising,
     * and no key of the first after one of the second. One pass then parts a block from such a sequence, and leaves the
     * rest in the same shape. What is left at last is too short for a kernel that ends a merge.
     */
    static void mergeAllButEnds(${parameters}, int from, int middle, int to) {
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

    /** Calls each butterfly and each kernel once. The offset is 0, or -1 for empty calls. */
    static void exercise(${parameters}, int offset) {
<#list rows as count>
        ${Butterflies}.apart${count}(${arrays}, offset, LANES, 2 * LANES);
  <#if (count > 2)>
        ${Butterflies}.join${count}(${arrays}, offset, 2 * LANES);
  </#if>
</#list>
        ${Butterflies}.mirror(${arrays}, offset < 0 ? offset : 2 * LANES, LANES);
        ${Finisher}.sort(${arrays}, offset);
        ${HalfFinisher}.sort(${arrays}, offset);
    }
}
