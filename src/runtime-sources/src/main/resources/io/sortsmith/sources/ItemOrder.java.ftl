/**
 * An order of objects by several keys, which sorts them several times faster than a chain of comparators.
 *
 * <pre>{@code
 * ItemOrder<Order> order = ItemOrder.byString(Order::city).thenByLongDescending(Order::time);
 * order.sort(orders);
 * }</pre>
 *
 * <p>An order is immutable and thread-safe, and is also the {@code Comparator} of that order. Sorting is stable, and
 * calls each key function once for each item. If it throws, the items stay as they were. Numbers compare as in
 * {@link VectorSort}, and strings as by {@link String#compareTo}.
 *
 * <p>Declare null keys with {@link #nullsFirst} or {@link #nullsLast}. Any other null key makes the sort fall back on
 * comparisons, and throw a {@code NullPointerException} only if {@code List.sort} would.
 *
 * @param <E> the type of the items
 */
@SortsmithSource.Generated
public final class ItemOrder<E> implements Comparator<E> {
    private final Items<E> sorter;

    private ItemOrder(List<ItemKey<E>> keys) {
        sorter = new Items<>(keys, true);
    }
<#list ["Int", "Long", "Double", "String"] as Key>
<#assign function = (Key == "String")?then("Function<? super E, String>", "To${Key}Function<? super E>")>
<#list {"": "ascending", "Descending": "descending"} as suffix, direction>

    /**
     * Orders items by a key of type {@code ${(Key == "String")?then(Key, Key?lower_case)}}, in ${direction} order.
     *
     * @param <E> the type of the items
     * @param key gives an item's key
     * @return the order
     */
    public static <E> ItemOrder<E> by${Key}${suffix}(${function} key) {
        return new ItemOrder<>(List.of(ItemKey.<E>of${Key}(key, ${suffix?has_content})));
    }

    /**
     * Orders items that tie so far by a key of type {@code ${(Key == "String")?then(Key, Key?lower_case)}}, in ${direction} order.
     *
     * @param key gives an item's key
     * @return a new order; this one stays as it is
     */
    public ItemOrder<E> thenBy${Key}${suffix}(${function} key) {
        return then(ItemKey.of${Key}(key, ${suffix?has_content}));
    }
</#list>
</#list>

    /**
     * Orders items that tie so far by a comparator, which sees no other items. It suits keys such as a
     * {@code BigDecimal}, or a {@code Collator}'s order.
     *
     * @param comparator compares two items
     * @return a new order; this one stays as it is
     */
    public ItemOrder<E> thenBy(Comparator<? super E> comparator) {
        return then(ItemKey.of(comparator));
    }
<#list ["first", "last"] as place>

    /**
     * Lets the string key named last be null, and puts those items ${place}, whether the key ascends or descends.
     *
     * @return a new order; this one stays as it is
     * @throws IllegalStateException if the key named last is no string
     */
    public ItemOrder<E> nulls${place?cap_first}() {
        List<ItemKey<E>> keys = new ArrayList<>(sorter.keys());
        keys.add(keys.remove(keys.size() - 1).withNulls(${place?is_first}));
        return new ItemOrder<>(keys);
    }
</#list>
<#list {"E[]": "an array", "List<E>": "a list"} as type, noun>

    /**
     * Sorts ${noun}. Items that tie in every key keep their order.
     *
     * @param items the items
     */
    public void sort(${type} items) {
        sorter.sort(items);
    }
</#list>
<#list ["E[]", "Collection<? extends E>"] as type>

    /**
     * Finds the first items of this order, and does not sort the rest.
     *
     * @param items the items, which stay as they are
     * @param count how many are wanted
     * @return a new list with the items that sorting would put first
     * @throws IllegalArgumentException if {@code count} is negative or exceeds the number of items
     */
    public List<E> first(${type} items, int count) {
<#if type?is_first>
        Checks.count(count, items.length);
        return sorter.first(items, count);
<#else>
        return first(Items.<E>array(items), count);
</#if>
    }
</#list>

    @Override
    public int compare(E item, E other) {
        return sorter.compare(item, other);
    }

    private ItemOrder<E> then(ItemKey<E> key) {
        List<ItemKey<E>> more = new ArrayList<>(sorter.keys());
        more.add(key);
        return new ItemOrder<>(more);
    }
}
