<#--
What the templates of the supporting classes share. For double keys with int values, they are given:
  label      double:int pairs
  k, v       double, int; v is empty without values
  pairs      true
  converts   whether elements must be mapped to keys, since their bits are not in order as signed integers
  descending the order
-->
<#assign arrays = pairs?then("keys, values", "keys")>
<#assign parameters = pairs?then("${k}[] keys, ${v}[] values", "${k}[] keys")>
<#assign floating = (k == "float" || k == "double")>
<#-- The integer type in which scalar code compares or moves a type. -->
<#function integral type><#return (type == "long" || type == "double")?then("long", "int")></#function>
<#assign order = integral(k)>
<#function box type><#return {"int": "Integer", "char": "Character"}[type]!type?cap_first></#function>
<#-- An element's bit pattern, and back. -->
<#function raw x type>
  <#return {"float": "Float.floatToRawIntBits(${x})", "double": "Double.doubleToRawLongBits(${x})"}[type]!x>
</#function>
<#function fromRaw x type>
  <#return {"float": "Float.intBitsToFloat(${x})", "double": "Double.longBitsToDouble(${x})"}[type]!x>
</#function>
<#-- An index, without the addition of a zero. -->
<#function plus base i><#return (i == 0)?then(base, "${base} + ${i}")></#function>
