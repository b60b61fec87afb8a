/** The scalar loops that find and merge runs of ${label}. */
${GENERATED}
final class ${Name}Merge implements MergeLoops<${K}, ${V}> {
    @Override
    public int runStart(${K} keys, int from, int last, boolean falling) {
        ${NOT_INLINED}
        ${order} flip = falling ? -1 : 0;
        for (int i = last; i > from; i--) {
            if ((${key("keys[i - 1]")} ^ flip) > (${key("keys[i]")} ^ flip)) {
                return i;
            }
        }
        return from;
    }

    @Override
    public int keepRising(${K} keys, ${V} values, int from, int to, int share) {
        ${NOT_INLINED}
        int kept = from;
        ${order} last = ${box(order)}.MIN_VALUE;
        for (int i = from; i < to; i++) {
            ${order} key = ${key("keys[i]")};
            if (key >= last) {
                <@swap "i" "kept"/>
                kept++;
                last = key;
            } else {
                kept--;
                last = kept > from ? ${key("keys[kept - 1]")} : ${box(order)}.MIN_VALUE;
                if (i - kept > (i - from) / share + FIRST_STRAYS) {
                    break;
                }
            }
        }
        return kept;
    }

    @Override
    public int gatherOthers(${K} keys, ${V} values, int from, int first, int to, long common) {
${NOT_INLINED}
<#if floating>
        if (common == ${Name}Keys.NAN_KEY) {
            return ${Name}Partition.split(keys, values, from, to, common - 1);
        }
</#if>
        ${order} skipped = ${raw(element("${toOrder}common"))};
        int end = from;
        for (int i = first; i < to; i++) {
            if (${raw("keys[i]")} != skipped) {
<@swap "i" "end"/>
                end++;
            }
        }
        return end;
    }

    <#function either a b takesB>
        <#return (keyBits < 32)?then("(${k}) ", "") + fromRaw("(${raw(a)} + ((${raw(b)} - ${raw(a)}) & -${takesB}))", k)>
    </#function>
    <#macro move target source>
            keys[${target}] = held[${source}];
            <#if pairs>
            values[${target}] = heldValues[${source}];
            </#if>
    </#macro>
    <#assign wide = k == "long" || floating>
    <#assign parameters = "Holder<${K}, ${V}> buffer, int left, int leftEnd, int right, int rightEnd, ${K} keys, ${V} values, int at, int steps">
    <#assign arguments = "buffer, left, leftEnd, right, rightEnd, keys, values, at, steps">
    <#-- 1 if a is above b, and else 0. -->
    <#function above way a b>
        <#if way == "Exactly"><#return "-${toInt}Bits.onesIfAbove(${bits(a)}, ${bits(b)})"></#if>
        <#return toInt + "(" + floating?then("((${raw(b)} ^ sign) - (${raw(a)} ^ sign))", "(${b} - ${a})") + " >>> ${keyBits - 1})">
    </#function>
    @Override
    public long mergeEnds(${parameters}, boolean regular) {
        <#if wide>
        // The sign of a plain difference tells the order, unless <#if floating>the keys have both signs<#else>it can overflow</#if>.
        ${k}[] held = ${array("buffer.keys")};
        long least = Bits.min(${bits("held[left]")}, ${bits("held[right]")});
        long most = Bits.max(${bits("held[leftEnd - 1]")}, ${bits("held[rightEnd - 1]")});
        if (<#if floating>least < ${Networks}.toKey(0) && most >= ${Networks}.toKey(0)<#else>most - least < 0</#if>) {
            return mergeExactly(${arguments});
        }
        </#if>
        return regular ? mergeByBranches(${arguments}) : merge${wide?then("ByDifferences", "Exactly")}(${arguments});
    }
    <#list ["Exactly", "ByBranches"] + wide?then(["ByDifferences"], []) as way>

    private static long merge${way}(${parameters}) {
        ${NOT_INLINED}
        <@bufferArrays/>
        int last = at + (leftEnd - left) + (rightEnd - right) - 1;
        <#if floating && way == "ByDifferences">
        ${order} sign = ${raw("held[left]")} >> ${keyBits - 1};
        </#if>
        // The two ends do not wait for each other, and each right index follows from its left one.
        int front = left;
        int back = leftEnd - 1;
        for (int step = 0; step < steps; step++) {
            int other = left + right + step - front;
            int otherBack = leftEnd + rightEnd - 2 - step - back;
            <#if way == "ByBranches">
            if (held[front] > held[other]) {
                <@move "at + step" "other"/>
            } else {
                <@move "at + step" "front"/>
                front++;
            }
            if (held[back] > held[otherBack]) {
                <@move "last - step" "back"/>
                back--;
            } else {
                <@move "last - step" "otherBack"/>
            }
            <#else>
            int takesRight = ${above(way, "held[front]", "held[other]")};
            int takesLeft = ${above(way, "held[back]", "held[otherBack]")};
            <#if pairs>
            <@move "at + step" "front + ((other - front) & -takesRight)"/>
            <@move "last - step" "otherBack + ((back - otherBack) & -takesLeft)"/>
            <#else>
            keys[at + step] = ${either("held[front]", "held[other]", "takesRight")};
            keys[last - step] = ${either("held[otherBack]", "held[back]", "takesLeft")};
            </#if>
            front += 1 - takesRight;
            back -= takesLeft;
            </#if>
        }
        return (long) (leftEnd - 1 - back) << Integer.SIZE | (front - left);
    }
    </#list>
}
