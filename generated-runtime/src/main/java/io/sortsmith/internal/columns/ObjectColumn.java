package io.sortsmith.internal.columns;

import org.jspecify.annotations.Nullable;

/** A column whose keys are objects, which can be compared apart from their rows. */
abstract class ObjectColumn<T extends @Nullable Object> extends Column {
    final T[] objects;

    ObjectColumn(T[] objects) {
        this.objects = objects;
    }

    /** Compares two keys in the column's direction. */
    abstract int compareKeys(T key, T other);

    @Override
    final int compare(int row, int other) {
        return row == other ? 0 : compareKeys(objects[row], objects[other]);
    }
}
