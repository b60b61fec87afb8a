<#-- One class serves every width: its species are constants by the time that the JIT sees them. -->
<#assign Vector = lane?cap_first + "Vector" Mask = "VectorMask<${box(lane)}>" Shuffle = "VectorShuffle<${box(lane)}>">
<#assign arrayTypes = pairs?then({"keys": k, "values": v}, {"keys": k})>
<#-- A vector of one number, which is a long unless another type is named. -->
<#function broadcast text species x type="long">
    <#return text.exact("${Vector}.broadcast(${species}, ${(lane == type || lane == 'long')?then(x, x?contains(' ')?then('(int) (' + x + ')', '(int) ' + x))})")>
</#function>
<#-- An operation on a vector of the text "whole". -->
<#function apply vector operation arguments><#return whole.exact("${vector}.${operation}(${arguments})")></#function>
<#--
  Finds the bounds of the keys from 0 to length, which fill a vector, and leaves them in the given variable. The nested text
  gets a number and an index, and declares the vector key<number> for the keys there.
-->
<#macro findingBounds bounds>
        ${Vector} lows = ${broadcast(whole, "SPECIES", "${box(lane)}.MAX_VALUE", lane)};
        ${Vector} highs = ${broadcast(whole, "SPECIES", "${box(lane)}.MIN_VALUE", lane)};
        <@twoAtATime; n, at>
            <#nested n, at>
            <#if n == 1>
            lows = ${apply("lows", "min", apply("key0", "min", "key1"))};
            highs = ${apply("highs", "max", apply("key0", "max", "key1"))};
            </#if>
        </@twoAtATime>
        <@reducing bounds/>
</#macro>
<#-- Leaves the least lane of the vector lows, and the greatest of highs, in the given variable. -->
<#macro reducing bounds>
        <#if lane == "long">
        lows.intoArray(${bounds}.lanes, 0);
        highs.intoArray(${bounds}.lanes, LANES);
        ${bounds}.reduce(LANES);
        <#else>
        ${bounds}.low = lows.reduceLanes(VectorOperators.MIN);
        ${bounds}.high = highs.reduceLanes(VectorOperators.MAX);
        </#if>
</#macro>
<#-- A loop from 0 to length, which fills a vector. The nested text gets the number and the index of each of two vectors. -->
<#macro twoAtATime>
        // A vector that would pass the end is moved back.
        for (int i = 0; i < length; i = Math.min(i + 2 * LANES, length)) {
            <#list 0..1 as n>
            int at${n} = Math.min(i<#if n == 1> + LANES</#if>, length - LANES);
            <#nested n, "at${n}">
            </#list>
        }
</#macro>
