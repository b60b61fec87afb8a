<#--
  Writes an operation's whole-array form and its range form, which checks the arguments and then runs the nested text.

    summary   Javadoc, in which %s stands for "an array" or "a range"
    arrays    the leading parameters, each as [type, name, Javadoc]
    extra     a parameter after the range, likewise
    returns   [type, Javadoc]
    throws    the Javadoc of a further exception
-->
<#macro operation name summary arrays extra=[] returns=[] throws="">
    <#local names = arrays?map(array -> array[1]) twoArrays = (arrays?size == 2)>
    <#list [false, true] as range>
    <#local parameters = arrays
            + range?then([["int", "from", "the index of the first element"], ["int", "to", "the index after the last element"]], [])
            + extra?has_content?then([extra], [])>
    /**
     * ${summary?replace("%s", range?then("a range", "an array"))}
     *
     <#list parameters as parameter>
     * @param ${parameter[1]} ${parameter[2]}
     </#list>
     <#if returns?has_content>
     * @return ${returns[1]}
     </#if>
     <#if range>
     * @throws IllegalArgumentException if {@code from > to}<#if twoArrays>, or keys and values are one array</#if>
     * @throws ArrayIndexOutOfBoundsException if the range does not lie within the array
     <#elseif twoArrays>
     * @throws IllegalArgumentException if keys and values differ in length or are one array
     </#if>
     <#if throws?has_content>
     * @throws ${throws}
     </#if>
     */
    public static ${returns[0]!"void"} ${name}(<#list parameters as parameter>${parameter[0]} ${parameter[1]}<#sep>, </#list>) {
        <#if range>
        <#if twoArrays>
        Checks.pairs(keys, keys.length, values, values.length, from, to);
        <#else>
        Checks.range(${names[0]}.length, from, to);
        </#if>
        <#nested>
        <#else>
        <#if returns?has_content>return </#if>${name}(${names?join(", ")}, 0, ${twoArrays?then("Checks.sameLength(keys.length, values.length)", names[0] + ".length")}<#if extra?has_content>, ${extra[1]}</#if>);
        </#if>
    }

    </#list>
</#macro>

<#function array type><#return [[type + "[]", "a", "the array"]]></#function>
<#function untouched type><#return [[type + "[]", "keys", "the keys, which stay as they are"]]></#function>
<#function keysAndValues key value>
    <#return [[key + "[]", "keys", "the keys"], [value + "[]", "values", "another array, whose elements move with the keys"]]>
</#function>
<#function gate key value=""><#return "Gates.of${key?cap_first}${value?cap_first}()"></#function>
<#function stable key value=""><#return "Stables.of${key?cap_first}${value?cap_first}()"></#function>
