<#-- One class serves every width: its species are constants by the time that the JIT sees them. -->
<#assign Vector = lane?cap_first + "Vector" Mask = "VectorMask<${box(lane)}>" Shuffle = "VectorShuffle<${box(lane)}>">
<#assign arrayTypes = pairs?then({"keys": k, "values": v}, {"keys": k})>
<#-- A vector of one number, which is a long unless another type is named. -->
<#function broadcast text species x type="long">
    <#return text.exact("${Vector}.broadcast(${species}, ${(lane == type || lane == 'long')?then(x, '(int) (' + x + ')')})")>
</#function>
