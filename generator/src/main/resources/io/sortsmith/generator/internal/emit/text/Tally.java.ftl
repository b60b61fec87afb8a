/** Counts the distinct keys among ${label} in a hash table. */
${GENERATED}
final class ${Name}Tally implements TallyLoops<${K}> {
    @Override
    public int tally(${K} keys, int from, int to, Holder<${K}, ?> buffer, int[] counts, int slotBits, int most) {
${NOT_INLINED}
<@bufferArrays/>
        int shift = Integer.SIZE - slotBits;
        int mask = -1 >>> shift;
        // The first key marks a free slot. Its own slot is the one place where it means the key itself.
        ${k} first = keys[from];
        int firstSlot = hash(first) >>> shift;
        Arrays.fill(held, 0, mask + 2, first);
        int distinct = 1;
        int spareProbes = to - from;
        for (int i = from; i < to; i++) {
            i = countKnown(keys, i, to, held, counts, shift);
            if (i == to) {
                break;
            }
            ${k} x = keys[i];
            int slot = hash(x) >>> shift;
            while (${raw("held[slot]")} != ${raw("x")}) {
                if (distinct == most || spareProbes-- == 0) {
                    return -1;
                }
                if (slot != firstSlot && ${raw("held[slot]")} == ${raw("first")}) {
                    held[slot] = x;
                    held[mask + ++distinct] = x;
                } else {
                    slot = (slot + 1) & mask;
                }
            }
            counts[slot]++;
        }
        return distinct;
    }

    /** Stops at a key that is new, or that has had to leave its slot to another. */
    private static int countKnown(${K} keys, int from, int to, ${k}[] held, int[] counts, int shift) {
${NOT_INLINED}
        for (int i = from; i < to; i++) {
            ${k} x = keys[i];
            int slot = hash(x) >>> shift;
            if (${raw("held[slot]")} != ${raw("x")}) {
                return i;
            }
            counts[slot]++;
        }
        return to;
    }

    @Override
    public void writeTally(Holder<${K}, ?> buffer, int[] counts, int slotBits, int distinct, ${K} keys, int from) {
<@bufferArrays/>
        int shift = Integer.SIZE - slotBits;
        int mask = -1 >>> shift;
        for (int i = 1, at = from; i <= distinct; i++) {
            ${k} x = held[mask + i];
            int slot = hash(x) >>> shift;
            while (${raw("held[slot]")} != ${raw("x")}) {
                slot = (slot + 1) & mask;
            }
            int end = at + counts[slot];
            for (int j = at; j < end; j++) {
                keys[j] = x;
            }
            at = end;
        }
    }

<#if keyBits lt 32>
    @Override
    public boolean countEveryKey(${K} keys, int from, int to, int[] counts) {
        Arrays.fill(counts, 0);
        count(keys, from, to, counts);
        for (int key = ${box(k)}.MIN_VALUE, at = from; key <= ${box(k)}.MAX_VALUE; key++) {
            for (int end = at + counts[key & (counts.length - 1)]; at < end; at++) {
                keys[at] = (${k}) key;
            }
        }
        return true;
    }

    /** The mask spares the loop its check of each index. */
    private static void count(${K} keys, int from, int to, int[] counts) {
        ${NOT_INLINED}
        for (int i = from; i < to; i++) {
            counts[keys[i] & (counts.length - 1)]++;
        }
    }

</#if>
    /** Round floating-point numbers differ only in their leading bits, so those are folded into the others first. */
    private static int hash(${k} x) {
        <#if k == "long">
        return (int) (x * 0x9E3779B97F4A7C15L >>> Integer.SIZE);
        <#else>
        return ${floating?then((k == "double")?then("(int) ", "") + "(${raw('x')} ^ ${raw('x')} >>> ${keyBits / 2})", "x")} * 0x9E3779B9;
        </#if>
    }
}
