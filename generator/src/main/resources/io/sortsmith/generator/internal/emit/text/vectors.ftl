<#-- One class serves every width: its species are constants by the time that the JIT sees them. -->
<#assign Vector = lane?cap_first + "Vector" Mask = "VectorMask<${box(lane)}>" Shuffle = "VectorShuffle<${box(lane)}>">
<#assign arrayTypes = pairs?then({"keys": k, "values": v}, {"keys": k})>
<#function broadcast text species x><#return text.exact("${Vector}.broadcast(${species}, ${(lane == 'int')?then('(int) (' + x + ')', x)})")></#function>
