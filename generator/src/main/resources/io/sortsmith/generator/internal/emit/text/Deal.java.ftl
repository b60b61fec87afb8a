/** The scalar loops of the many-way splits of ${label}. */
${GENERATED}
public final class ${Name}Deal implements DealLoops<${K}, ${V}> {
    private static final int BLOCK = Keys.blockFor(${keyBits}, ${valueBits});

<#-- Biased floating-point numbers have one sign, so one flip puts their bits in order. -->
<#function bucket x><#return toInt + "((" + floating?then("(" + raw(x + " + bias") + " ^ flip)", x) + " - origin) >>> shift)"></#function>
<#macro bucketConstants shift="buckets.shift" counting=true>
        ${NOT_INLINED}
        <#if counting>
        int[] counts = buckets.counts;
        </#if>
        int shift = ${shift};
        ${order} origin = ${toOrder}buckets.origin;
        <#if floating>
        ${k} bias = ${cast(k, "double")}buckets.bias;
        ${order} flip = origin < 0 ? ${box(order)}.MAX_VALUE : 0;
        </#if>
</#macro>
    @Override
    public double number(long key) {
        return ${floating?then(element(toOrder + "key"), "key")};
    }

    @Override
    public long biased(long key, double bias) {
        <#if floating>
        ${order} bits = ${raw("${Networks}.fromKey(${toOrder}key) + ${cast(k, 'double')}bias")};
        return bits < 0 ? bits ^ ${box(order)}.MAX_VALUE : bits;
        <#else>
        return key;
        </#if>
    }

    @Override
    public long sampleCells(${K} keys, int from, int stride, Buckets buckets, int scale) {
<@bucketConstants counting=false/>
        long cells = 0;
        for (int i = 0; i < SAMPLES; i++) {
            ${k} x = keys[from + i * stride + Bits.scatter(i, stride)];
            cells |= 1L << ((${bucket("x")} * scale) >>> SCALE_BITS);
        }
        return cells;
    }

    @Override
    public void count(${K} keys, int length, Buckets buckets) {
<@bucketConstants/>
        for (int i = 0; i < length; i++) {
            counts[${bucket("keys[i]")}]++;
        }
    }

    @Override
    public void countInTwo(${K} keys, int from, int to, Buckets buckets, int lowBits) {
<@bucketConstants/>
        int lows = 1 << lowBits;
        for (int i = from; i < to; i++) {
            int bucket = ${bucket("keys[i]")};
            counts[bucket & (lows - 1)]++;
            counts[(bucket >>> lowBits) + lows]++;
        }
    }

    @Override
    public void scatterOut(${K} keys, ${V} values, int from, int to, Holder<${K}, ${V}> buffer, Buckets buckets, int mask) {
<@bucketConstants/>
<@bufferArrays/>
        for (int i = from; i < to; i++) {
            ${k} x = keys[i];
            int at = counts[${bucket("x")} & mask]++;
            held[at] = x;
<#if pairs>
            heldValues[at] = values[i];
</#if>
        }
    }

    <#list {"scatterBack": "int length", "scatterBackWithin": "int from, int length"} as name, range>
    @Override
    public void ${name}(Holder<${K}, ${V}> buffer, Buckets buckets, ${K} keys, ${V} values, ${range}, int lowBits) {
        <@bucketConstants "buckets.shift + lowBits"/>
        <@bufferArrays/>
        <#assign next = "counts[${bucket('x')}]++">
        for (int i = 0; i < length; i++) {
            ${k} x = held[i];
            int at = ${name?is_first?then(next, "from + Math.min(${next}, length - 1)")};
            keys[at] = x;
            <#if pairs>
            values[at] = heldValues[i];
            </#if>
        }
    }

    </#list>
    @Override
    public int deal(${K} keys, ${V} values, int from, int to, PartTable table, Holder<${K}, ${V}> buffer, Blocks blocks) {
        ${NOT_INLINED}
        <@bufferArrays/>
        int[] fill = blocks.fill;
        char[] cells = table.cells;
        ${order} low = ${toOrder}table.low;
        ${order} span = ${toOrder}table.high - low + ${box(order)}.MIN_VALUE;
        int shift = table.shift;
        int step = blocks.step();
        for (int i = from; i < to; i += step) {
            ${k} x = keys[i];
            ${order} offset = ${bits("x")} - low;
            int part;
            if (offset + ${box(order)}.MIN_VALUE <= span) {
                int cell = cells[${toInt?has_content?then("(int) (offset >>> shift)", "offset >>> shift")}];
                part = (${toInt}(offset >>> cell) + (cell >>> Byte.SIZE)) & PartTable.LAST;
            } else {
                part = offset + low < low ? 0 : PartTable.LAST;
            }
            int at = fill[part];
            held[at] = x;
            <#if pairs>
            heldValues[at] = values[i];
            </#if>
            fill[part] = ++at;
            if ((at & (BLOCK - 1)) == 0) {
                blocks.full = part;
                return i;
            }
        }
        return to;
    }
}
