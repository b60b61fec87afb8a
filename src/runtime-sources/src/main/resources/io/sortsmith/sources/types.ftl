<#--
  Included in every template. For double keys with int values, the open types are:

    Name      DoubleInt   the start of class names
    K, V      double[], int[]; V is None without values
    k, v      double, int
    order     long        the integer type in which keys are compared
    lane      long        the type of vector lanes

  The flags are pairs, floating, buffers and plain (arrays of the lanes' type alone).
-->

<#-- An element as an integer of the same order, one to one: each NaN has its own, above all numbers. -->
<#function bits x><#return floating?then("${Name}Keys.toKey(" + x + ")", x)></#function>

<#-- The element that bits(...) came from. -->
<#function element x><#return floating?then("${Name}Keys.fromKey(" + x + ")", (k == order)?then(x, "(" + k + ") " + x))></#function>

<#-- An element's key, which all NaNs share. -->
<#function key x><#return floating?then("${Name}Keys.keyOf(" + x + ")", x)></#function>

<#function box type><#return {"int": "Integer", "char": "Character"}[type]!type?cap_first></#function>

<#--
  C2 spills registers, and boxes vectors, when it inlines a hot loop into a large caller, and Java has no annotation
  against that. But C2 never inlines more than 325 bytecodes, and this switch, which folds away, has more.
-->
<#macro notInlined>
        // Makes this method too long to be inlined, and costs nothing.
        switch (0) { case <#list 1..40 as i>${i}0<#sep>, </#list> -> throw new AssertionError(); default -> {} }
</#macro>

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
