<#--
  What the classes for ranges share: UpTo, Ranges and ConvertedRanges. Beyond the names of types.ftl, Support gives them:
    lanes, width, descending, visibility, vector (a VectorText)
    converts  whether elements must be mapped to keys that compare as signed integers
    padded    the kernels that pad by themselves, each with its name and the shortest and longest range that it gets
    windows   the kernels for whole vectors, each with its name and vectors, and whether it is padded or takes a tail
    owner     the class that has the pool and the windows, followed by a dot, or an empty text for this one
-->
<#assign Vector = lane?cap_first + "Vector" padding = box(lane) + descending?then(".MIN_VALUE", ".MAX_VALUE")>
<#assign scratch = pairs?then("scratch, valueScratch", "scratch") lent = pairs?then("loan.keys, loan.values", "loan.keys")>
<#assign scratchParameters = pairs?then("${lane}[] scratch, ${lane}[] valueScratch", "${lane}[] scratch")>
<#-- Whether a padded kernel takes every length of up to four vectors. -->
<#assign fourPadded = padded?has_content && padded?last.longest gte 4 * lanes>
<#-- Runs a statement with borrowed scratch. -->
<#macro borrowing statement>
        SortsmithArrays.Loan<${lane}[]> loan = ${owner}POOL.claim();
        try {
            ${statement};
        } finally {
            loan.release();
        }
</#macro>
<#-- Declares length, and sorts a range that needs no scratch. The nested text continues the if statement with "} else". -->
<#macro shortestRanges fewer="${Networks}.sort(${arrays}, from, length)">
        int length = to - from;
        if (length < ${padded?has_content?then(padded[0].shortest, "LANES")}) {
            ${fewer};
  <#list padded as kernel>
        } else if (length <= ${kernel.longest}) {
            ${kernel.name}.sort(keys, from, length);
  </#list>
<#nested>
        }
</#macro>
<#macro exercisePadded>
  <#list padded as kernel>
        ${kernel.name}.sort(keys, offset, ${kernel.longest});
  </#list>
</#macro>
<#-- The class around some methods. Those are given as text, because writing them decides which constants it needs. -->
<#macro class methods>
${GENERATED}
${visibility}final class ${Class} {
    public static final int LANES = ${lanes};

    /** The elements that the largest kernel sorts. */
    public static final int BLOCK = ${windows?last.vectors} * LANES;
  <#if !owner?has_content>

    /** The scratch for this class, and for those that convert their elements to its lanes. */
    public static final SortsmithArrays<${lane}[]> POOL = new SortsmithArrays<>(${lane}[].class, BLOCK, ${pairs});
  </#if>

    /** A vector of keys that sort last, and one of keys that sort first. A window on it pads the first lanes. */
    private static final ${lane}[] LIMITS = new ${lane}[2 * LANES];

    static {
        Arrays.fill(LIMITS, 0, LANES, ${padding});
        Arrays.fill(LIMITS, LANES, 2 * LANES, ${box(lane)}${descending?then(".MAX_VALUE", ".MIN_VALUE")});
    }

    ${vector.constants()}

    private ${Class}() {}

${methods}
}
</#macro>
