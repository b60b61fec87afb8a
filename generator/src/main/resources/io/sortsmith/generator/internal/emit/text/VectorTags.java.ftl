<#include "vectors.ftl">
<#include "bias.ftl">
<#assign wide = lane == "long" Number = k?cap_first + "Vector">
<#-- As apply, on a vector of tags. -->
<#function onTags a operation b><#return tags.exact("${a}.${operation}(${b})")></#function>
<#function allTags x><#return tags.exact("IntVector.broadcast(TAG_SPECIES, ${x})")></#function>
<#function allNumbers x><#return numbers.exact("${Number}.broadcast(NUMBER_SPECIES, ${x})")></#function>
<#function loadNumbers array index><#return numbers.exact("${Number}.fromArray(NUMBER_SPECIES, ${array}, ${index})")></#function>
<#function bitsOf vector><#return whole.exact("${vector}.reinterpretShape(SPECIES, 0)")></#function>
<#-- The lanes of x that compare so with the limit, and else the limit, also for a NaN. -->
<#function within x comparison limit><#return numbers.exact("${limit}.blend(${x}, ${numbers.compare(x, comparison, limit)})")></#function>
<#-- The loop that writes tags. The nested text gets a number and an index, and declares key<number>, from low to high. -->
<#macro tagging low high>
        int shift = ${box(lane)}.numberOfLeadingZeros(${high} - ${low});
        ${Vector} origins = ${broadcast(whole, "SPECIES", low, lane)};
        IntVector leading = ${allTags("~indexMask(length)")};
        IntVector flips = ${allTags("flip & ~indexMask(length)")};
        IntVector lastIndex = ${allTags("Integer.MIN_VALUE + length - 1")};
        for (int i = 0; i < padded; i = Math.min(i + TAG_LANES, padded)) {
            <#list 0..wide?then(1, 0) as n>
            <#nested n, (n == 0)?then("i", "i + LANES")>
            key${n} = ${apply(apply("key${n}", "sub", "origins"), "lanewise", "VectorOperators.LSHL, shift")};
            </#list>
            <#if wide>
            // Tags may stand in any order, so the upper halves of the two vectors take turns.
            ${Vector} halves = ${apply(apply("key0", "lanewise", "VectorOperators.LSHR, Integer.SIZE"), "or", apply("key1", "and", "UPPER_HALF"))};
            </#if>
            IntVector indexes = ${onTags("FIRST_INDEXES", "add", allTags("i"))};
            IntVector tag = ${onTags(wide?then(tags.exact("halves.reinterpretShape(TAG_SPECIES, 0)"), "key0"), "and", "leading")};
            tag = ${onTags(onTags("tag", "lanewise", "VectorOperators.XOR, flips"), "add", "indexes")};
            ${tags.store("int", tags.exact("tag.blend(SORTS_LAST, ${tags.compare('indexes', 'GT', 'lastIndex')})"), "tags", "from + i")}
        }
</#macro>
<#assign methods>
    @Override
    ${K} copyOf(Staging<?, ?> staging) {
        return (${K}) staging.leafKeys;
    }

    @Override
    void copyAndBound(${K} keys, int from, int length, ${K} copy, Bounds bounds) {
        ${EMPTY_CALL}${NOT_INLINED}
        <@findingBounds "bounds"; n, at>
            ${Vector} key${n} = ${whole.load(k, "keys", "from + ${at}")};
            ${whole.store(k, "key${n}", "copy", at)}
            <#if floating>
            key${n} = ${whole.keysOf(k, "key${n}")};
            </#if>
        </@findingBounds>
    }

    @Override
    void tag(${K} copy, int length, int[] tags, int from, int padded, int flip, Bounds bounds) {
        ${EMPTY_CALL}${NOT_INLINED}${whole.beginMethod()}
        ${lane} low = ${toOrder}bounds.low;
        ${lane} high = ${toOrder}bounds.high;
        <#if floating>
        // All NaNs get one key.
        ${Vector} highs = ${broadcast(whole, "SPECIES", "high", lane)};
        </#if>
        <@tagging "low" "high"; n, at>
            ${whole.loadKeys("key${n}", k, "copy", at)}
            <#if floating>
            key${n} = ${apply("key${n}", "min", "highs")};
            </#if>
        </@tagging>
    }
    <#if floating>

    @Override
    boolean tagNumbers(${K} keys, int from, int length, ${K} copy, int[] tags, int at, int padded, int flip, Bounds bounds) {
        boolean allFinite = copyAndBoundFinite(keys, from, length, copy, bounds);
        ${k} low = ${element("${toOrder}bounds.low")};
        ${k} high = ${element("${toOrder}bounds.high")};
        <@choosingBias/>
        // One step on each side stands for all that is not finite, which so costs the other numbers no bits.
        ${lane} least = ${raw("low + bias")} - 1;
        ${lane} most = ${raw("high + bias")} + 1;
        if (allFinite) {
            tagBiased(copy, length, tags, at, padded, flip, bias, least, most);
        } else {
            addAndClamp(copy, 0, length, bias, least, most);
            tagBiased(copy, length, tags, at, padded, flip, 0, least, most);
            System.arraycopy(keys, from, copy, 0, length);
        }
        return true;
    }

    @Override
    void addAndClamp(${K} copy, int from, int to, double bias, long low, long high) {
        ${EMPTY_CALL}${NOT_INLINED}
        ${Number} biases = ${allNumbers(cast(k, "double") + "bias")};
        ${Number} lows = ${allNumbers(fromRaw(toOrder + "low", k))};
        ${Number} highs = ${allNumbers(fromRaw(toOrder + "high", k))};
        for (int i = from; i < to; i = Math.min(i + LANES, to)) {
            ${Number} x = ${numbers.exact(loadNumbers("copy", "i") + ".add(biases)")};
            x = ${within("x", "LT", "highs")};
            ${within("x", "GT", "lows")}.intoArray(copy, i);
        }
    }

    /** Returns whether all keys are finite. */
    private static boolean copyAndBoundFinite(${K} keys, int from, int length, ${K} copy, Bounds bounds) {
        ${EMPTY_CALL?replace("return;", "return true;")}${NOT_INLINED}
        ${Number} zeros = ${allNumbers("0${(k == 'float')?then('f', 'd')}")};
        <#list 0..1 as n>
        ${Number} lows${n} = ${allNumbers("${box(k)}.MAX_VALUE")};
        ${Number} highs${n} = ${allNumbers("-${box(k)}.MAX_VALUE")};
        </#list>
        <@twoAtATime; n, at>
            ${Number} x${n} = ${loadNumbers("keys", "from + ${at}")};
            x${n}.intoArray(copy, ${at});
            // This is a NaN for an infinity too, and no bound takes a NaN.
            ${Number} zero${n} = ${numbers.exact("x${n}.sub(x${n})")};
            x${n} = ${numbers.exact("x${n}.add(zero${n})")};
            <#if n == 1>
            zeros = ${numbers.exact("zeros.add(${numbers.exact('zero0.add(zero1)')})")};
            </#if>
            lows${n} = ${within("x${n}", "LT", "lows${n}")};
            highs${n} = ${within("x${n}", "GT", "highs${n}")};
        </@twoAtATime>
        <#list {"lows": "LT", "highs": "GT"} as bound, comparison>
        ${Vector} ${bound} = ${bitsOf(within(bound + "0", comparison, bound + "1"))};
        ${bound} = ${whole.keysOf(k, bound)};
        </#list>
        <@reducing "bounds"/>
        return ${numbers.compare("zeros", "EQ", "zeros")}.allTrue();
    }

    /** The bounds are the bits of biased numbers. */
    private static void tagBiased(${K} copy, int length, int[] tags, int from, int padded, int flip, ${k} bias, ${lane} low, ${lane} high) {
        ${EMPTY_CALL}${NOT_INLINED}
        ${Number} biases = ${allNumbers("bias")};
        <@tagging "low" "high"; n, at>
            ${Vector} key${n} = ${bitsOf(numbers.exact(loadNumbers("copy", at) + ".add(biases)"))};
        </@tagging>
    }
    </#if>
</#assign>
/** The vector loops that make the tags of ${label} keys. */
${GENERATED}
final class ${Name}VectorTags extends VectorTags<${K}> {
    private static final int LANES = VectorSetup.installed().bits / ${laneBits};

    private static final int TAG_LANES = VectorSetup.installed().bits / Integer.SIZE;
    <#if floating>

    private static final int NUMBER_LANES = LANES;

${numbers.constants()}
    </#if>

${whole.constants()}

${tags.constants()}

    /** The index of each lane's key. The sign bit that comes with it makes a tag compare as a signed int. */
    private static final IntVector FIRST_INDEXES = firstIndexes();

    private static final IntVector SORTS_LAST = IntVector.broadcast(TAG_SPECIES, Integer.MAX_VALUE);
    <#if wide>

    private static final LongVector UPPER_HALF = LongVector.broadcast(SPECIES, -1L << Integer.SIZE);
    </#if>

    ${Name}VectorTags(Keys<${K}, ?> type, Leaves<int[], None> ints) {
        super(type, ints);
    }

${methods}
    private static IntVector firstIndexes() {
        int[] indexes = new int[TAG_LANES];
        Arrays.setAll(indexes, lane -> Integer.MIN_VALUE + ${wide?then("lane / 2 + lane % 2 * LANES", "lane")});
        return IntVector.fromArray(TAG_SPECIES, indexes, 0);
    }
}
