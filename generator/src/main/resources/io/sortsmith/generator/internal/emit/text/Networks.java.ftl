<#-- The integer type in which the values are moved. -->
<#assign carried = (valueBits == 64)?then("long", "int")>
<#-- Two statements of the nested text a line. A class file numbers each line, and those numbers hardly compress. -->
<#macro inLines items>
  <#list items?chunk(2) as line>
        <#list line as item><#nested item><#sep> </#list>${""}
  </#list>
</#macro>
<#function compare a b>
    <#return (order == "int")?then("${a} = Math.min(t = ${a}, ${b}); ${b} = Math.max(t, ${b});", "t = (${a} ^ ${b}) & above(${a}, ${b}); ${a} ^= t; ${b} ^= t;")>
</#function>
/**
 * Sorts a few ${noun} in ascending order, with the smallest network known for each length. Each is proved, and has no
 * branch. Its callers check the range.
 */
${GENERATED}
public final class ${Class} {
    public static final int LONGEST = ${networks?size + 1};

    private ${Class}() {}

    /** Sorts up to {@link #LONGEST} elements. */
    public static void sort(${parameters}, int from, int length) {
        switch (length) {
<#list networks as network>
            case ${network?index + 2}: sort${network?index + 2}(${arrays}, from); break;
</#list>
            default: break;
        }
    }

<#if pairs || order == "long">
    /** Returns -1 if {@code a > b}, and else 0. C2 makes a conditional move of a comparison only for some profiles. */
    private static ${order} above(${order} a, ${order} b) {
<#if order == "int">
        return (int) (((long) b - a) >> 63);
<#else>
        // The floor of half the difference cannot overflow, and has the sign of the difference.
        long differing = a ^ b;
        return ((differing >> 1) - (differing & a)) >> 63;
</#if>
    }
</#if>

${keyMethods?replace("private ", "public ")}
<#list networks as network>
  <#assign wires = 0..network?index + 1>

    private static void sort${wires?size}(${parameters}, int from) {
  <@inLines wires; i>${order} k${i} = ${bits("keys[${plus('from', i)}]")?replace(Networks + ".", "")};</@inLines>
  <#if pairs>
    <#list wires as i>
        ${carried} v${i} = ${raw("values[${plus('from', i)}]", v)};
    </#list>
  </#if>
        ${order} t;
  <#if pairs>
        ${carried} d;
  </#if>
  <#if pairs>
    <#list network as comparator>
      <#assign a = comparator.low() b = comparator.high()>
        t = above(k${a}, k${b}); d = (v${a} ^ v${b}) & ${(order == "long" && carried == "int")?then("(int) t", "t")}; v${a} ^= d; v${b} ^= d;
        t &= k${a} ^ k${b}; k${a} ^= t; k${b} ^= t;
    </#list>
  <#else>
    <@inLines network; comparator>${compare("k${comparator.low()}", "k${comparator.high()}")}</@inLines>
  </#if>
  <@inLines wires; i>keys[${plus("from", i)}] = ${element("k${i}")?replace(Networks + ".", "")};</@inLines>
  <#if pairs>
    <#list wires as i>
        values[${plus("from", i)}] = ${fromRaw("v${i}", v)};
    </#list>
  </#if>
    }
</#list>
}
