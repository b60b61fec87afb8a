package io.sortsmith.internal.items;

import io.sortsmith.internal.columns.Argsort;
import io.sortsmith.internal.columns.Column;
import io.sortsmith.internal.columns.Gather;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sorts objects by some keys: it reads the keys into columns, finds their order, and puts the items back.
 *
 * @param keys the first counts most
 * @param forgivesNulls whether a key may be null, undeclared, where no comparison would reach it
 */
public record Items<E extends @Nullable Object>(List<ItemKey<E>> keys, boolean forgivesNulls) implements Comparator<E> {
    /** All keys are read from so many items before the next, so that each item is fetched from memory once. */
    private static final int CHUNK = 256;

    /** The columns of some items, and the first indexes of their order, or null if they are in order. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sorted(Column[] columns, int @Nullable [] order) {}

    @Override
    public int compare(E item, E other) {
        int order = 0;
        for (int i = 0; i < keys.size() && order == 0; i++) {
            order = keys.get(i).compare(item, other);
        }
        return order;
    }

    public void sort(E[] items) {
        int[] order = order(items, items.length).order();
        if (order != null) {
            System.arraycopy(Gather.objects(items, order), 0, items, 0, order.length);
        }
    }

    public void sort(List<E> list) {
        E[] items = array(list);
        Sorted sorted = order(items, items.length);
        if (list.size() != items.length) {
            throw new ConcurrentModificationException("the list changed while its keys were read");
        }
        if (sorted.order() == null) {
            Lists.touch(list);
        } else if (!Lists.rearrange(list, items, sorted.order())) {
            list.sort(byRows(items, sorted.columns()));
        }
    }

    public List<E> first(E[] items, int count) {
        int[] order = order(items, count).order();
        List<E> first = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            first.add(items[order == null ? i : order[i]]);
        }
        return first;
    }

    @SuppressWarnings("unchecked")
    public static <E extends @Nullable Object> E[] array(Collection<? extends E> items) {
        return (E[]) items.toArray();
    }

    private Sorted order(E[] items, int count) {
        Column[] columns;
        try {
            columns = columns(items);
        } catch (NullPointerException e) {
            if (!forgivesNulls) {
                throw e;
            }
            // Only comparisons can tell whether the null matters. If it does, the first exception says best which it
            // is.
            try {
                columns = new Column[] {Column.of(items, this)};
                return new Sorted(columns, Argsort.unlessInOrder(columns, 0, items.length, count));
            } catch (NullPointerException compared) {
                throw e;
            }
        }
        return new Sorted(columns, Argsort.unlessInOrder(columns, 0, items.length, count));
    }

    private Column[] columns(E[] items) {
        List<ItemKey.Reader> readers = new ArrayList<>(keys.size());
        for (ItemKey<E> key : keys) {
            readers.add(key.reader(items));
        }
        for (int from = 0, to; from < items.length; from = to) {
            to = from + Math.min(CHUNK, items.length - from);
            for (ItemKey.Reader reader : readers) {
                reader.read(from, to);
            }
        }
        Column[] columns = new Column[readers.size()];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = readers.get(i).column(i + 1);
        }
        return columns;
    }

    /** Compares by the keys that have been read. Only a list that makes new items each time has them read again. */
    private Comparator<E> byRows(E[] items, Column[] columns) {
        IdentityHashMap<E, Integer> rows = new IdentityHashMap<>(items.length);
        for (int i = 0; i < items.length; i++) {
            rows.put(items[i], i);
        }
        return (item, other) -> {
            Integer row = rows.get(item);
            Integer otherRow = rows.get(other);
            return row != null && otherRow != null ? Column.compare(columns, 0, row, otherRow) : compare(item, other);
        };
    }
}
