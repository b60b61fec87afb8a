package io.sortsmith.internal.items;

import io.sortsmith.internal.columns.Argsort;
import io.sortsmith.internal.columns.Column;
import io.sortsmith.internal.columns.Gather;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts objects by some keys: it reads the keys into columns, finds their order, and puts the items back. */
public final class Items {
    /** All keys are read from so many items before the next, so that each item is fetched from memory once. */
    private static final int CHUNK = 256;

    private Items() {}

    public static <E extends @Nullable Object> void sort(E[] items, List<ItemKey<E>> keys) {
        int[] order = Argsort.unlessInOrder(columns(items, keys), 0, items.length, items.length);
        if (order != null) {
            System.arraycopy(Gather.objects(items, order), 0, items, 0, order.length);
        }
    }

    public static <E extends @Nullable Object> void sort(List<E> list, List<ItemKey<E>> keys) {
        E[] items = array(list);
        Column[] columns = columns(items, keys);
        if (list.size() != items.length) {
            throw new ConcurrentModificationException("the list changed while its keys were read");
        }
        int[] order = Argsort.unlessInOrder(columns, 0, items.length, items.length);
        if (order == null) {
            Lists.touch(list);
        } else if (!Lists.rearrange(list, items, order)) {
            list.sort(byRows(items, columns, keys));
        }
    }

    public static <E extends @Nullable Object> List<E> first(E[] items, List<ItemKey<E>> keys, int count) {
        List<E> first = new ArrayList<>(count);
        for (int index : Argsort.first(columns(items, keys), 0, items.length, count)) {
            first.add(items[index]);
        }
        return first;
    }

    @SuppressWarnings("unchecked")
    public static <E extends @Nullable Object> E[] array(Collection<? extends E> items) {
        return (E[]) items.toArray();
    }

    private static <E extends @Nullable Object> Column[] columns(E[] items, List<ItemKey<E>> keys) {
        Column[] columns = new Column[keys.size()];
        List<ItemKey.Filler<E>> fillers = new ArrayList<>(columns.length);
        for (int i = 0; i < columns.length; i++) {
            ItemKey.Reader<E> reader = keys.get(i).reader(items.length);
            columns[i] = reader.column();
            fillers.add(reader.filler());
        }
        for (int from = 0, to; from < items.length; from = to) {
            to = from + Math.min(CHUNK, items.length - from);
            for (int i = 0; i < columns.length; i++) {
                fillers.get(i).fill(items, from, to);
            }
        }
        return columns;
    }

    /** Compares by the keys that have been read. Only a list that makes new items each time has them read again. */
    private static <E extends @Nullable Object> Comparator<E> byRows(
            E[] items, Column[] columns, List<ItemKey<E>> keys) {
        java.util.IdentityHashMap<E, Integer> rows = new java.util.IdentityHashMap<>(items.length);
        for (int i = 0; i < items.length; i++) {
            rows.put(items[i], i);
        }
        return (item, other) -> {
            Integer row = rows.get(item);
            Integer otherRow = rows.get(other);
            return row != null && otherRow != null
                    ? Column.compare(columns, 0, row, otherRow)
                    : ItemKey.compare(keys, item, other);
        };
    }
}
