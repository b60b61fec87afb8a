package io.sortsmith.internal.items;

import io.sortsmith.internal.columns.Column;
import io.sortsmith.internal.columns.NumberColumn;
import io.sortsmith.internal.columns.TextColumn;
import io.sortsmith.internal.dispatch.Gates;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** One key of an item: how to compare two items by it, and how to read it from all items into a column. */
public abstract class ItemKey<E extends @Nullable Object> {
    final Column.Direction direction;

    /** A column that is still to be filled. */
    record Reader<E extends @Nullable Object>(Column column, Filler<E> filler) {}

    interface Filler<E extends @Nullable Object> {
        void fill(E[] items, int from, int to);
    }

    private ItemKey(Object function, boolean descending) {
        Objects.requireNonNull(function, "key");
        direction = descending ? Column.Direction.DESCENDING : Column.Direction.ASCENDING;
    }

    public static <E extends @Nullable Object> ItemKey<E> ofInt(ToIntFunction<? super E> key, boolean descending) {
        return new ItemKey<>(key, descending) {
            @Override
            int ascending(E item, E other) {
                return Integer.compare(key.applyAsInt(item), key.applyAsInt(other));
            }

            @Override
            Reader<E> reader(int length) {
                int[] keys = new int[length];
                return new Reader<>(NumberColumn.of(Gates.ofInt(), keys, direction), (items, from, to) -> {
                    for (int i = from; i < to; i++) {
                        keys[i] = key.applyAsInt(items[i]);
                    }
                });
            }
        };
    }

    public static <E extends @Nullable Object> ItemKey<E> ofLong(ToLongFunction<? super E> key, boolean descending) {
        return new ItemKey<>(key, descending) {
            @Override
            int ascending(E item, E other) {
                return Long.compare(key.applyAsLong(item), key.applyAsLong(other));
            }

            @Override
            Reader<E> reader(int length) {
                long[] keys = new long[length];
                return new Reader<>(NumberColumn.of(Gates.ofLong(), keys, direction), (items, from, to) -> {
                    for (int i = from; i < to; i++) {
                        keys[i] = key.applyAsLong(items[i]);
                    }
                });
            }
        };
    }

    public static <E extends @Nullable Object> ItemKey<E> ofDouble(
            ToDoubleFunction<? super E> key, boolean descending) {
        return new ItemKey<>(key, descending) {
            @Override
            int ascending(E item, E other) {
                return Double.compare(key.applyAsDouble(item), key.applyAsDouble(other));
            }

            @Override
            Reader<E> reader(int length) {
                double[] keys = new double[length];
                return new Reader<>(NumberColumn.of(Gates.ofDouble(), keys, direction), (items, from, to) -> {
                    for (int i = from; i < to; i++) {
                        keys[i] = key.applyAsDouble(items[i]);
                    }
                });
            }
        };
    }

    public static <E extends @Nullable Object> ItemKey<E> ofString(
            Function<? super E, String> key, boolean descending) {
        return new ItemKey<>(key, descending) {
            @Override
            int ascending(E item, E other) {
                return key.apply(item).compareTo(key.apply(other));
            }

            @Override
            Reader<E> reader(int length) {
                String[] keys = new String[length];
                return new Reader<>(TextColumn.of(keys, direction), (items, from, to) -> {
                    for (int i = from; i < to; i++) {
                        keys[i] = key.apply(items[i]);
                    }
                });
            }
        };
    }

    abstract int ascending(E item, E other);

    abstract Reader<E> reader(int length);

    /** Compares two items by some keys, the first of which counts most. */
    public static <E extends @Nullable Object> int compare(List<ItemKey<E>> keys, E item, E other) {
        int order = 0;
        for (int i = 0; i < keys.size() && order == 0; i++) {
            ItemKey<E> key = keys.get(i);
            order = key.direction == Column.Direction.DESCENDING
                    ? key.ascending(other, item)
                    : key.ascending(item, other);
        }
        return order;
    }
}
