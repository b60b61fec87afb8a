<#-- One class serves every width: its species are constants by the time that the JIT sees them. -->
<#assign Vector = lane?cap_first + "Vector" Mask = "VectorMask<${box(lane)}>" Shuffle = "VectorShuffle<${box(lane)}>">
<#assign arrays = pairs?then({"keys": k, "values": v}, {"keys": k})>
<#function broadcast text species x><#return text.exact("${Vector}.broadcast(${species}, (${lane}) (${x}))")></#function>
<#-- While only one class of vector, mask or shuffle is in use, the JIT builds on that, and a later species would void its code. -->
<#macro loadOtherSpecies>
    static {
        for (VectorSpecies<?> other : java.util.List.of(DoubleVector.SPECIES_64, FloatVector.SPECIES_64)) {
            other.zero();
            other.maskAll(true);
            other.shuffleFromArray(new int[other.length()], 0);
        }
    }
</#macro>
