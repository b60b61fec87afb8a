package io.sortsmith.internal.items;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Puts the items of a list into a new order. Only {@code List.sort} is sure to work on every list: one may be a view
 * that runs backwards, refuse to hold an item twice for a moment, or tell listeners of each change. So items are set
 * directly only where the list's own sort is known to do no more than that.
 */
final class Lists {
    private static final Class<?> FIXED_SIZE = Arrays.asList().getClass();

    private static final Set<Class<?>> PLAIN_SORTS = Set.of(
            List.class,
            ArrayList.class,
            java.util.Vector.class,
            FIXED_SIZE,
            new ArrayList<Object>().subList(0, 0).getClass());

    private static final ClassValue<Boolean> SORTS_BY_SETTING = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            try {
                Class<?> owner = type.getMethod("sort", Comparator.class).getDeclaringClass();
                // A subclass can change the iterator that the sort of a class does not use.
                return owner == List.class || (owner == type && PLAIN_SORTS.contains(owner));
            } catch (NoSuchMethodException | SecurityException e) {
                return false;
            }
        }
    };

    private Lists() {}

    /**
     * Has a list sort itself with all items equal, which moves none. One that cannot be sorted then says so, and one
     * whose iterators fail after a sort makes them fail.
     */
    static void touch(List<?> list) {
        if (list.getClass() != FIXED_SIZE) {
            list.sort(Comparator.comparingInt(item -> 0));
        }
    }

    /** Returns false, with nothing changed, if the list has to sort itself. {@code items} are its items as they are,
     * and the function gives the new item for each place. */
    static <E extends @Nullable Object> boolean rearrange(List<E> list, E[] items, IntFunction<E> sorted) {
        if (list.getClass() == CopyOnWriteArrayList.class) {
            // Its iterator cannot set, and setting each item would copy all of them each time.
            int[] next = {0};
            list.replaceAll(item -> sorted.apply(next[0]++));
            return true;
        }
        if (!SORTS_BY_SETTING.get(list.getClass())) {
            return false;
        }
        if (PLAIN_SORTS.contains(list.getClass())) {
            touch(list);
        }
        int done = 0;
        try {
            for (ListIterator<E> place = list.listIterator(); done < items.length; done++) {
                place.next();
                place.set(sorted.apply(done));
            }
        } catch (RuntimeException e) {
            restore(list, items, done, e);
            throw e;
        }
        return true;
    }

    @SuppressWarnings("ReferenceEquality")
    private static <E extends @Nullable Object> void restore(
            List<E> list, E[] items, int count, RuntimeException cause) {
        try {
            ListIterator<E> place = list.listIterator();
            for (int i = 0; i < count; i++) {
                place.next();
                place.set(items[i]);
            }
        } catch (RuntimeException again) {
            if (again != cause) {
                cause.addSuppressed(again);
            }
        }
    }
}
