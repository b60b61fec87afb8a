<#assign arrays = pairs?then("keys, values", "keys")>
<#assign parameters = pairs?then("${K} keys, ${V} values", "${K} keys")>
<#assign carried = (valueBits == 64)?then("long", "int")>
<#if buffers>
import java.nio.*;

</#if>
/** Proved sorting networks on scalar ${label}, one for each short length. None has a branch. */
public final class ${Name}Networks {
    public static final int LONGEST = ${networks?size + 1};

    private ${Name}Networks() {}

    public static void sort(${parameters}, int from, int length) {
        switch (length) {
            <#list networks as network>
            case ${network?index + 2} -> sort${network?index + 2}(${arrays}, from);
            </#list>
            default -> {}
        }
    }
    <#list networks as network>
    <#assign wires = 0..network?index + 1>

    private static void sort${wires?size}(${parameters}, int from) {
        <#list wires as i>
        ${order} k${i} = ${bits("keys[from + ${i}]")};
        <#if pairs>
        ${carried} v${i} = ${raw("values[from + ${i}]", v)};
        </#if>
        </#list>
        ${order} t;
        <#if pairs>
        ${carried} d;
        </#if>
        <#list network as wire>
        <#assign a = wire.low() b = wire.high()>
        <#if pairs>
        t = Bits.onesIfAbove(k${a}, k${b}); d = (v${a} ^ v${b}) & (${carried}) t; v${a} ^= d; v${b} ^= d;
        t &= k${a} ^ k${b}; k${a} ^= t; k${b} ^= t;
        <#elseif order == "int">
        t = k${a}; k${a} = Math.min(t, k${b}); k${b} = Math.max(t, k${b});
        <#else>
        t = (k${a} ^ k${b}) & Bits.onesIfAbove(k${a}, k${b}); k${a} ^= t; k${b} ^= t;
        </#if>
        </#list>
        <#list wires as i>
        keys[from + ${i}] = ${element("k${i}")};
        <#if pairs>
        values[from + ${i}] = ${fromRaw("v${i}", v)};
        </#if>
        </#list>
    }
    </#list>
    }
