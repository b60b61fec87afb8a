/** Reads and moves single elements and whole ranges of ${label}. */
${GENERATED}
public final class ${Name}Keys extends Keys<${K}, ${V}> {
<#if floating>
    public static final ${order} NAN_KEY = ${Networks}.toKey(${box(k)}.POSITIVE_INFINITY) + 1;
    public static final ${order} INFINITY_BITS = ${raw(box(k) + ".POSITIVE_INFINITY")};

</#if>
    public ${Name}Keys() {
        super("${label}", ${keyBits}, ${valueBits}, ${floating}, <#if floating>${Networks}.toKey(${box(k)}.NEGATIVE_INFINITY), NAN_KEY<#else>${box(k)}.MIN_VALUE, ${box(k)}.MAX_VALUE</#if>);
    }

    public static ${order} keyOf(${k} x) {
        return <#if floating>x == x ? ${Networks}.toKey(x) : NAN_KEY<#else>x</#if>;
    }

    @Override
    public long key(${K} keys, int index) {
        return ${key("keys[index]")};
    }

    @Override
    public void setKey(${K} keys, int index, long key) {
        keys[index] = ${element(toOrder + "key")};
    }

    @Override
    public long medianKey(${K} keys, int i, int j, int k) {
        return Bits.median(${key("keys[i]")}, ${key("keys[j]")}, ${key("keys[k]")});
    }

    @Override
    public int compareFive(${K} keys, int from, int stride) {
        <#list 0..4 as i>
        ${order} k${i} = ${bits("keys[from + ${i} * stride]")};
        </#list>
        return (k0 < k1 | k1 < k2 | k2 < k3 | k3 < k4 ? RISES : 0) | (k0 > k1 | k1 > k2 | k2 > k3 | k3 > k4 ? FALLS : 0);
    }

    @Override
    public void readKeys(${K} keys, int from, long[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = ${key("keys[from + i]")};
        }
    }

    @Override
    public void swap(${K} keys, ${V} values, int i, int j) {
        <@swap "i" "j"/>
    }

    @Override
    public void copy(${K} keys, ${V} values, int from, ${K} toKeys, ${V} toValues, int at, int count) {
        <#list pairs?then(["keys", "values"], ["keys"]) as name>
        <#if buffers>
        to${name?cap_first}.put(at, ${name}, from, count);
        <#else>
        System.arraycopy(${name}, from, to${name?cap_first}, at, count);
        </#if>
        </#list>
    }

    @Override
    public ${K} newKeys(int length) {
        return <#if buffers>${K}.allocate(length)<#else>new ${k}[length]</#if>;
    }

    @Override
    public ${V} newValues(int length) {
        return <#if !pairs>None.VALUES<#elseif buffers>${V}.allocate(length)<#else>new ${v}[length]</#if>;
    }

    @Override
    public int upperBound(${K} keys, int from, int to, long key) {
        ${NOT_INLINED}
        int base = from;
        for (int length = to - from; length > 0; length >>>= 1) {
            base += ((length + 1) >>> 1) & -Bits.oneIfAtMost(${key("keys[base + (length >>> 1)]")}, ${toOrder}key);
        }
        return base;
    }

    @Override
    public int dropRepeats(${K} keys, ${V} values, int from, int to) {
        int last = from;
        ${order} previous = ${key("keys[from]")};
        // Each key is swapped, not overwritten, so that every bit pattern stays in the range.
        for (int i = from + 1; i < to; i++) {
            <@swap "i" "last + 1"/>
            last += 1 - Bits.oneIfAtMost(${key("moved")}, previous);
            previous = ${key("moved")};
        }
        return last + 1;
    }

}
