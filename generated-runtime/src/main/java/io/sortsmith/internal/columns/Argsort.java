package io.sortsmith.internal.columns;

import io.sortsmith.kernels.internal.dispatch.SortGate;
import io.sortsmith.kernels.internal.elements.Bits;
import io.sortsmith.kernels.internal.elements.None;
import io.sortsmith.kernels.internal.scratch.Call;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stable order of rows, as indexes. The leading bits of each row's keys are packed into {@link Entries}, which are
 * sorted as longs. Each group of entries that tie is packed again with the bits that come next, and so on.
 */
public final class Argsort {

    /**
     * A level of packing and sorting texts costs as much as about so many comparisons of each. It saves one for each time
     * that it halves a group.
     */
    private static final int LEVEL_COST = 3;

    /** A group is sorted by comparisons once its levels have cost this many more than they have saved. */
    private static final int MOST_DEBT = 5;

    /** Sorted entries among which ties are still to be resolved, by the keys from a column and a depth in its texts on. */
    private static final class Level {
        int next;
        int stop;
        int size;
        int column;
        int depth;
        int fetched;
        int debt;
        boolean isText;
        boolean narrow;
    }

    /** Entries in order of position that are still to be sorted, by a column and those after it. */
    private record Unsorted(int start, int stop, int column) {}

    private final Column[] columns;
    private final Entries entries;
    private final NumberPacker numbers;
    private final int count;
    private final boolean marksTies;

    /** These two take the place of a recursion, which would go as deep as there are columns, or characters. */
    private final ArrayDeque<Level> levels = new ArrayDeque<>();

    private final ArrayDeque<Unsorted> unsorted = new ArrayDeque<>(1);

    private Argsort(Column[] given, Entries entries, int count, boolean marksTies) {
        columns = given.clone();
        if (entries.longs.length == entries.rows) {
            // The keys of later columns are read only where rows tie.
            columns[0] = columns[0].simplified(entries.from, entries.from + entries.rows);
        }
        this.entries = entries;
        this.count = count;
        this.marksTies = marksTies;
        numbers = new NumberPacker(columns, entries);
    }

    public static <K> int[] first(SortGate<K, None> gate, K keys, int from, int to, int count, boolean descending) {
        return first(new Column[] {NumberColumn.of(gate, keys, Column.Direction.of(descending))}, from, to, count);
    }

    /** Returns the first {@code count} indexes of the order of the rows {@code [from, to)}. */
    public static int[] first(Column[] columns, int from, int to, int count) {
        int[] indexes = unlessInOrder(columns, from, to, count);
        if (indexes == null) {
            indexes = new int[count];
            for (int i = 0; i < count; i++) {
                indexes[i] = from + i;
            }
        }
        return indexes;
    }

    /** The same, or null if the rows are in order as they are. */
    public static int @Nullable [] unlessInOrder(Column[] columns, int from, int to, int count) {
        if (count == 0 || isInOrder(columns, from, to)) {
            return null;
        }
        int[] indexes = new int[count];
        if (count > 1 && fallsStrictly(columns, from, to)) {
            Arrays.setAll(indexes, i -> to - 1 - i);
            return indexes;
        }
        Entries entries = new Entries(Candidates.find(columns, from, to, count), from, to);
        new Argsort(columns, entries, count, false).run();
        for (int i = 0; i < count; i++) {
            indexes[i] = entries.row(i);
        }
        return indexes;
    }

    /** Fills an array with the order of as many rows as it holds, and returns where each group of equal rows starts, and the last ends. */
    public static int[] group(Column[] columns, int[] rows) {
        Entries entries = new Entries(null, 0, rows.length);
        if (rows.length == 0 || isInOrder(columns, 0, rows.length)) {
            InsertionSort.sort(columns, entries, 0, rows.length, 0);
        } else {
            new Argsort(columns, entries, rows.length, true).run();
        }
        return entries.readGroups(rows);
    }

    private static boolean isInOrder(Column[] columns, int from, int to) {
        if (columns.length == 1) {
            return columns[0].orderedUpTo(from, to) == to;
        }
        int end = from + 1;
        while (end < to && Column.compare(columns, 0, end - 1, end) <= 0) {
            end++;
        }
        return end == to;
    }

    private static boolean fallsStrictly(Column[] columns, int from, int to) {
        int end = from + 1;
        while (end < to && Column.compare(columns, 0, end - 1, end) > 0) {
            end++;
        }
        return end == to;
    }

    private void run() {
        for (Unsorted next = new Unsorted(0, entries.longs.length, 0); next != null; next = unsorted.poll()) {
            order(next.start(), next.stop(), next.column(), 0, 0);
            resolveTies();
        }
    }

    private void resolveTies() {
        for (Level level = levels.peek(); level != null; level = levels.peek()) {
            int start = entries.nextTie(level.next, level.stop);
            if (start >= Math.min(count, level.stop)) {
                levels.pop();
                continue;
            }
            level.next = entries.tieEnd(start, level.stop);
            if (level.next - start == level.size) {
                // The packed bits were chosen because some differ.
                throw Call.changed();
            }
            if (level.next > level.fetched
                    && level.size > TextColumn.FETCHED
                    && columns[level.column].keys() instanceof TextColumn<?> texts) {
                level.fetched = start + Math.min(TextColumn.FETCHED, level.stop - start);
                texts.fetch(entries, start, level.fetched);
            }
            int saved = Bits.width(level.size / (level.next - start)) - 1;
            int debt = level.isText ? Math.max(0, level.debt + LEVEL_COST - saved) : 0;
            if (level.next - start <= InsertionSort.FEW || debt > MOST_DEBT) {
                compare(start, level.next, level.column);
            } else {
                order(start, level.next, level.column, level.isText ? depthAfter(level, start) : 0, debt);
            }
        }
    }

    /** How far the texts agree that tie with an entry of a level. */
    private int depthAfter(Level level, int entry) {
        TextColumn<?> texts = (TextColumn<?>) columns[level.column].keys();
        return texts.depthAfter(entries.row(entry), level.depth, entries.room, level.narrow);
    }

    /** Sorts entries that are in order of position by the next bits of their keys, and stacks what may still tie. */
    private void order(int start, int stop, int firstColumn, int firstDepth, int debt) {
        Level level = new Level();
        level.column = firstColumn;
        for (int depth = firstDepth; ; depth = 0) {
            if (start < stop
                    && level.column < columns.length
                    && columns[level.column] instanceof NullableColumn nullable) {
                int middle = nullable.partition(entries, start, stop);
                Unsorted nulls = new Unsorted(
                        nullable.nullsFirst ? start : middle, nullable.nullsFirst ? middle : stop, level.column + 1);
                if (nulls.stop() - nulls.start() > 1) {
                    unsorted.push(nulls);
                }
                start = nullable.nullsFirst ? middle : start;
                stop = nullable.nullsFirst ? stop : middle;
            }
            if (start >= Math.min(count, stop)) {
                return;
            }
            if (level.column == columns.length) {
                if (marksTies) {
                    entries.markTies(start, stop, true);
                }
                return;
            }
            if (stop - start <= InsertionSort.FEW || !columns[level.column].hasKeys()) {
                compare(start, stop, level.column);
                return;
            }
            if (columns[level.column].keys() instanceof TextColumn<?> texts) {
                level.depth = texts.firstDifference(entries, start, stop, depth);
                if (level.depth == TextColumn.BETTER_COMPARED) {
                    compare(start, stop, level.column);
                    return;
                }
                if (level.depth != TextColumn.ALL_EQUAL) {
                    level.isText = true;
                    level.debt = level.column == firstColumn ? debt : 0;
                    level.narrow = texts.isMostlyAscii(entries, start, stop, level.depth);
                    texts.pack(entries, start, stop, level.depth, level.narrow);
                    break;
                }
                level.column++;
            } else {
                level.column = numbers.pack(start, stop, level.column);
                if (numbers.used > 0) {
                    break;
                }
            }
        }
        boolean tiesMatter = level.column < columns.length;
        level.next = start;
        level.size = stop - start;
        level.stop = entries.sort(start, stop, count, tiesMatter);
        if (tiesMatter) {
            levels.push(level);
        } else if (marksTies) {
            entries.markTies(start, stop, false);
        }
    }

    private void compare(int start, int stop, int firstColumn) {
        if (stop - start > InsertionSort.FEW) {
            MergingSort.sort(columns, firstColumn, entries, start, stop);
        }
        // Insertion marks the ties, and among entries that are in order it does no more than that.
        if (stop - start <= InsertionSort.FEW || marksTies) {
            InsertionSort.sort(columns, entries, start, stop, firstColumn);
        }
    }
}
