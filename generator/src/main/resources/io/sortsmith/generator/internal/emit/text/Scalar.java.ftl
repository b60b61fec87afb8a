<#include "common.ftl">
<#function key x><#return floating?then("${Networks}.toKey(${x})", x)></#function>
<#assign lowest = box(order) + ".MIN_VALUE">

/**
 * Sorts ${label} in ${descending?then("descending", "ascending")} order with scalar code: a quicksort whose partition has no
 * branch on the keys, with networks as its leaves. Its callers check the range.
 */
${GENERATED}
public final class ${Name} {
    /** From this length on, a range is looked at for order. For a shorter one, the look would cost a tenth of its sort. */
    private static final int SHORTEST_SCANNED = 64;

    /** From this length on, a pivot is taken from nine keys, not three. */
    private static final int SHORTEST_NINTHER = 128;
<#if !pairs>

    /** A split is bad if it takes off less than an eighth. The JDK gets a range that has had more than so many. */
    private static final int MOST_BAD_SPLITS = 3;
  <#if !floating && order != k>

    /** Beyond this length the JDK counts the keys, which is quicker. */
    private static final int LONGEST = ${(k == "byte")?then(64, 4096)};
  </#if>
</#if>

    private ${Name}() {}

    /** Whether a range is long enough to be looked at, and sorted. Keys in disorder seldom get past the first test. */
    public static boolean isLongAndSorted(${k}[] keys, int from, int to) {
        if (to - from < SHORTEST_SCANNED || (${descending?then("rises", "falls")}(keys, from, (to - from - 1) / 4) != 0)) {
            return false;
        }
        int end = from + 1;
        while (end < to && ${key("keys[end - 1]")} ${descending?then(">=", "<=")} ${key("keys[end]")}) {
            end++;
        }
        return end == to;
    }

<#if pairs>
    public static void sort(${parameters}, int from, int to) {
        quicksort(${arrays}, from, to, ${box(order)}.MAX_VALUE, Integer.SIZE - Integer.numberOfLeadingZeros(to - from));
<#else>
    /** Leaves a range to the JDK if it is longer than {@code ownUpTo}, or if it has runs for the JDK to merge. */
    public static void sort(${parameters}, int from, int to, int ownUpTo) {
        int length = to - from;
        if (length > ${(!floating && order != k)?then("Math.min(ownUpTo, LONGEST)", "ownUpTo")} || (length >= SHORTEST_SCANNED && hasRuns(keys, from, to))) {
            Arrays.sort(keys, from, to);
        } else {
            quicksort(keys, from, to, ${box(order)}.MAX_VALUE, MOST_BAD_SPLITS);
        }
</#if>
<#if descending>
        for (int low = from, high = to - 1; low < high; low++, high--) {
            swap(${arrays}, low, high);
        }
</#if>
    }

    /** No key is above {@code high}, and the credit is the number of bad splits that may still follow. */
    private static void quicksort(${parameters}, int from, int to, ${order} high, int credit) {
        while (to - from > ${Networks}.LONGEST) {
            if (credit < 0) {
                ${pairs?then("heapsort(keys, values, from, to)", "Arrays.sort(keys, from, to)")};
                return;
            }
            int length = to - from;
            ${order} pivot = pivot(keys, from, length);
            if (pivot == high && pivot == ${lowest}) {
                return;
            }
            // If the pivot is the upper bound, the keys that equal it are split off, and are done.
            int middle = partition(${arrays}, from, to, pivot == high ? pivot - 1 : pivot);
            int larger = pivot == high ? middle - from : Math.max(middle - from, to - middle);
            credit -= length - larger < length / 8 ? 1 : 0;
            if (pivot == high) {
                to = middle;
                high = pivot - 1;
            } else {
                quicksort(${arrays}, from, middle, pivot, credit);
                from = middle;
            }
        }
        ${Networks}.sort(${arrays}, from, to - from);
    }

    /** Moves the keys that are at most the pivot first, and returns their end. */
    private static int partition(${parameters}, int from, int to, ${order} pivot) {
        ${NOT_INLINED}
        int end = from;
        for (int i = from; i < to; i++) {
            ${k} key = keys[i];
            keys[i] = keys[end];
            keys[end] = key;
<#if pairs>
            ${v} value = values[i];
            values[i] = values[end];
            values[end] = value;
</#if>
            end += 1 + ${(order == "long")?then("(int) ", "")}${Networks}.onesIfAbove(${key("key")}, pivot);
        }
        return end;
    }

    private static ${order} pivot(${k}[] keys, int from, int length) {
        if (length < SHORTEST_NINTHER) {
            return medianOfThree(keys, from + length / 6, length / 3);
        }
        int ninth = length / 9;
        ${order} first = medianOfThree(keys, from + ninth / 2, ninth);
        ${order} second = medianOfThree(keys, from + 3 * ninth + ninth / 2, ninth - 1);
        return median(first, second, medianOfThree(keys, from + 6 * ninth, ninth + 1));
    }

    private static ${order} medianOfThree(${k}[] keys, int from, int stride) {
        return median(${key("keys[from]")}, ${key("keys[from + stride]")}, ${key("keys[from + 2 * stride]")});
    }

    private static ${order} median(${order} a, ${order} b, ${order} c) {
        ${order} aAboveB = ${Networks}.onesIfAbove(a, b);
        ${order} takesA = aAboveB ^ ${Networks}.onesIfAbove(a, c);
        ${order} takesC = aAboveB ^ ${Networks}.onesIfAbove(b, c);
        ${order} other = b ^ ((b ^ c) & takesC);
        return other ^ ((other ^ a) & takesA);
    }
<#list {"falls": ">", "rises": "<"} as name, operator>
  <#if !pairs || descending == (name == "rises")>

    /** Returns 1 if any of the steps between five keys a stride apart ${name}, and else 0. */
    private static int ${name}(${k}[] keys, int from, int stride) {
        ${order} steps = 0;
        for (int i = 0; i < 4; i++) {
            ${order} earlier = ${key("keys[from + i * stride]")};
            ${order} later = ${key("keys[from + (i + 1) * stride]")};
            steps |= ${Networks}.onesIfAbove(${(name == "falls")?then("earlier, later", "later, earlier")});
        }
        return ${(order == "long")?then("(int) ", "")}-steps;
    }
  </#if>
</#list>
<#if pairs>

    /** The guard against keys that defeat the pivots: slow, but O(n log n). */
    private static void heapsort(${parameters}, int from, int to) {
        for (int root = (to - from) / 2 - 1; root >= 0; root--) {
            siftDown(keys, values, from, root, to - from);
        }
        for (int size = to - from - 1; size > 0; size--) {
            swap(keys, values, from, from + size);
            siftDown(keys, values, from, 0, size);
        }
    }

    private static void siftDown(${parameters}, int from, int root, int size) {
        for (int parent = root, child; parent < size / 2; parent = child) {
            child = 2 * parent + 1;
            if (child + 1 < size && ${key("keys[from + child + 1]")} > ${key("keys[from + child]")}) {
                child++;
            }
            if (${key("keys[from + child]")} <= ${key("keys[from + parent]")}) {
                return;
            }
            swap(keys, values, from + parent, from + child);
        }
    }
<#else>

    /** Whether five neighbours are in order in at least two of three places. */
    private static boolean hasRuns(${k}[] keys, int from, int to) {
        int disordered = 0;
        for (int i = 0; i < 3; i++) {
            int start = from + (to - from) / 3 * i;
            disordered += rises(keys, start, 1) & falls(keys, start, 1);
        }
        return disordered < 2;
    }
</#if>
<#if pairs || descending>

    private static void swap(${parameters}, int i, int j) {
        ${k} key = keys[i];
        keys[i] = keys[j];
        keys[j] = key;
  <#if pairs>
        ${v} value = values[i];
        values[i] = values[j];
        values[j] = value;
  </#if>
    }
</#if>
}
