<#assign ordered = ["int", "long", "float", "double", "short", "byte", "String"]>

/**
 * An order of the rows of a table that is held as columns. Rows that tie in every column come by ascending index.
 *
 * <pre>{@code
 * int[] rows = RowOrder.by(country).thenByDescending(price).indexes();
 * }</pre>
 *
 * <p>An order is immutable and thread-safe. It keeps the arrays themselves, reads them when asked for indexes, and
 * writes none. Keys compare as in {@link VectorSort}. A null string makes the methods that return indexes throw a
 * {@code NullPointerException}.
 */
@SortsmithSource.Generated
public final class RowOrder {
    private final Column[] columns;
    private final int rows;

    private RowOrder(int rows, Column... columns) {
        this.columns = columns;
        this.rows = rows;
    }

<#list {"": "ascending", "Descending": "descending", "Unsigned": "unsigned"} as suffix, direction>
<#list (direction == "unsigned")?then(["int", "long"], ordered) as k>
    <#assign column = (k == "String")?then("Text", "Number") + "Column.of(" + (k == "byte" || k == "String")?then("", "Gates.of${k?cap_first}(), ") + "column, Column.Direction.${direction?upper_case})">
    /**
     * Orders rows by a column of ${k}s, in ${direction} order.
     *
     * @param column a key for each row
     * @return the order
     */
    public static RowOrder by${suffix}(${k}[] column) {
        return new RowOrder(column.length, ${column});
    }

    /**
     * Orders rows that tie so far by a column of ${k}s, in ${direction} order.
     *
     * @param column a key for each row
     * @return a new order; this one stays as it is
     * @throws IllegalArgumentException if the column's length is not that of the others
     */
    public RowOrder thenBy${suffix}(${k}[] column) {
        return then(column.length, ${column});
    }

</#list>
</#list>
    /**
     * Sorts the rows.
     *
     * @return the index of each row, in this order
     */
    public int[] indexes() {
        return first(rows);
    }

    /**
     * Finds the first rows, and does not sort the rest.
     *
     * @param count how many rows are wanted
     * @return the first {@code count} of {@link #indexes}
     * @throws IllegalArgumentException if {@code count} is negative or exceeds the number of rows
     */
    public int[] first(int count) {
        Checks.count(count, rows);
        return Argsort.first(columns, 0, rows, count);
    }

    private RowOrder then(int length, Column column) {
        if (length != rows) {
            throw new IllegalArgumentException(
                    "column " + (columns.length + 1) + " has " + length + " rows, but those before it have " + rows);
        }
        Column[] more = Arrays.copyOf(columns, columns.length + 1);
        more[columns.length] = column;
        return new RowOrder(rows, more);
    }
}
