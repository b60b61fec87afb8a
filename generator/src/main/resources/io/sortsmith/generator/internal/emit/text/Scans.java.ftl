/** Scalar passes over ${label} that look for order or bounds. */
${GENERATED}
public final class ${Name}Scans implements Scans<${K}, ${V}> {
    @Override
    public int skipWithin(${K} keys, int from, int to, long low, long high) {
        ${NOT_INLINED}
        <#if floating>
        ${k} lowest = ${Networks}.fromKey(${toOrder}low);
        ${k} highest = ${Networks}.fromKey(${toOrder}Math.min(high, ${Name}Keys.NAN_KEY - 1));
        </#if>
        // An interval that is open at one end takes one comparison for most keys.
        boolean openBelow = low == ${floating?then("${Networks}.toKey(${box(k)}.NEGATIVE_INFINITY)", "${box(k)}.MIN_VALUE")};
        boolean openAbove = high == ${floating?then("${Name}Keys.NAN_KEY", "${box(k)}.MAX_VALUE")};
        int start = openBelow ? skipLower(keys, from, to, ${floating?then("highest", "high")})
                : openAbove ? skipHigher(keys, from, to, ${floating?then("lowest", "low")}) : from;
        for (int i = start; i < to; i++) {
            <#if floating>
            if (keys[i] > lowest && keys[i] < highest) {
                continue;
            }
            </#if>
            long key = ${key("keys[i]")};
            if (key < low || key > high) {
                return i;
            }
        }
        return to;
    }
    <#list {"Lower": "<", "Higher": ">"} as side, passes>

    private static int skip${side}(${K} keys, int from, int to, ${floating?then(k, "long")} limit) {
        ${NOT_INLINED}
        for (int i = from; i < to; i++) {
            if (!(keys[i] ${passes}${floating?then("", "=")} limit)) {
                return i;
            }
        }
        return to;
    }
    </#list>

    @Override
    public int runEnd(${K} keys, int from, int to, boolean falling) {
        return falling ? fallingEnd(keys, from, to) : risingEnd(keys, from, to);
    }

    <#list {"rising": "<", "falling": ">"} as direction, breaks>
    private static int ${direction}End(${K} keys, int from, int to) {
        ${NOT_INLINED}
        ${k} last = keys[from];
        for (int i = from + 1; i < to; i++) {
            ${k} next = keys[i];
            <#if floating>
            // A difference without a sign settles everything except NaNs, infinities and the run's end.
            ${order} step = ${raw((direction == "rising")?then("next - last", "last - next"))};
            if ((step < 0 || step > ${Name}Keys.INFINITY_BITS) && ${Name}Keys.keyOf(next) ${breaks} ${Name}Keys.keyOf(last)) {
            <#else>
            if (next ${breaks} last) {
            </#if>
                return i;
            }
            last = next;
        }
        return to;
    }

    </#list>
    @Override
    public void findBounds(${K} keys, int from, int to, Bounds bounds) {
        ${NOT_INLINED}
        ${k} low = keys[from];
        ${k} high = low;
        for (int i = from; i < to; i++) {
            ${k} x = keys[i];
            <#if k == "int">
            low = Math.min(low, x);
            high = Math.max(high, x);
            <#else>
            if (x < low) {
                low = x;
            } else if (<#if floating>!(x <= high)<#else>x > high</#if>) {
                high = x;
                <#if floating>
                if (x != x) {
                    low = ${box(k)}.NEGATIVE_INFINITY;
                    break;
                }
                </#if>
            }
            </#if>
        }
        <#if floating>
        // The comparisons do not tell the two zeros apart.
        bounds.low = ${key("low == 0 ? -0f : low")};
        bounds.high = ${key("high == 0 ? 0f : high")};
        <#else>
        bounds.low = low;
        bounds.high = high;
        </#if>
    }

    @Override
    public void reverse(${K} keys, ${V} values, int from, int to) {
        ${NOT_INLINED}
        for (int i = from, middle = (from + to) >>> 1, ends = from + to - 1; i < middle; i++) {
            <@swap "i" "ends - i"/>
        }
    }
}
