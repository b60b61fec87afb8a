<#-- A window is a length that whole kernels cover. The macro takes the statement for one that no single kernel has. -->
<#macro windowMethods beyond>
    /** Returns the least length, from the given one up, that {@link #sortWindow} takes. */
    public static int window(int length) {
        int rest = length & (BLOCK - 1);
        int vectors = rest == 0 ? 0 : rest <= 2 * LANES ? 2 : (rest + 4 * LANES - 1) / (4 * LANES) * 4;
        return length - rest + vectors * LANES;
    }

    /** Sorts a length that whole kernels cover, and so needs no scratch. */
    public static void sortWindow(${pairs?then("${lane}[] keys, ${lane}[] values", "${lane}[] keys")}, int from, int length) {
        switch (length / LANES) {
  <#list windows as window>
            case ${window.vectors} -> ${window.name}.sort(${arrays}, from<#if window.padded>, length</#if>);
  </#list>
            default -> ${beyond};
        }
    }
</#macro>
<#macro exerciseWindows>
  <#list windows as window>
        ${window.name}.sort(${scratch}, offset<#if window.padded>, ${window.vectors} * LANES</#if>);
  </#list>
</#macro>
