<#-- The way through the scratch: a range is copied, padded to a window's length, sorted and copied back. -->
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
<#-- The methods, with a suffix to their names. If they do not map, the elements are keys already. -->
<#macro copyMethods suffix="" maps=converts>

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
<#macro exerciseCopyMethods suffix="">
        copyIn${suffix}(${arrays}, offset, ${[8, windows?last.vectors]?min} * LANES, ${scratch});
        copyOut${suffix}(${arrays}, offset, ${[8, windows?last.vectors]?min} * LANES, ${scratch});
</#macro>
