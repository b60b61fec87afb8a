package io.sortsmith.internal.columns;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A column whose keys are objects, which can be compared apart from their rows. */
public abstract class ObjectColumn<T extends @Nullable Object> extends Column {
    final T[] objects;

    ObjectColumn(T[] objects) {
        this.objects = objects;
    }

    /** A column that has no keys to read, and whose rows can only be compared. */
    public static <E extends @Nullable Object> Column of(E[] items, Comparator<? super E> comparator) {
        return new ObjectColumn<E>(items) {
            @Override
            int compareKeys(E item, E other) {
                return comparator.compare(item, other);
            }

            @Override
            public boolean hasKeys() {
                return false;
            }
        };
    }

    /** Compares two keys in the column's direction. */
    abstract int compareKeys(T key, T other);

    @Override
    final int compare(int row, int other) {
        return row == other ? 0 : compareKeys(objects[row], objects[other]);
    }
}
