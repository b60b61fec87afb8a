<#-- The integer type in which the values are moved. -->
<#assign carried = (valueBits == 64)?then("long", "int")>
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

    /** Returns -1 if {@code a > b}, and else 0. C2 makes a conditional move of a comparison only for some profiles. */
    public static ${order} onesIfAbove(${order} a, ${order} b) {
<#if order == "int">
        return (int) (((long) b - a) >> 63);
<#else>
        // The floor of half the difference cannot overflow, and has the sign of the difference.
        long differing = a ^ b;
        return ((differing >> 1) - (differing & a)) >> 63;
</#if>
    }

${keyMethods?replace("private ", "public ")}
<#list networks as network>
  <#assign wires = 0..network?index + 1>

    private static void sort${wires?size}(${parameters}, int from) {
  <#list wires as i>
        ${order} k${i} = ${bits("keys[${plus('from', i)}]")?replace(Networks + ".", "")};
    <#if pairs>
        ${carried} v${i} = ${raw("values[${plus('from', i)}]", v)};
    </#if>
  </#list>
        ${order} t;
  <#if pairs>
        ${carried} d;
  </#if>
  <#list network as comparator>
    <#assign a = comparator.low() b = comparator.high()>
    <#if pairs>
        t = onesIfAbove(k${a}, k${b}); d = (v${a} ^ v${b}) & ${(order == "long" && carried == "int")?then("(int) t", "t")}; v${a} ^= d; v${b} ^= d;
        t &= k${a} ^ k${b}; k${a} ^= t; k${b} ^= t;
    <#elseif order == "int">
        t = k${a}; k${a} = Math.min(t, k${b}); k${b} = Math.max(t, k${b});
    <#else>
        t = (k${a} ^ k${b}) & onesIfAbove(k${a}, k${b}); k${a} ^= t; k${b} ^= t;
    </#if>
  </#list>
  <#list wires as i>
        keys[${plus("from", i)}] = ${element("k${i}")?replace(Networks + ".", "")};
    <#if pairs>
        values[${plus("from", i)}] = ${fromRaw("v${i}", v)};
    </#if>
  </#list>
    }
</#list>
}
