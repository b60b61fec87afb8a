package io.sortsmith.internal.rows;

import io.sortsmith.internal.columns.Column;
import io.sortsmith.internal.columns.Gather;
import io.sortsmith.internal.columns.NullableColumn;
import io.sortsmith.internal.columns.NumberColumn;
import io.sortsmith.internal.columns.TextColumn;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An array of keys as a user has named it in an order.
 *
 * @param isNull says which rows are null, or is null if none may be
 * @param zerosEqual whether -0.0 ties with 0.0
 */
public record Field(
        Object keys,
        Column.Direction direction,
        @Nullable IntPredicate isNull,
        boolean nullsFirst,
        boolean zerosEqual) {

    public Field(Object keys, Column.Direction direction) {
        this(keys, direction, null, false, false);
    }

    public Field withZerosEqual() {
        if (!(keys instanceof float[] || keys instanceof double[])) {
            throw new IllegalStateException("only a column of floats or doubles has two zeros");
        }
        return new Field(keys, direction, isNull, nullsFirst, true);
    }

    /** Without a predicate, the null elements are the null rows. */
    public Field withNulls(@Nullable IntPredicate predicate, boolean first) {
        if (predicate != null) {
            return new Field(keys, direction, predicate, first, zerosEqual);
        }
        if (keys instanceof Object[] texts) {
            return new Field(keys, direction, row -> texts[row] == null, first, zerosEqual);
        }
        throw new IllegalStateException(
                "a column of primitives holds no null; pass a predicate that says which rows are null");
    }

    /**
     * Returns the column that orders the first {@code count} rows by this field, or a copy of the chosen ones.
     *
     * @param number the field's place in its order, for the message about a null that was not declared
     */
    public Column column(int @Nullable [] chosen, int count, int number) {
        Column column = plain(chosen == null ? keys : Gather.of(keys, chosen));
        IntPredicate test = isNull;
        if (test != null) {
            column = new NullableColumn(column, chosen == null ? test : at -> test.test(chosen[at]), nullsFirst);
        }
        int at = column.nextUndeclaredNull(0, count);
        if (at < count) {
            throw new NullPointerException(
                    "column " + number + " is null at index " + (chosen == null ? at : chosen[at])
                            + "; to order its nulls, follow it with nullsFirst() or nullsLast() in a RowOrder or an ItemOrder");
        }
        return column;
    }

    private Column plain(Object array) {
        if (zerosEqual) {
            return NumberColumn.withZerosEqual(array, direction);
        }
        if (array instanceof String[] strings) {
            return TextColumn.of(strings, direction);
        }
        return array instanceof byte[][] strings
                ? TextColumn.of(strings, direction)
                : NumberColumn.of(array, direction);
    }
}
