<#-- Keys of the lanes' type stay where they are, and only their last four vectors are copied and padded. -->
<#macro tailMethods>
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
<#macro exerciseTailMethods>
        padTail(keys, offset, LANES, scratch);
        restoreTail(keys, offset < 0 ? offset : LANES, LANES, scratch);
</#macro>
