
<#assign tagged = pairs || order == "long" borrows = Name != "Int">
/**
 * The leaves of ${label}<#if !borrows> on scalar networks.<#else>. The shortest have scalar networks of their own, and
 * the others borrow those for ints, so that the JIT has few networks to compile.</#if>
<#if tagged>
 *
 * <p>A tag is an int with the leading bits in which a leaf's keys differ, above the key's index. Sorting the tags
 * gives the order of the keys, except among those whose leading bits tie. They get new tags from their other bits.
</#if>
 */
${GENERATED}
final class ${Name}Leaves extends Leaves<${K}, ${V}> {
<#if tagged>
    /** The bits by which a guessed span is widened. More leave a tag fewer that tell keys apart. */
    private static final int SPARE_BITS = 4;

    /** A kernel has to wait until the tags are in the cache, so a scalar network is done with so few sooner. */
    private static final int FEW_TAGS = 16;

</#if>
<#if borrows>
    private final Leaves<int[], None> ints;

    ${Name}Leaves(Leaves<int[], None> ints) {
        super(${Networks}.LONGEST, Math.min(ints.longest, Staging.LONG_LEAF));
        this.ints = ints;
    }

    @Override
    public void exercise(int offset) {
        ints.exercise(offset);
    }
<#else>
    IntLeaves() {
        super(${Networks}.LONGEST, ${Networks}.LONGEST);
    }
</#if>

    @Override
    public void sortInPlace(${K} keys, ${V} values, int from, int to) {
        ${Networks}.sort(${arrays}, from, to - from);
    }

    @Override
    public void sort(${K} keys, ${V} values, int from, int to, Staging<?, ?> staging) {
        <#if borrows>
        if (to - from > inPlaceSize) {
            <#if tagged>sortByTags(keys, values, from, to - from, staging)<#else>sortConverted(keys, from, to - from, staging)</#if>;
            return;
        }
        </#if>
        sortInPlace(keys, values, from, to);
    }
<#if borrows && !tagged>

    private void sortConverted(${K} keys, int from, int length, Staging<?, ?> staging) {
${NOT_INLINED}
        int[] converted = staging.ints;
        for (int i = 0; i < length; i++) {
            converted[i] = ${bits("keys[from + i]")};
        }
        ints.sort(converted, None.VALUES, 0, length, staging);
        for (int i = 0; i < length; i++) {
            keys[from + i] = ${element("converted[i]")};
        }
    }
</#if>
<#if tagged>

    /** Four keys give a guess at the span of all, which saves a pass over them. It is widened, so that it seldom fails. */
    private void sortByTags(${K} keys, ${V} values, int from, int length, Staging<?, ?> staging) {
        long first = ${bits("keys[from]")};
        long distances = 0;
        for (int i = 1; i < 4; i++) {
            long key = ${bits("keys[from + (length - 1) * i / 3]")};
            long half = (key >> 1) - (first >> 1);
            distances |= half ^ (half << 1);
        }
        int indexBits = Bits.width(length - 1);
        int spanBits = Math.min(${keyBits}, Math.max(Bits.width(distances) + SPARE_BITS, Integer.SIZE - indexBits));
        long reach = -1L >>> -spanBits >>> 1;
        long origin = spanBits == ${keyBits} ? ${box(order)}.MIN_VALUE
                : Bits.max(Long.MIN_VALUE + reach + 1, Bits.min(Long.MAX_VALUE - reach, first)) - reach - 1;
        int shift = spanBits - (Integer.SIZE - indexBits);
        if (Bits.width(tag(keys, values, from, 0, length, origin, shift, indexBits, staging)) <= spanBits) {
            if (length <= FEW_TAGS) {
                IntBitonicNetworks.sort(staging.ints, 0, length);
            } else {
                ints.sort(staging.ints, None.VALUES, 0, length, staging);
}
            followTags(keys, values, from, 0, length, shift, indexBits, staging);
        } else {
            sortByExactTags(keys, values, from, 0, length, staging);
        }
    }

    /** Sorts the elements from {@code base + start} to {@code base + end}, with the staging's places from start to end. */
    private void sortByExactTags(${K} keys, ${V} values, int base, int start, int end, Staging<?, ?> staging) {
        long low = Long.MAX_VALUE;
        long high = Long.MIN_VALUE;
        for (int i = start; i < end; i++) {
            low = Bits.min(low, ${bits("keys[base + i]")});
            high = Bits.max(high, ${bits("keys[base + i]")});
        }
        int indexBits = Bits.width(end - 1);
        int shift = Math.max(0, Bits.width(high - low) - (Integer.SIZE - indexBits));
        // The spans differ only if another thread has changed a key, and the order is then undefined anyway.
        if (Bits.width(tag(keys, values, base, start, end, low, shift, indexBits, staging)) == Bits.width(high - low)) {
            ints.sort(staging.ints, None.VALUES, start, end, staging);
            followTags(keys, values, base, start, end, shift, indexBits, staging);
        }
    }

    /** Puts the elements in the order of their sorted tags, and then sorts each group of ties that is out of order. */
    private void followTags(${K} keys, ${V} values, int base, int start, int end, int shift, int indexBits, Staging<?, ?> staging) {
        int[] tags = staging.ints;
        int fall = gather(keys, values, base, start, end, indexBits, staging);
        for (int mended = end; fall > start && shift > 0; ) {
            int leading = tags[fall] >> indexBits;
            int first = fall;
            while (first > start && tags[first - 1] >> indexBits == leading) {
                first--;
            }
            int last = fall + 1;
            while (last < mended && tags[last] >> indexBits == leading) {
                last++;
            }
            fall = tags[first] & ((1 << indexBits) - 1);
            mended = first;
            if (last - first <= inPlaceSize) {
                sortInPlace(keys, values, base + first, base + last);
            } else {
                sortByExactTags(keys, values, base, first, last, staging);
            }
        }
    }

    /** Copies the elements out and tags them. Returns all bits that are set in any key's distance from the origin. */
    private static long tag(${K} keys, ${V} values, int base, int start, int end, long origin, int shift, int indexBits, Staging<?, ?> staging) {
${NOT_INLINED}
        int[] tags = staging.ints;
        long[] held = staging.longs;
<#if pairs>
        long[] heldValues = staging.taggedValues;
</#if>
        long distances = 0;
        for (int i = start; i < end; i++) {
            long key = ${bits("keys[base + i]")};
            held[i] = key;
<#if pairs>
            heldValues[i] = ${raw("values[base + i]", v)};
</#if>
            distances |= key - origin;
            tags[i] = ((int) ((key - origin) >>> shift) << indexBits | i) ^ Integer.MIN_VALUE;
        }
        return distances;
    }

    /**
     * Writes the elements back in the order of their tags. Returns the last place where a key is less than the one
     * before it, or the start. The index in each tag is replaced by the last such place before it.
     */
    private static int gather(${K} keys, ${V} values, int base, int start, int end, int indexBits, Staging<?, ?> staging) {
${NOT_INLINED}
        int[] tags = staging.ints;
        long[] held = staging.longs;
<#if pairs>
        long[] heldValues = staging.taggedValues;
</#if>
        int mask = (1 << indexBits) - 1;
        long previous = Long.MIN_VALUE;
        int fall = start;
        for (int i = start; i < end; i++) {
            int tag = tags[i];
            long key = held[tag & mask];
            keys[base + i] = ${element("${toOrder}key")};
            <#if pairs>
            values[base + i] = ${fromRaw("${(valueBits == 64)?then('', '(int) ')}heldValues[tag & mask]", v)};
            </#if>
            tags[i] = (tag & ~mask) | fall;
            fall = key < previous ? i : fall;
            previous = key;
        }
        return fall;
    }
</#if>
}
