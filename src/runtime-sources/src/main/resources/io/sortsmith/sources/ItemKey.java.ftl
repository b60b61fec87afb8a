/** One key of an item: how to compare two items by it, and how to read it from all items into a column. */
@SortsmithSource.Generated
public abstract class ItemKey<E> implements Comparator<E> {
    /** Reads the keys of some items at a time, and then makes a column of them. */
    interface Reader {
        default void read(int from, int to) {}

        Column column(int number);
    }

    abstract Reader reader(E[] items);

    public ItemKey<E> withNulls(boolean first) {
        throw new IllegalStateException("only a key that is a string can be null, and the key named last is none");
    }

    public static <E> ItemKey<E> of(Comparator<? super E> comparator) {
        Objects.requireNonNull(comparator, "comparator");
        return new ItemKey<>() {
            @Override
            public int compare(E item, E other) {
                return comparator.compare(item, other);
            }

            @Override
            Reader reader(E[] items) {
                return number -> ObjectColumn.of(items, comparator);
            }
        };
    }

    public static <E> ItemKey<E> ofString(Function<? super E, String> key, boolean descending) {
        return ofText(key, descending, descending ? Comparator.reverseOrder() : Comparator.naturalOrder(), null);
    }
<#list ["int", "long", "double", "String"] as type>
<#assign text = type == "String", apply = text?then("apply", "applyAs" + type?cap_first)>

<#if text>
    /** Keys may be null only if {@code nullsFirst} is not. */
    private static <E> ItemKey<E> ofText(
            Function<? super E, String> key, boolean descending, Comparator<String> order, Boolean nullsFirst) {
<#else>
    public static <E> ItemKey<E> of${type?cap_first}(To${type?cap_first}Function<? super E> key, boolean descending) {
</#if>
        Objects.requireNonNull(key, "key");
        return new ItemKey<>() {
            @Override
            public int compare(E item, E other) {
                <#if text>
                return order.compare(key.apply(item), key.apply(other));
                <#else>
                int order = ${(type == "int")?then("Integer", type?cap_first)}.compare(key.${apply}(item), key.${apply}(other));
                return descending ? -order : order;
                </#if>
            }
            <#if text>

            @Override
            public ItemKey<E> withNulls(boolean first) {
                Comparator<String> nulls = first ? Comparator.nullsFirst(order) : Comparator.nullsLast(order);
                return ofText(key, descending, nulls, first);
            }
            </#if>

            @Override
            Reader reader(E[] items) {
                ${type}[] keys = new ${type}[items.length];
                return new Reader() {
                    @Override
                    public void read(int from, int to) {
                        for (int i = from; i < to; i++) {
                            keys[i] = key.${apply}(items[i]);
                        }
                    }

                    @Override
                    public Column column(int number) {
                        Field field = new Field(keys, Column.Direction.of(descending));
                        <#if text>
                        field = nullsFirst == null ? field : field.withNulls(null, nullsFirst);
                        </#if>
                        return field.column(null, keys.length, number);
                    }
                };
            }
        };
    }
</#list>
}
