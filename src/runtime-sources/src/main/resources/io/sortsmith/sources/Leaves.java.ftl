<#assign arrays = pairs?then("keys, values", "keys")>
<#if buffers>
import java.nio.*;
</#if>

<#if Name == "Int">
/** The leaves of ints on scalar networks. */
final class IntLeaves extends Leaves<int[], None> {
    IntLeaves() {
        super(IntNetworks.LONGEST, IntNetworks.LONGEST, IntNetworks.LONGEST);
    }

    @Override
    public void sortInPlace(int[] keys, None values, int from, int to) {
        IntNetworks.sort(keys, from, to - from);
    }

    @Override
    public void sort(int[] keys, None values, int from, int to, int min, int max, Staging<?, ?> staging) {
        IntNetworks.sort(keys, from, to - from);
    }
}
<#else>
<#assign tagged = pairs || order == "long" converted = !tagged>
/**
 * The leaves of ${label}. The shortest have scalar networks of their own, and the others borrow those of
 * another type, so that the JIT has few networks to compile.
<#if tagged>
 *
 * <p>A tag is an int with the leading bits in which a leaf's keys differ, above the key's index. Sorting the tags
 * gives the order of the keys, except among those whose leading bits tie. They get new tags from their other bits.
</#if>
 */
final class ${Name}Leaves extends Leaves<${K}, ${V}> {
<#if tagged>
    /** The bits by which a guessed span is widened. More leave a tag fewer that tell keys apart. */
    private static final int SPARE_BITS = 4;

    /** A kernel has to wait until the tags are in the cache, so a scalar network is done with so few sooner. */
    private static final int FEW_TAGS = 16;

</#if>
    private final Leaves<int[], None> ints;

    ${Name}Leaves(Leaves<int[], None> ints) {
        super(ints.longest, ${Name}Networks.LONGEST, ints.longest);
        this.ints = ints;
    }

    @Override
    public void sortInPlace(${K} keys, ${V} values, int from, int to) {
        ${Name}Networks.sort(${arrays}, from, to - from);
    }

    @Override
    public void sort(${K} keys, ${V} values, int from, int to, int min, int max, Staging<?, ?> staging) {
        if (to - from <= inPlaceSize) {
            sortInPlace(keys, values, from, to);
        } else {
            <#if tagged>sortByTags(keys, values, from, to - from, staging)<#else>sortConverted(keys, from, to - from, staging)</#if>;
        }
    }
<#if converted>

    private void sortConverted(${K} keys, int from, int length, Staging<?, ?> staging) {
<@notInlined/>
        int[] converted = staging.ints;
        for (int i = 0; i < length; i++) {
            converted[i] = ${bits("keys[from + i]")};
        }
        ints.sortInPlace(converted, None.VALUES, 0, length);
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
                IntNetworks.sort(staging.ints, 0, length);
            } else {
                int window = ints.window(length);
                java.util.Arrays.fill(staging.ints, length, window, Integer.MAX_VALUE);
                ints.sort(staging.ints, None.VALUES, 0, length, 0, window, staging);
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
            ints.sortInPlace(staging.ints, None.VALUES, start, end);
            followTags(keys, values, base, start, end, shift, indexBits, staging);
        }
    }

    /** Puts the elements in the order of their sorted tags, and then sorts each group of ties that is out of order. */
    private void followTags(${K} keys, ${V} values, int base, int start, int end, int shift, int indexBits, Staging<?, ?> staging) {
        int[] tags = staging.ints;
        if (!gather(keys, values, base, start, end, indexBits, staging) || shift == 0) {
            return;
        }
        for (int i = start + 1, mended = start; i < end; i++) {
            if (${bits("keys[base + i]")} < ${bits("keys[base + i - 1]")}) {
                int leading = tags[i] >> indexBits;
                int first = i;
                while (first > mended && tags[first - 1] >> indexBits == leading) {
                    first--;
                }
                while (i + 1 < end && tags[i + 1] >> indexBits == leading) {
                    i++;
                }
                mended = i + 1;
                if (i + 1 - first <= inPlaceSize) {
                    sortInPlace(keys, values, base + first, base + i + 1);
                } else {
                    sortByExactTags(keys, values, base, first, i + 1, staging);
                }
            }
        }
    }

    /** Copies the elements out and tags them. Returns all bits that are set in any key's distance from the origin. */
    private static long tag(${K} keys, ${V} values, int base, int start, int end, long origin, int shift, int indexBits, Staging<?, ?> staging) {
<@notInlined/>
        int[] tags = staging.ints;
        long[] held = staging.taggedKeys;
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

    /** Writes the elements back in the order of their tags. Returns whether any two tags tie in their leading bits. */
    private static boolean gather(${K} keys, ${V} values, int base, int start, int end, int indexBits, Staging<?, ?> staging) {
<@notInlined/>
        int[] tags = staging.ints;
        long[] held = staging.taggedKeys;
<#if pairs>
        long[] heldValues = staging.taggedValues;
</#if>
        int mask = (1 << indexBits) - 1;
        int previous = ~tags[start];
        int ties = 0;
        for (int i = start; i < end; i++) {
            int tag = tags[i];
            keys[base + i] = ${element("(${order}) held[tag & mask]")};
<#if pairs>
            values[base + i] = ${fromRaw("(${(valueBits == 64)?then('long', 'int')}) heldValues[tag & mask]", v)};
</#if>
            ties |= ((tag ^ previous) >>> indexBits) - 1;
            previous = tag;
        }
        return ties < 0;
    }
</#if>
}
</#if>
