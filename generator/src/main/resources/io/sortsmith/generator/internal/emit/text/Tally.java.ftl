/** Counts the distinct keys among ${label} in a hash table<#if !floating>, or every possible key in an array</#if>. */
${GENERATED}
final class ${Name}Tally implements TallyLoops<${K}> {
<#if !floating && keyBits gte 32>
    /** Among up to so many possible keys, equal ones often follow each other. */
    private static final int FEW = 32;

</#if>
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

<#if !floating>
    <#assign wide = (keyBits gte 32)>
    <#function slot x plus=""><#return "(" + (k == "long")?then("(int) ", "") + x + " - low" + plus + ") & (counts.length - 1)"></#function>
    @Override
    public boolean countEveryKey(${K} keys, int from, int to, long low, int possible, int[] counts) {
        Arrays.fill(counts, 0, possible, 0);
        count(keys, <#if wide>possible <= FEW ? countInTurns(keys, from, to, (int) low, counts) : </#if>from, to, (int) low, counts);
        for (int i = 0, at = from; i < possible; i++) {
            ${k} key = ${(k == "long")?then("low + i", "(${k}) (low + i)")};
            for (int end = at + counts[i]; at < end; at++) {
                keys[at] = key;
            }
        }
        return true;
    }

    /** The mask spares the loop its check of each index. */
    private static void count(${K} keys, int from, int to, int low, int[] counts) {
        ${NOT_INLINED}
        for (int i = from; i < to; i++) {
            counts[${slot("keys[i]")}]++;
        }
    }

    <#if wide>
    /** Equal keys in a row would wait for each other's count, so four sets of counts take turns. Returns where they stopped. */
    private static int countInTurns(${K} keys, int from, int to, int low, int[] counts) {
        ${NOT_INLINED}
        Arrays.fill(counts, 0, 4 * FEW, 0);
        int i = from;
        for (; i < to - 3; i += 4) {
            counts[${slot("keys[i]")}]++;
            <#list ["FEW", "2 * FEW", "3 * FEW"] as offset>
            counts[${slot("keys[i + ${offset?counter}]", " + " + offset)}]++;
            </#list>
        }
        for (int key = 0; key < FEW; key++) {
            counts[key] += counts[key + FEW] + counts[key + 2 * FEW] + counts[key + 3 * FEW];
        }
        return i;
    }

    </#if>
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
