package io.sortsmith.internal.columns;

import io.sortsmith.internal.dispatch.Gate;
import io.sortsmith.internal.elements.Bits;
import io.sortsmith.internal.elements.None;
import io.sortsmith.internal.scratch.Call;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stable order of rows, as indexes. The leading bits of each row's keys are packed into {@link Entries}, which are
 * sorted as longs. Each group of entries that tie is packed again with the bits that come next, and so on.
 */
public final class Argsort {
    /** So few rows are compared directly. */
    private static final int FEW = 10;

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

    private final Column[] columns;
    private final Entries entries;
    private final NumberPacker numbers;
    private final int count;

    /** It takes the place of a recursion, which would go as deep as there are columns, or characters. */
    private final ArrayDeque<Level> levels = new ArrayDeque<>();

    private Argsort(Column[] columns, Entries entries, int count) {
        this.columns = columns;
        this.entries = entries;
        this.count = count;
        numbers = new NumberPacker(columns, entries);
    }

    public static <K> int[] first(Gate<K, None> gate, K keys, int from, int to, int count, boolean descending) {
        return first(
                new Column[] {
                    NumberColumn.of(gate, keys, descending ? Column.Direction.DESCENDING : Column.Direction.ASCENDING)
                },
                from,
                to,
                count);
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
    public static int @Nullable [] unlessInOrder(Column[] given, int from, int to, int count) {
        Column[] columns = given.clone();
        for (Column column : columns) {
            if (column instanceof TextColumn<?> texts) {
                texts.checkNoNull(from, to);
            }
        }
        if (count == 0 || isInOrder(columns, from, to)) {
            return null;
        }
        int[] indexes = new int[count];
        if (count > 1 && fallsStrictly(columns, from, to)) {
            Arrays.setAll(indexes, i -> to - 1 - i);
            return indexes;
        }

        long[] positions = Candidates.find(columns, from, to, count);
        if (positions == null) {
            // The keys of later columns are read only where rows tie.
            columns[0] = columns[0].simplified(from, to);
            positions = new long[to - from];
            for (int i = 0; i < positions.length; i++) {
                positions[i] = i;
            }
        }
        Entries entries = new Entries(positions, from, to);
        if (positions.length <= FEW) {
            sortByComparing(columns, entries, 0, positions.length, 0);
        } else {
            new Argsort(columns, entries, count).run();
        }
        for (int i = 0; i < count; i++) {
            indexes[i] = entries.row(i);
        }
        return indexes;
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
        order(0, entries.longs.length, 0, 0, 0);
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
                    && columns[level.column] instanceof TextColumn<?> texts) {
                level.fetched = start + Math.min(TextColumn.FETCHED, level.stop - start);
                texts.fetch(entries, start, level.fetched);
            }
            int saved = Bits.width(level.size / (level.next - start)) - 1;
            int debt = level.isText ? Math.max(0, level.debt + LEVEL_COST - saved) : 0;
            if (level.next - start <= FEW || debt > MOST_DEBT) {
                sortByComparing(columns, entries, start, level.next, level.column);
            } else {
                int depth = level.isText
                        ? ((TextColumn<?>) columns[level.column])
                                .depthAfter(entries.row(start), level.depth, entries.room, level.narrow)
                        : 0;
                order(start, level.next, level.column, depth, debt);
            }
        }
    }

    /** Sorts entries that are in order of position by the next bits of their keys, and stacks what may still tie. */
    private void order(int start, int stop, int firstColumn, int firstDepth, int debt) {
        Level level = new Level();
        level.column = firstColumn;
        for (int depth = firstDepth; ; depth = 0) {
            if (level.column == columns.length) {
                return;
            }
            if (columns[level.column] instanceof TextColumn<?> texts) {
                level.depth = texts.firstDifference(entries, start, stop, depth);
                if (level.depth == TextColumn.BETTER_COMPARED) {
                    sortByComparing(columns, entries, start, stop, level.column);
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
        }
    }

    private static void sortByComparing(Column[] columns, Entries entries, int start, int stop, int firstColumn) {
        long[] longs = entries.longs;
        if (stop - start > FEW) {
            Integer[] rows = new Integer[stop - start];
            Arrays.setAll(rows, i -> entries.row(start + i));
            Arrays.sort(rows, (row, other) -> Column.compare(columns, firstColumn, row, other));
            for (int i = start; i < stop; i++) {
                longs[i] = rows[i - start] - (long) entries.from;
            }
            return;
        }
        for (int i = start + 1; i < stop; i++) {
            long entry = longs[i];
            int row = entries.row(i);
            int place = i;
            for (; place > start && Column.compare(columns, firstColumn, entries.row(place - 1), row) > 0; place--) {
                longs[place] = longs[place - 1];
            }
            longs[place] = entry;
        }
    }
}
