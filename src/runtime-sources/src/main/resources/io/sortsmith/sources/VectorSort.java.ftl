<#include "overloads.ftl">
<#assign wide = ["int", "long", "float", "double"]>
<#-- The gates have the two plain sorts as methods of their own. -->
<#function call name gate arguments>
    <#return ["sort", "sortDescending"]?seq_contains(name)?then("${gate}.${name}(${arguments})", "Sorts.${name}(${gate}, ${arguments})")>
</#function>
<#assign inPool = "Works in the caller's fork/join pool if there is one, else in the common pool.">
<#assign pivotText = "the greatest key that goes to the left; need not occur">
<#assign middle = ["int", "the index after the last key that is at most the pivot"]>
<#assign indexes = ["int[]", "indexes into {@code keys}"]>
<#assign offsetsText>
     * @param offsets where each segment starts, and where the last one ends; they never fall
     * @throws IllegalArgumentException if an offset is below the one before it, or two arguments are one array
     * @throws ArrayIndexOutOfBoundsException if an offset does not lie within the array
</#assign>

/**
 * Sorts, selects and partitions primitive arrays, buffers, strings, and objects by a key. All methods are thread-safe.
 *
 * <p>The order is that of {@link Integer#compare}, {@link Long#compare}, {@link Float#compare} and
 * {@link Double#compare}: -0.0 comes before 0.0, and every NaN last. Descending is its exact reverse. Every bit
 * pattern survives. Bad arguments throw before anything is written, and nothing outside a range is written.
 * Every input takes O(n log n) time and O(log n) stack. If another thread writes to a range during a call, the range's
 * contents are undefined and the call may throw, but it still ends, and writes nothing outside the range.
 *
 * <p>No JVM flag is needed. With {@code --add-modules jdk.incubator.vector}, vector code takes over where it is quicker,
 * once the JIT has compiled it. {@link #status} tells what serves, and {@link #warmUp(Class)} waits for the switch.
 */
@SortsmithSource.Generated
public final class VectorSort {
    private VectorSort() {}

<#list ["byte", "short", "char"] + wide as k>
    <@operation "sort" "Sorts %s into ascending order, as {@code Arrays.sort} does." array(k)>
        ${gate(k)}.sort(a, from, to);
    </@operation>
</#list>
<#list wide as k>
    <#assign keysOnly = gate(k) + ", a, None.VALUES, from, to" pivot = k?cap_first + "Keys.keyOf(pivot)" integral = (k == "int" || k == "long")>
    <@operation "sortDescending" "Sorts %s into descending order: NaNs first." array(k)>
        ${gate(k)}.sortDescending(a, from, to);
    </@operation>
    <#if integral>
    <@operation "sortUnsigned" "Sorts %s into ascending order, as unsigned numbers." array(k)>
        Sorts.sortUnsigned(${keysOnly});
    </@operation>
    </#if>
    <@operation "parallelSort" "Sorts %s into ascending order, on several threads. ${inPool}" array(k)>
        Sorts.parallelSort(${keysOnly});
    </@operation>
    <@operation name="sortDistinct" summary="Sorts %s so that it starts with each of its keys once. The repeats follow in no particular order."
            arrays=array(k) returns=["int", "the index after the last distinct key"]>
        return Sorts.sortDistinct(${gate(k)}, a, from, to);
    </@operation>
    <@operation "partition" "Moves the elements of %s that are at most the pivot before the others." array(k), [k, "pivot", pivotText], middle>
        return ${gate(k)}.partition(a, from, to, pivot);
    </@operation>
    <@operation name="select" summary="Rearranges %s so that {@code a[k]} is as if sorted, with nothing larger before it and nothing smaller after it."
            arrays=array(k) extra=["int", "k", "an index into {@code a}"]
            throws="ArrayIndexOutOfBoundsException if {@code k} is not among the indexes worked on">
        Checks.within("k", k, from, to - 1);
        ${gate(k)}.select(a, from, to, k);
    </@operation>
    <@operation name="select" summary="Rearranges %s as {@code select} does, for several indexes at once."
            arrays=array(k) extra=["int[]", "ks", "indexes into {@code a}, in any order; they stay as they are"]
            throws="ArrayIndexOutOfBoundsException if one of {@code ks} is not among the indexes worked on">
        Checks.ranks(a, ks, from, to);
        Sorts.select(${keysOnly}, ks);
    </@operation>
    <@operation name="partialSort" summary="Rearranges %s so that the elements before {@code end} are as if sorted. The others follow in no particular order."
            arrays=array(k) extra=["int", "end", "the index after the last sorted element"]
            throws="ArrayIndexOutOfBoundsException if {@code end} lies outside what is worked on">
        Checks.within("end", end, from, to);
        Sorts.partialSort(${keysOnly}, end);
    </@operation>
    <#list [["argsort", "indexesOfSmallest", "ascending"], ["argsortDescending", "indexesOfLargest", "descending"]] as names>
    <@operation name=names[0] summary="Returns the indexes of %s by ${names[2]} key, equal keys by ascending index." arrays=untouched(k) returns=indexes>
        int[] indexes = new int[to - from];
        ${stable(k)}.argsort(keys, from, to, indexes, ${names?is_last});
        return indexes;
    </@operation>
    /**
     * Lists the indexes of a range by ${names[2]} key, equal keys by ascending index. Up to 4,096 keys, it allocates nothing.
     *
     * @param keys the keys, which stay as they are
     * @param from the index of the first element
     * @param to the index after the last element
     * @param indexes another array, whose first {@code to - from} elements get indexes into {@code keys}
     * @throws IllegalArgumentException if {@code from > to}<#if k == "int">, or keys and indexes are one array</#if>
     * @throws ArrayIndexOutOfBoundsException if the range does not lie within the keys, or the indexes are too few
     */
    public static void ${names[0]}(${k}[] keys, int from, int to, int[] indexes) {
        Checks.range(keys.length, from, to);
        Checks.indexes(keys, indexes, to - from);
        ${stable(k)}.argsort(keys, from, to, indexes, ${names?is_last});
    }

    <@operation names[1] "Returns the first indexes that {@code ${names[0]}} would return for %s." untouched(k),
            ["int", "count", "how many indexes are wanted"], indexes,
            "IllegalArgumentException if {@code count} is negative or exceeds the number of keys">
        Checks.count(count, to - from);
        return Argsort.first(${gate(k)}, keys, from, to, count, ${names?is_last});
    </@operation>
    </#list>
    <#list wide + ["Object"] as v>
    <#assign objects = (v == "Object")>
    <#assign range = gate(k, objects?then("int", v)) + ", keys, values, from, to">
    <#assign positions = "ObjectValues<${k}[]> pairs = new ObjectValues<>(${range});">
    <#list [
        ["sortByKey", "sort", "by ascending key. Equal keys come in no particular order."],
        ["sortByKeyDescending", "sortDescending", "by descending key. Equal keys come in no particular order."],
        ["parallelSortByKey", "parallelSort", "by ascending key, on several threads. " + inPool]
    ] + integral?then([["sortByKeyUnsigned", "sortUnsigned", "by ascending key, as unsigned numbers. Equal keys come in no particular order."]], []) as names>
    <@operation names[0] "Sorts %s of pairs " + names[2] keysAndValues(k, v)>
        <#if objects>
        ${positions}
        ${call(names[1], gate(k, "int"), "pairs.workKeys, pairs.positions, 0, to - from")};
        pairs.follow();
        <#else>
        ${call(names[1], gate(k, v), "keys, values, from, to")};
        </#if>
    </@operation>
    </#list>
    <@operation "stableSortByKey" "Sorts %s of pairs by ascending key. Equal keys keep the order of their values." keysAndValues(k, v)>
        <#if objects>
        Stable.sortByKey(${stable(k)}, keys, values, from, to);
        <#else>
        ${stable(k, v)}.sort(keys, values, from, to, false);
        </#if>
    </@operation>
    <@operation "partitionByKey" "Moves the pairs of %s whose key is at most the pivot before the others." keysAndValues(k, v), [k, "pivot", pivotText], middle>
        return <#if objects>new ObjectValues<>(${range}).partition(${pivot})<#else>Selections.partition(${range}, ${pivot})</#if>;
    </@operation>
    /**
     * Sorts the pairs of each segment {@code [offsets[i], offsets[i + 1])} by ascending key.
     *
     * @param keys the keys
     * @param values another array of the same length, whose elements move with the keys
${offsetsText}     */
    public static void sortSegmentsByKey(${k}[] keys, ${v}[] values, int[] offsets) {
        Checks.segments(keys, values, Checks.sameLength(keys.length, values.length), offsets);
        <#if objects>ObjectValues.sortSegments(${gate(k, "int")}<#else>Sorts.sortSegments(${gate(k, v)}</#if>, keys, values, offsets);
    }

    </#list>
    /**
     * Merges two sorted runs that follow each other, in place.
     *
     * @param a the array
     * @param from the index of the first element
     * @param middle the index at which the second run starts
     * @param to the index after the last element
     * @throws IllegalArgumentException unless {@code from <= middle <= to}, or if a run is not sorted
     * @throws ArrayIndexOutOfBoundsException if the range does not lie within the array
     */
    public static void merge(${k}[] a, int from, int middle, int to) {
        Checks.range(a.length, from, to);
        Checks.middle(from, middle, to);
        Sorts.merge(${gate(k)}, a, from, middle, to);
    }

    /**
     * Sorts each segment {@code [offsets[i], offsets[i + 1])} into ascending order.
     *
     * @param a the array
${offsetsText}     */
    public static void sortSegments(${k}[] a, int[] offsets) {
        Checks.segments(a, None.VALUES, a.length, offsets);
        Sorts.sortSegments(${gate(k)}, a, None.VALUES, offsets);
    }

    /**
     * Sorts a buffer from its position to its limit, in place. Both stay as they are.
     *
     * @param keys a heap, direct or mapped buffer, in either byte order
     * @throws java.nio.ReadOnlyBufferException if it is read-only
     */
    public static void sort(${k?cap_first}Buffer keys) {
        Checks.writable(keys);
        if (keys.hasArray()) {
            sort(keys.array(), keys.arrayOffset() + keys.position(), keys.arrayOffset() + keys.limit());
        } else {
            Sorts.sort(${gate(k + "Buffer")}, keys, None.VALUES, keys.position(), keys.limit());
        }
    }

</#list>
<#list ["int", "long"] as v>
    /**
     * Sorts the pairs of two buffers by ascending key, each from its position to its limit, in place. Both stay as they
     * are. Equal keys come in no particular order.
     *
     * @param keys the keys
     * @param values a buffer whose elements move with the keys. It must share no memory with them. That is caught only
     *     if both are one buffer, or wrap one array: views of a {@code ByteBuffer} do not show where they lie
     * @throws java.nio.ReadOnlyBufferException if either is read-only
     * @throws IllegalArgumentException if they differ in the elements that remain, or are seen to overlap
     */
    public static void sortByKey(LongBuffer keys, ${v?cap_first}Buffer values) {
        Checks.pairs(keys, values);
        // The sort gives keys and values the same indexes.
        boolean aligned = keys.position() == values.position();
        Sorts.sort(
                ${gate("long", v + "Buffer")},
                aligned ? keys : keys.slice(),
                aligned ? values : values.slice(),
                aligned ? keys.position() : 0,
                aligned ? keys.limit() : keys.remaining());
    }

</#list>
<#assign nulls = "NullPointerException if one of the keys is null; nothing has moved then">
<@operation name="sort" summary="Sorts %s of strings in the order of {@code String.compareTo}. Equal strings keep their order." arrays=array("String") throws=nulls>
        Texts.sort(a, from, to);
</@operation>
<@operation name="sortUnsigned" summary="Sorts %s of byte strings in the order of {@code Arrays.compareUnsigned}. Equal ones keep their order." arrays=array("byte[]") throws=nulls>
        Texts.sortUnsigned(a, from, to);
</@operation>
<@operation name="argsort" summary="Returns the indexes of %s of strings in their order, equal strings by ascending index." arrays=untouched("String") returns=indexes throws=nulls>
        return Texts.argsort(TextColumn.of(keys, Column.Direction.ASCENDING), from, to);
</@operation>
<#list ["Int", "Long", "Double", "String"] as Key>
    <#list {"E[]": "an array", "List<E>": "a list"} as type, noun>
    /**
     * Sorts ${noun} as {@code Comparator.comparing${(Key == "String")?then("", Key)}(key)} would: items with equal keys keep their order. If anything is
     * thrown, the items are as they were.
     *
     * @param <E> the type of the items
     * @param items the items
     * @param key gives an item's key, and is called once for each
     */
    public static <E> void sortBy${Key}(${type} items, ${(Key == "String")?then("Function<? super E, String>", "To${Key}Function<? super E>")} key) {
        new Items<>(List.of(ItemKey.<E>of${Key}(key, false)), false).sort(items);
    }

    </#list>
</#list>
    /**
     * Makes vector code ready for one type, and waits for it. The first call takes seconds. The methods that sort
     * objects, rows or long ranges stably also sort longs, so warm up {@code long[]} too for those.
     *
     * @param keyArray such as {@code int[].class}
     * @return whether vector code now serves that type; {@link #status} says why not
     * @throws IllegalArgumentException if no method takes such arrays
     */
    public static boolean warmUp(Class<?> keyArray) {
        <#list wide + ["short", "char", "byte"] as k>
        if (keyArray == ${k}[].class) {
            return WarmUps.finish(${gate(k)});
        }
        </#list>
        throw Checks.noSuchType(keyArray.getSimpleName());
    }

    /**
     * Makes vector code ready for one type of pair, and waits for it. The first call takes seconds.
     *
     * @param keyArray such as {@code int[].class}
     * @param valueArray such as {@code double[].class} or {@code String[].class}
     * @return whether vector code now serves that type; {@link #status} says why not
     * @throws IllegalArgumentException if no method takes such arrays
     */
    public static boolean warmUp(Class<?> keyArray, Class<?> valueArray) {
        Class<?> carried = Object[].class.isAssignableFrom(valueArray) ? int[].class : valueArray;
        <#list wide as k>
        <#list wide as v>
        if (keyArray == ${k}[].class && carried == ${v}[].class) {
            return WarmUps.finish(${gate(k, v)});
        }
        </#list>
        </#list>
        throw Checks.noSuchType(keyArray.getSimpleName() + " by " + valueArray.getSimpleName());
    }

    /**
     * Tells which back end serves calls, and why.
     *
     * @return the state at this moment
     */
    public static Status status() {
        return new Status(Report.now());
    }
}
