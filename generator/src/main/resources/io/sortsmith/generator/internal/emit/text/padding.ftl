<#--
  How a range is padded to the size of a kernel, for Ranges and Short. Beyond the names of types.ftl, it takes:
    lanes, descending, vector (a VectorText), converts (whether elements must be mapped to keys)
    padded    the kernels that pad by themselves, each with its name and the shortest and longest range that it gets
    windows   the kernels for whole vectors, each with its name and vectors, and whether it is padded or takes a tail
    isShort   whether the class takes no more than its largest kernel does
    Plain     the class that has the pool and the windows, or an empty text for this one
-->
<#assign owner = Plain?has_content?then(Plain + ".", "")>
<#assign Vector = lane?cap_first + "Vector" padding = box(lane) + descending?then(".MIN_VALUE", ".MAX_VALUE")>
<#assign scratch = pairs?then("scratch, valueScratch", "scratch") lent = pairs?then("loan.keys, loan.values", "loan.keys")>
<#assign scratchParameters = pairs?then("${lane}[] scratch, ${lane}[] valueScratch", "${lane}[] scratch")>
<#-- Keys of the lanes' type stay where they are, and only their last four vectors are copied and padded. -->
<#assign fourPadded = padded?has_content && padded?last.longest gte 4 * lanes>
<#assign tailed = plain && !pairs && (fourPadded || !isShort) copies = !tailed || !fourPadded>
<#-- Runs a statement with borrowed scratch. -->
<#macro borrowing statement>
        SortsmithArrays.Loan<${lane}[]> loan = ${owner}POOL.claim();
        try {
            ${statement};
        } finally {
            loan.release();
        }
</#macro>
<#-- The body of a method that copies. The nested text gets a vector's number and its place in the scratch, and has at<n>. -->
<#macro fourAtATime>
        ${EMPTY_CALL}${NOT_INLINED}${vector.beginMethod()}
        for (int i = 0; i < length; i = Math.min(i + 4 * LANES, length)) {
            <#list 0..3 as n>
            int at${n} = Math.min(${plus("i", n * lanes)}, length - LANES);
            <#nested n, plus("i", n * lanes)>
            </#list>
        }
</#macro>
<#macro valueIn n place>
            ${vector.store(lane, vector.load(v, "values", "from + at${n}"), "valueScratch", place)}
</#macro>
<#macro valueOut n>
            ${vector.store(v, vector.load(lane, "valueScratch", "at${n}"), "values", "from + at${n}")}
</#macro>
<#-- The way through the scratch, for elements, or for those that are keys already. -->
<#macro staging suffix maps>

    /** Sorts ${(converts && !maps)?then("keys", "a range")} as a copy in the scratch, padded to a length that needs no further copy. */
    private static void sortCopy${suffix}(${parameters}, int from, int length, ${scratchParameters}) {
        int size = ${owner}window(length);
        copyIn${suffix}(${arrays}, from, length, ${scratch});
        ${owner}sortWindow(${scratch}, 0, size);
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

    <#local access = (suffix == "")?then("public", "private")>
    <#-- JDK 17's C2 boxes a vector if one method has the conversions of both keys and values. -->
    <#local apart = pairs && !plain>
    /** Copies four vectors at a time. One that would pass the end is moved back, and its repeated lanes are padded. */
    ${access} static void copyIn${suffix}(${parameters}, int from, int length, ${scratchParameters}) {
        <#if apart>copyValuesIn${suffix}(values, from, length, valueScratch);</#if>
        <@fourAtATime; n, place>
            ${maps?then(vector.loadKeys("key${n}", k, "keys", "from + at${n}"), "${Vector} key${n} = " + vector.load(k, "keys", "from + at${n}") + ";")}
            ${Vector} limit${n} = ${vector.load(lane, "LIMITS", "Math.max(0, LANES - (${place} - at${n}))")};
            ${vector.store(lane, vector.exact("key${n}.${descending?then('min', 'max')}(limit${n})"), "scratch", place)}
            <#if pairs && !apart><@valueIn n place/></#if>
        </@fourAtATime>
    }

    ${access} static void copyOut${suffix}(${parameters}, int from, int length, ${scratchParameters}) {
        <#if apart>copyValuesOut${suffix}(values, from, length, valueScratch);</#if>
        <@fourAtATime; n, place>
            ${Vector} key${n} = ${vector.load(lane, "scratch", "at${n}")};
            ${maps?then(vector.storeKeys(k, "key${n}", "keys", "from + at${n}"), vector.store(k, "key${n}", "keys", "from + at${n}"))}
            <#if pairs && !apart><@valueOut n/></#if>
        </@fourAtATime>
    }
    <#if apart>

    private static void copyValuesIn${suffix}(${V} values, int from, int length, ${lane}[] valueScratch) {
        <@fourAtATime; n, place><@valueIn n place/></@fourAtATime>
    }

    private static void copyValuesOut${suffix}(${V} values, int from, int length, ${lane}[] valueScratch) {
        <@fourAtATime; n, place><@valueOut n/></@fourAtATime>
    }
    </#if>
</#macro>
<#macro tails>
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
</#macro>
<#-- Takes the statement for a length that no one kernel has. -->
<#macro windowMethods beyond>
    /** Returns the least length, from the given one up, that {@link #sortWindow} takes. */
    public static int window(int length) {
        int rest = length & (BLOCK - 1);
        int vectors = rest == 0 ? 0 : rest <= 2 * LANES ? 2 : (rest + 4 * LANES - 1) / (4 * LANES) * 4;
        return length - rest + vectors * LANES;
    }

    /** Sorts a length that whole kernels cover, and so needs no scratch. */
    public static void sortWindow(${pairs?then("${lane}[] keys, ${lane}[] values", "${lane}[] keys")}, int from, int length) {
        switch (length / LANES) {
  <#list windows as window>
            case ${window.vectors} -> ${window.name}.sort(${arrays}, from<#if window.padded>, length</#if>);
  </#list>
            default -> ${beyond};
        }
    }
</#macro>
<#macro exerciseCopies suffix>
    private static void exerciseCopies${suffix}(${parameters}, int offset, ${scratchParameters}) {
  <#if tailed>
        padTail(keys, offset, LANES, scratch);
        restoreTail(keys, offset < 0 ? offset : LANES, LANES, scratch);
  </#if>
  <#if copies>
        copyIn${suffix}(${arrays}, offset, ${[8, windows?last.vectors]?min} * LANES, ${scratch});
        copyOut${suffix}(${arrays}, offset, ${[8, windows?last.vectors]?min} * LANES, ${scratch});
  </#if>
  <#list (suffix == "")?then(windows, []) as window>
        ${window.name}.sort(${scratch}, offset<#if window.padded>, ${window.vectors} * LANES</#if>);
  </#list>
    }
</#macro>
<#macro constants>
    /** A vector of keys that sort last, and one of keys that sort first. A window on it pads the first lanes. */
    private static final ${lane}[] LIMITS = new ${lane}[2 * LANES];

    static {
        Arrays.fill(LIMITS, 0, LANES, ${padding});
        Arrays.fill(LIMITS, LANES, 2 * LANES, ${box(lane)}${descending?then(".MAX_VALUE", ".MIN_VALUE")});
    }

    ${vector.constants()}

</#macro>
