<#assign ordered = ["int", "long", "float", "double", "short", "char", "byte", "boolean", "String", "byte[]"]>
/**
 * An order of the rows of a table that is held as columns. Rows that tie in every column keep their order.
 *
 * <pre>{@code
 * int[] rows = RowOrder.by(country).nullsLast().thenByDescending(price).only(0, rowCount).indexes();
 * }</pre>
 *
 * <p>An order is immutable and thread-safe. It keeps the columns themselves, reads them when asked for rows, and writes
 * none. Keys compare as in {@link VectorSort}, false comes before true, and byte arrays compare unsigned. A null that
 * was not declared makes the methods that return rows throw a {@code NullPointerException}.
 */
@SortsmithSource.Generated
public final class RowOrder {
    private final Table table;

    private RowOrder(Table table) {
        this.table = table;
    }

<#list {"": "ascending", "Descending": "descending", "Unsigned": "unsigned"} as suffix, direction>
<#list (direction == "unsigned")?then(["int", "long"], ordered) as k>
    /**
     * Orders rows by a column of {@code ${k}}, in ${direction} order.
     *
     * @param column a key for each row
     * @return the order
     */
    public static RowOrder by${suffix}(${k}[] column) {
        return new RowOrder(Table.of(column, column.length, Column.Direction.${direction?upper_case}));
    }

    /**
     * Orders rows that tie so far by a column of {@code ${k}}, in ${direction} order.
     *
     * @param column a key for each row
     * @return a new order; this one stays as it is
     * @throws IllegalArgumentException if its length is not that of the others or, after {@code only}, too short
     */
    public RowOrder thenBy${suffix}(${k}[] column) {
        return new RowOrder(table.then(column, column.length, Column.Direction.${direction?upper_case}));
    }

</#list>
</#list>
<#list ["first", "last"] as place>
    /**
     * Puts the null elements of the column named last ${place}, whether that column ascends or descends.
     *
     * @return a new order; this one stays as it is
     * @throws IllegalStateException if that column holds primitives
     */
    public RowOrder nulls${place?cap_first}() {
        return new RowOrder(table.withNulls(null, ${place?is_first}));
    }

    /**
     * Puts the rows that are null in the column named last ${place}. They are equal in it, whatever it holds there.
     *
     * @param isNull says whether the row of an index is null; it is asked only about chosen rows
     * @return a new order; this one stays as it is
     */
    public RowOrder nulls${place?cap_first}(IntPredicate isNull) {
        return new RowOrder(table.withNulls(Objects.requireNonNull(isNull, "isNull"), ${place?is_first}));
    }

</#list>
    /**
     * Makes -0.0 and 0.0 tie in the column named last, as they do in SQL.
     *
     * @return a new order; this one stays as it is
     * @throws IllegalStateException unless that column holds floats or doubles
     */
    public RowOrder zerosEqual() {
        return new RowOrder(table.withZerosEqual());
    }

    /**
     * Chooses a range of rows, in place of all rows or of an earlier choice. No other row is read.
     *
     * @param from the first row
     * @param to the row after the last
     * @return a new order; this one stays as it is
     * @throws IllegalArgumentException if {@code from > to}
     * @throws ArrayIndexOutOfBoundsException if the range is not within each column
     */
    public RowOrder only(int from, int to) {
        Checks.range(table.length(), from, to);
        return new RowOrder(table.only(from, to));
    }

    /**
     * Chooses some rows, in place of all rows or of an earlier choice. No other row is read.
     *
     * @param rows indexes in any order, which ties keep; the array is copied
     * @return a new order; this one stays as it is
     * @throws ArrayIndexOutOfBoundsException if a row is not within each column
     */
    public RowOrder only(int[] rows) {
        int[] copy = rows.clone();
        for (int row : copy) {
            Checks.within("a chosen row", row, 0, table.length() - 1);
        }
        return new RowOrder(table.only(copy));
    }

    /**
     * Sorts the rows.
     *
     * @return the index of each row, in this order
     */
    public int[] indexes() {
        return first(table.count());
    }

    /**
     * Finds the first rows, and does not sort the rest.
     *
     * @param count how many rows are wanted
     * @return the first {@code count} of {@link #indexes}
     * @throws IllegalArgumentException if {@code count} is negative or exceeds the number of rows
     */
    public int[] first(int count) {
        Checks.count(count, table.count());
        return table.first(count);
    }

    /**
     * Sorts the rows, and says which of them are equal in every column.
     *
     * @return the rows and their groups
     */
    public Groups groups() {
        int[] rows = new int[table.count()];
        return new Groups(rows, table.group(rows));
    }

    /** Rows in order, in groups that are equal in every column. Its two arrays belong to the caller and are not copied. */
    public static final class Groups {
        private final int[] rows;
        private final int[] offsets;

        private Groups(int[] rows, int[] offsets) {
            this.rows = rows;
            this.offsets = offsets;
        }

        /** {@return the same as {@link RowOrder#indexes}} */
        public int[] rows() {
            return rows;
        }

        /** {@return one more than there are groups: group {@code g} is {@code rows[offsets[g] .. offsets[g + 1])}} */
        public int[] offsets() {
            return offsets;
        }
    }
}
