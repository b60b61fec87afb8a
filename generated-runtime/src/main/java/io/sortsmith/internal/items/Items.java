package io.sortsmith.internal.items;

import io.sortsmith.internal.columns.Argsort;
import io.sortsmith.internal.columns.Column;
import io.sortsmith.internal.columns.Gather;
import io.sortsmith.internal.columns.ObjectColumn;
import java.util.ArrayList;
import java.util.Arrays;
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

    /**
     * The columns of some items, and their new order.
     *
     * @param order the first indexes into {@code source}, or null if that is in order as it is
     * @param source the items, or a sorted copy of them
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sorted<E extends @Nullable Object>(Column[] columns, int @Nullable [] order, E[] source) {
        E get(int place) {
            return source[order == null ? place : order[place]];
        }

        @SuppressWarnings("ReferenceEquality")
        boolean moves(E[] items) {
            return order != null || source != items;
        }
    }

    @Override
    public int compare(E item, E other) {
        int order = 0;
        for (int i = 0; i < keys.size() && order == 0; i++) {
            order = keys.get(i).compare(item, other);
        }
        return order;
    }

    public void sort(E[] items) {
        Sorted<E> sorted = sorted(items, items.length);
        if (sorted.moves(items)) {
            int[] order = sorted.order();
            System.arraycopy(order == null ? sorted.source() : gather(items, order), 0, items, 0, items.length);
        }
    }

    public void sort(List<E> list) {
        E[] items = array(list);
        Sorted<E> sorted = sorted(items, items.length);
        if (list.size() != items.length) {
            throw new ConcurrentModificationException("the list changed while its keys were read");
        }
        if (!sorted.moves(items)) {
            Lists.touch(list);
        } else if (!Lists.rearrange(list, items, sorted::get)) {
            list.sort(byRows(items, sorted.columns()));
        }
    }

    public List<E> first(E[] items, int count) {
        Sorted<E> sorted = sorted(items, count);
        List<E> first = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            first.add(sorted.get(i));
        }
        return first;
    }

    @SuppressWarnings("unchecked")
    public static <E extends @Nullable Object> E[] array(Collection<? extends E> items) {
        return (E[]) items.toArray();
    }

    private Sorted<E> sorted(E[] items, int count) {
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
                return byColumns(items, new Column[] {ObjectColumn.of(items, this)}, count);
            } catch (NullPointerException compared) {
                throw e;
            }
        }
        return count == items.length && !columns[columns.length - 1].hasKeys()
                ? byGroups(items, columns)
                : byColumns(items, columns, count);
    }

    private Sorted<E> byColumns(E[] items, Column[] columns, int count) {
        return new Sorted<>(columns, Argsort.unlessInOrder(columns, 0, items.length, count), items);
    }

    /** Comparators at the end need no row's index, so the JDK can sort each group of items that tie before them. */
    private Sorted<E> byGroups(E[] items, Column[] columns) {
        int keyed = columns.length;
        while (keyed > 1 && !columns[keyed - 1].hasKeys()) {
            keyed--;
        }
        Comparator<E> rest =
                keyed == keys.size() - 1 ? keys.get(keyed) : new Items<>(keys.subList(keyed, keys.size()), false);
        int[] order = new int[items.length];
        int[] offsets = Argsort.group(Arrays.copyOf(columns, keyed), order);
        E[] sorted = gather(items, order);
        for (int i = 1; i < offsets.length; i++) {
            if (offsets[i] - offsets[i - 1] > 1) {
                Arrays.sort(sorted, offsets[i - 1], offsets[i], rest);
            }
        }
        return new Sorted<>(columns, null, sorted);
    }

    @SuppressWarnings("unchecked")
    private E[] gather(E[] items, int[] order) {
        return (E[]) Gather.objects(items, order);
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
