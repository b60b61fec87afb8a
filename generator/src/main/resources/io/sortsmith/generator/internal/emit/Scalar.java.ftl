<#include "common.ftl">
<#function key index><#return floating?then("toKey(keys[${index}])", "keys[${index}]")></#function>
<#function element key><#return floating?then("fromKey(${key})", (order == k)?then(key, "(${k}) ${key}"))></#function>
/** Sorts ${label} in ${descending?then("descending", "ascending")} order with scalar code. Its callers check the range. */
${modifiers}final class ${Name} {
    private ${Name}() {}

<#if pairs>
<@doc "Sorts any range, with the network of Batcher's merge exchange."/>
    ${modifiers}static void sort(${parameters}, int from, int to) {
        int top = Integer.highestOneBit(Math.max(0, to - from - 1));
        for (int bit = top; bit > 0; bit /= 2) {
            for (int reach = 2 * top; reach > bit; reach /= 2) {
                int distance = reach == 2 * top ? bit : reach - bit;
                int end = to - from - distance;
                for (int block = reach == 2 * top ? 0 : bit; block < end; block += 2 * bit) {
                    for (int i = from + block; i < from + Math.min(end, block + bit); i++) {
                        exchange(keys, values, i, i + distance);
                    }
                }
            }
        }
    }

    private static void exchange(${parameters}, int low, int high) {
        ${k} one = keys[low];
        ${k} other = keys[high];
        int partner = ${floating?then("toKey(one)", "one")} ${descending?then("<", ">")} ${floating?then("toKey(other)", "other")} ? high - low : 0;
        ${v} value = values[low];
        keys[low] = keys[low + partner];
        keys[low + partner] = one;
        values[low] = values[low + partner];
        values[low + partner] = value;
    }
<#else>
<@doc "Sorts any range as the JDK does, which no network beats in the interpreter or under C1."/>
    ${modifiers}static void sort(${parameters}, int from, int to) {
        java.util.Arrays.sort(keys, from, to);
<#if descending>
        for (int low = from, high = to - 1; low < high; low++, high--) {
            ${k} key = keys[low];
            keys[low] = keys[high];
            keys[high] = key;
        }
</#if>
    }

<@doc "Sorts a range that fills no vector, with the smallest network known for its length."/>
    ${modifiers}static void sortShort(${parameters}, int from, int to) {
        switch (to - from) {
            case 0, 1 -> {}
<#list networks as network>
            case ${network?index + 2} -> sort${network?index + 2}(keys, from);
</#list>
            default -> sort(keys, from, to);
        }
    }
<#list networks as network>
<#assign wires = 0..network?index + 1>

    private static void sort${wires?size}(${parameters}, int from) {
<#list wires as i>
        ${order} k${i} = ${key("from + ${i}")};
</#list>
        ${order} t;
<#list network as c>
        ${exchange(c)}
</#list>
<#list wires as i>
        keys[from + ${i}] = ${element("k${i}")};
</#list>
    }
</#list>
</#if>
<#if floating>

${keyMethods}</#if>
}
<#function exchange c><#return "t = k${c.low()}; k${c.low()} = Math.${first}(t, k${c.high()}); k${c.high()} = Math.${last}(t, k${c.high()});"></#function>
