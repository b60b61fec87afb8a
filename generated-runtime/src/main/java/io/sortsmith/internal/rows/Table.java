package io.sortsmith.internal.rows;

import io.sortsmith.internal.columns.Argsort;
import io.sortsmith.internal.columns.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a {@code RowOrder}, and the rows that it orders. Chosen rows are copied into columns of their own.
 *
 * @param length the length of the shortest field
 * @param chosen the rows, or null for the first {@code count}
 * @param needed the length that a further field needs at least, or -1 if no rows were chosen and it must match the others
 */
@SuppressWarnings("ArrayRecordComponent")
public record Table(List<Field> fields, int length, int @Nullable [] chosen, int count, int needed) {
    public static Table of(Object keys, int length, Column.Direction direction) {
        return new Table(List.of(new Field(keys, direction)), length, null, length, -1);
    }

    public Table then(Object keys, int rows, Column.Direction direction) {
        if (needed < 0 ? rows != length : rows < needed) {
            throw new IllegalArgumentException("column " + (fields.size() + 1) + " has " + rows + " rows, but "
                    + (needed < 0
                            ? "those before it have " + length + "; for columns of different lengths, call only first"
                            : "row " + (needed - 1) + " is chosen"));
        }
        List<Field> more = new ArrayList<>(fields);
        more.add(new Field(keys, direction));
        return new Table(more, Math.min(length, rows), chosen, count, needed);
    }

    public Table withNulls(@Nullable IntPredicate isNull, boolean first) {
        return withLast(fields.get(fields.size() - 1).withNulls(isNull, first));
    }

    public Table withZerosEqual() {
        return withLast(fields.get(fields.size() - 1).withZerosEqual());
    }

    private Table withLast(Field last) {
        List<Field> changed = new ArrayList<>(fields);
        changed.set(fields.size() - 1, last);
        return new Table(changed, length, chosen, count, needed);
    }

    public Table only(int from, int to) {
        return new Table(
                fields, length, from == 0 ? null : IntStream.range(from, to).toArray(), to - from, to);
    }

    /** Keeps the array, whose rows have been checked. */
    public Table only(int[] rows) {
        return new Table(
                fields, length, rows, rows.length, IntStream.of(rows).max().orElse(-1) + 1);
    }

    public int[] first(int wanted) {
        return rowsAt(Argsort.first(columns(), 0, count, wanted));
    }

    /** Fills an array of {@link #count} places with the rows in order, and returns the offsets of their groups. */
    public int[] group(int[] rows) {
        int[] offsets = Argsort.group(columns(), rows);
        rowsAt(rows);
        return offsets;
    }

    private Column[] columns() {
        Column[] columns = new Column[fields.size()];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = fields.get(i).column(chosen, count, i + 1);
        }
        return columns;
    }

    private int[] rowsAt(int[] positions) {
        for (int i = 0; chosen != null && i < positions.length; i++) {
            positions[i] = chosen[positions[i]];
        }
        return positions;
    }
}
