/**
 * An order of objects by several keys, which sorts them several times faster than a chain of comparators.
 *
 * <pre>{@code
 * ItemOrder<Order> order = ItemOrder.byString(Order::city).thenByLongDescending(Order::time);
 * order.sort(orders);
 * }</pre>
 *
 * <p>An order is immutable and thread-safe, and is also the {@code Comparator} of that order. Sorting is stable, and
 * calls each key function once for each item. If a key function throws, or gives a null string, the items stay as they
 * were. Numbers compare as in {@link VectorSort}, and strings as by {@link String#compareTo}.
 *
 * @param <E> the type of the items
 */
@SortsmithSource.Generated
public final class ItemOrder<E> implements Comparator<E> {
    private final List<ItemKey<E>> keys;

    private ItemOrder(List<ItemKey<E>> keys) {
        this.keys = keys;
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
<#list {"E[]": "an array", "List<E>": "a list"} as type, noun>

    /**
     * Sorts ${noun}. Items that tie in every key keep their order.
     *
     * @param items the items
     */
    public void sort(${type} items) {
        Items.sort(items, keys);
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
        return Items.first(items, keys, count);
<#else>
        return first(Items.<E>array(items), count);
</#if>
    }
</#list>

    @Override
    public int compare(E item, E other) {
        return ItemKey.compare(keys, item, other);
    }

    private ItemOrder<E> then(ItemKey<E> key) {
        List<ItemKey<E>> more = new ArrayList<>(keys);
        more.add(key);
        return new ItemOrder<>(more);
    }
}
