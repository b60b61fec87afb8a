<#assign Vector = lane?cap_first + "Vector" padding = box(lane) + descending?then(".MIN_VALUE", ".MAX_VALUE")>
<#assign scratch = pairs?then("scratch, valueScratch", "scratch") lent = pairs?then("loan.keys, loan.values", "loan.keys")>
<#assign scratchParameters = pairs?then("${lane}[] scratch, ${lane}[] valueScratch", "${lane}[] scratch")>
<#-- The engine's leaves are ascending keys. Other classes serve only single kernels, which are long and never merge. -->
<#assign leaf = !pairs && !descending>
<#-- Keys of the lanes' type stay where they are, and only their last four vectors are copied and padded. -->
<#assign tailed = plain && !pairs copies = !tailed || !padded?has_content || padded?last.longest < 4 * lanes>
<#-- Runs a statement with borrowed scratch. -->
<#macro borrowing statement>
        SortsmithArrays.Loan<${lane}[]> loan = ${plain?then("", Plain + ".")}POOL.claim();
        try {
            ${statement};
        } finally {
            loan.release();
        }
</#macro>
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
<#-- The way through the scratch, for elements, or for those that are keys already. -->
<#macro staging suffix maps>

    /** Sorts ${(converts && !maps)?then("keys", "a range")} as a copy in the scratch, padded to a length that needs no further copy. */
    private static void sortCopy${suffix}(${parameters}, int from, int length, ${scratchParameters}) {
        int size = ${plain?then("", Plain + ".")}window(length);
        copyIn${suffix}(${arrays}, from, length, ${scratch});
        ${plain?then("", Plain + ".")}sortWindow(${scratch}, 0, size);
  <#if pairs>
        if (scratch[length - 1] == ${padding}) {
            // Keys that equal the padding may have traded their values with it.
            for (int i = from, end = length; i < from + length; i++) {
                if (${(maps && floating)?then("${Networks}.toKey(keys[i])", raw("keys[i]", k))} == scratch[length - 1]) {
                    valueScratch[--end] = ${raw("values[i]", v)};
                }
            }
        }
  </#if>
        copyOut${suffix}(${arrays}, from, length, ${scratch});
    }

    /** Copies four vectors at a time. One that would pass the end is moved back, and its repeated lanes are padded. */
    ${(suffix == "")?then("public", "private")} static void copyIn${suffix}(${parameters}, int from, int length, ${scratchParameters}) {
        ${EMPTY_CALL}${vector.beginMethod()}
for (int i = 0; i < length; i = Math.min(i + 4 * LANES, length)) {
  <#list 0..3 as n>
    <#local place = plus("i", n * lanes)>
            int at${n} = Math.min(${place}, length - LANES);
            ${maps?then(vector.loadKeys("key${n}", k, "keys", "from + at${n}"), "${Vector} key${n} = " + vector.load(k, "keys", "from + at${n}") + ";")}
            ${Vector} limit${n} = ${vector.load(lane, "LIMITS", "Math.max(0, LANES - (${place} - at${n}))")};
            ${vector.store(lane, vector.exact("key${n}.${descending?then('min', 'max')}(limit${n})"), "scratch", place)}
    <#if pairs>
            ${vector.store(lane, vector.load(v, "values", "from + at${n}"), "valueScratch", place)}
    </#if>
  </#list>
        }
    }

    ${(suffix == "")?then("public", "private")} static void copyOut${suffix}(${parameters}, int from, int length, ${scratchParameters}) {
        ${EMPTY_CALL}${NOT_INLINED}${vector.beginMethod()}
        for (int i = 0; i < length; i = Math.min(i + 4 * LANES, length)) {
  <#list 0..3 as n>
            int at${n} = Math.min(${plus("i", n * lanes)}, length - LANES);
            ${Vector} key${n} = ${vector.load(lane, "scratch", "at${n}")};
            ${maps?then(vector.storeKeys(k, "key${n}", "keys", "from + at${n}"), vector.store(k, "key${n}", "keys", "from + at${n}"))}
    <#if pairs>
            ${vector.store(v, vector.load(lane, "valueScratch", "at${n}"), "values", "from + at${n}")}
    </#if>
  </#list>
        }
    }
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

    private static void exerciseCopies${suffix}(${parameters}, int offset, ${scratchParameters}) {
  <#if tailed>
        padTail(keys, offset, LANES, scratch);
        restoreTail(keys, offset < 0 ? offset : LANES, LANES, scratch);
  </#if>
  <#if copies>
        copyIn${suffix}(${arrays}, offset, 8 * LANES, ${scratch});
        copyOut${suffix}(${arrays}, offset, 8 * LANES, ${scratch});
  </#if>
  <#list (suffix == "")?then(windows, []) as window>
        ${window.name}.sort(${scratch}, offset<#if window.padded>, ${window.vectors} * LANES</#if>);
  </#list>
    }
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

    /** Sorts more than four vectors with one kernel, whose last four vectors lie in the scratch. */
    private static void sortWithTail(${k}[] keys, int from, int length, ${k}[] scratch) {
        int head = (length - 1) & -(4 * LANES);
        padTail(keys, from + head, length - head, scratch);
  <#list windows?filter(window -> window.tailed) as window>
        ${window?is_first?then("", "} else ")}<#if window?has_next>if (head == ${window.vectors - 4} * LANES) </#if>{
            ${window.name}.sort(keys, from, scratch, LANES);
  </#list>
        }
        restoreTail(keys, from + head, length - head, scratch);
    }

    /** A vector that would pass the end is moved back, and its repeated lanes are padded. The scratch's first is skipped. */
    private static void padTail(${k}[] keys, int from, int length, ${k}[] scratch) {
        ${EMPTY_CALL}${NOT_INLINED}
  <#list 0..3 as i>
        int at${i} = Math.min(${i * lanes}, length - LANES);
        ${Vector} limit${i} = ${vector.load(k, "LIMITS", "Math.max(0, LANES + at${i}${i?is_first?then('', ' - ' + i * lanes)})")};
        ${Vector} key${i} = ${vector.load(k, "keys", "from + at${i}")};
        ${vector.store(k, vector.exact("key${i}.${descending?then('min', 'max')}(limit${i})"), "scratch", "${(i + 1) * lanes}")}
  </#list>
    }

    /** A vector that is moved back can start before the tail, so the keys there are put before it in the scratch too. */
    private static void restoreTail(${k}[] keys, int from, int length, ${k}[] scratch) {
        ${EMPTY_CALL}${NOT_INLINED}
        ${vector.store(k, vector.load(k, "keys", "from - LANES"), "scratch", "0")}
  <#list 0..3 as i>
        int at${i} = Math.min(${i * lanes}, length - LANES);
        ${vector.store(k, vector.load(k, "scratch", "LANES + at${i}"), "keys", "from + at${i}")}
  </#list>
    }
</#if>
<#if plain>

    /** Returns the least length, from the given one up, that {@link #sortWindow} takes. */
    public static int window(int length) {
        int rest = length & (BLOCK - 1);
        int vectors = rest == 0 ? 0 : rest <= 2 * LANES ? 2 : (rest + 4 * LANES - 1) / (4 * LANES) * 4;
        return length - rest + vectors * LANES;
    }

    /** Sorts a length that whole kernels cover, and so needs no scratch. */
    public static void sortWindow(${parameters}, int from, int length) {
        switch (length / LANES) {
  <#list windows as window>
            case ${window.vectors} -> ${window.name}.sort(${arrays}, from<#if window.padded>, length</#if>);
  </#list>
            default -> sortKeys(${arrays}, from, from + length, ${arrays});
        }
    }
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
<#assign fewerRows = pairs?then(4, 8)>
<#if (rows?last > fewerRows)>
        // Rows that lie a multiple of 4 KB apart share one set of the L1 cache, which has room for only 8 to 12.
        return Math.max(FINISHED, length / (length <= ${rows?last * 2048 * 8 * lanes / width} ? ${rows?last} : ${fewerRows}));
<#else>
        return Math.max(FINISHED, length / ${rows?last});
</#if>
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
public final class ${Class} {
    public static final int LANES = ${lanes};

    /** The elements that the largest kernel sorts. */
    public static final int BLOCK = ${windows?last.vectors} * LANES;

    /** The elements of the kernel that ends a merge. A second one takes half as many. */
    private static final int FINISHED = ${finished} * LANES;
<#if plain>

    /** The scratch for all types that are sorted in lanes of this type. */
    public static final SortsmithArrays<${lane}[]> POOL = new SortsmithArrays<>(${lane}[].class, BLOCK, ${pairs});
</#if>

    /** A vector of keys that sort last, and one of keys that sort first. A window on it pads the first lanes. */
    private static final ${lane}[] LIMITS = new ${lane}[2 * LANES];

    static {
        Arrays.fill(LIMITS, 0, LANES, ${padding});
        Arrays.fill(LIMITS, LANES, 2 * LANES, ${box(lane)}${descending?then(".MAX_VALUE", ".MIN_VALUE")});
    }

    ${vector.constants()}

    private ${Class}() {}

${methods}
}
