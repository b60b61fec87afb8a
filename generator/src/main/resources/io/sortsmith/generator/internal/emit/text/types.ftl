<#--
  Included in every template. For double keys with int values, Typed gives them:
    Name      DoubleInt   the start of class names; Class is the whole name of the class that is written
    label     double:int
    K, V      double[], int[]; V is None without values
    k, v      double, int
    order     long        the integer type in which scalar code compares keys
    lane      long        the type of this class's vector lanes
    Networks  DoubleIntBitonicNetworks, the scalar networks
  The flags are pairs, floating, buffers and plain (arrays of the lanes' type alone). NOT_INLINED is a statement that
  keeps C2 from inlining a loop into a large caller, where it would spill registers and box vectors. Only vector code
  may use more than Java 8.
-->
<#assign noun = label + pairs?then(" pairs", " keys")>
<#-- The caller's arrays: as parameters, as arguments, and as arguments for the engine, which always takes two. -->
<#assign parameters = pairs?then("${K} keys, ${V} values", "${K} keys") arrays = pairs?then("keys, values", "keys")>
<#assign both = pairs?then(arrays, "keys, None.VALUES")>
<#-- A cast, unless javac would warn that it is redundant. The two names take a long to the order's type, and that to an int. -->
<#function cast to from><#return (to == from)?then("", "(${to}) ")></#function>
<#assign toOrder = cast(order, "long") toInt = cast("int", order)>
<#-- An index, without the addition of a zero. -->
<#function plus base i><#return (i == 0)?then(base, "${base} + ${i}")></#function>
<#-- An element as an integer of the same order, one to one: each NaN has its own, above all numbers. -->
<#function bits x><#return floating?then("${Networks}.toKey(" + x + ")", x)></#function>

<#-- The element that bits(...) came from. -->
<#function element x><#return floating?then("${Networks}.fromKey(" + x + ")", (k == order)?then(x, "(" + k + ") " + x))></#function>

<#-- An element's key, which all NaNs share. -->
<#function key x><#return floating?then("${Name}Keys.keyOf(" + x + ")", x)></#function>

<#function box type><#return {"int": "Integer", "char": "Character"}[type]!type?cap_first></#function>

<#-- An element's bit pattern. -->
<#function raw x type=k>
    <#return {"float": "Float.floatToRawIntBits(${x})", "double": "Double.doubleToRawLongBits(${x})"}[type]!x>
</#function>
<#function fromRaw x type>
    <#return {"float": "Float.intBitsToFloat(${x})", "double": "Double.longBitsToDouble(${x})"}[type]!x>
</#function>
<#-- The scratch buffer is always an array underneath. -->
<#function array name><#return name + buffers?then(".array()", "")></#function>
<#macro bufferArrays>
        ${k}[] held = ${array("buffer.keys")};
        <#if pairs>
        ${v}[] heldValues = ${array("buffer.values")};
        </#if>
</#macro>
<#macro swap i j>
            ${k} moved = keys[${i}];
            keys[${i}] = keys[${j}];
            keys[${j}] = moved;
            <#if pairs>
            ${v} value = values[${i}];
            values[${i}] = values[${j}];
            values[${j}] = value;
            </#if>
</#macro>
