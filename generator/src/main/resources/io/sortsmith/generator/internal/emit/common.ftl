<#-- What the templates of the supporting classes share. -->
<#assign arrays = pairs?then("keys, values", "keys")>
<#assign parameters = pairs?then("${k}[] keys, ${v}[] values", "${k}[] keys")>
<#assign first = descending?then("max", "min") last = descending?then("min", "max")>
<#-- The Javadoc of a method that takes a range. -->
<#macro doc text middle=false>
    /**
     * ${text}
     *
     * @param keys the keys
<#if pairs>
     * @param values the values, which move with them
</#if>
     * @param from the index of the first element
<#if middle>
     * @param middle the index at which the second run starts
</#if>
     * @param to the index after the last element
     */
</#macro>
