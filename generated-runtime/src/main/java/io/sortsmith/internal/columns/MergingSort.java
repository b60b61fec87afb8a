package io.sortsmith.internal.columns;

import org.jspecify.annotations.Nullable;

/**
 * A stable merge sort of some entries, by a column of objects and then by the columns after it. Each entry's key moves
 * with it, so that a comparison waits for the two objects and not first for the column. It takes 8 bytes an entry.
 */
final class MergingSort<T extends @Nullable Object> {
    /** So few entries are sorted by insertion. */
    private static final int INSERTED = 16;

    /** Once one side has won so often in a row, a search finds where that ends. */
    private static final int STREAK = 8;

    private final Column[] columns;
    private final int nextColumn;
    private final ObjectColumn<T> column;
    private final T[] keys;
    private final long[] positions;
    private final int start;
    private final int firstRow;

    /** The left side of a merge waits here. */
    private final T[] heldKeys;

    private final int[] heldPositions;

    /** The next held entry, and the next one of the right side. */
    private int left;

    private int right;

    @SuppressWarnings("unchecked")
    private MergingSort(Column[] columns, int index, ObjectColumn<T> column, Entries entries, int start, int stop) {
        this.columns = columns;
        this.column = column;
        this.start = start;
        nextColumn = index + 1;
        positions = entries.longs;
        firstRow = entries.from;
        keys = (T[]) new Object[stop - start];
        heldKeys = (T[]) new Object[keys.length / 2];
        heldPositions = new int[keys.length / 2];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = column.objects[entries.row(start + i)];
            positions[start + i] &= entries.positionMask;
        }
    }

    /** The column at the index has objects, and none of these entries is null in it. */
    static void sort(Column[] columns, int index, Entries entries, int start, int stop) {
        new MergingSort<>(columns, index, (ObjectColumn<?>) columns[index].keys(), entries, start, stop)
                .sort(0, stop - start);
    }

    private void sort(int from, int to) {
        if (to - from <= INSERTED) {
            insert(from, to);
            return;
        }
        int middle = (from + to) >>> 1;
        sort(from, middle);
        sort(middle, to);
        if (isBelow(middle, keys[middle - 1], position(middle - 1))) {
            merge(from, middle, to);
        }
    }

    private void insert(int from, int to) {
        boolean ordered = true;
        for (int i = from + 1; i < to; i++) {
            T key = keys[i];
            int position = position(i);
            // While the keys have been in order, the next one most likely is too.
            if (ordered && compare(keys[i - 1], position(i - 1), key, position) <= 0) {
                continue;
            }
            int low = from;
            for (int high = ordered ? i - 1 : i; low < high; ) {
                int middle = (low + high) >>> 1;
                if (compare(key, position, keys[middle], position(middle)) < 0) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            ordered = low == i;
            move(low, low + 1, i - low);
            put(low, key, position);
        }
    }

    private void merge(int from, int middle, int to) {
        int held = middle - from;
        System.arraycopy(keys, from, heldKeys, 0, held);
        for (int i = 0; i < held; i++) {
            heldPositions[i] = position(from + i);
        }
        for (left = 0, right = middle; left < held && right < to; ) {
            boolean leftWon = takeTurns(held, to);
            int at = right - (held - left);
            if (left == held || right == to) {
                break;
            } else if (leftWon) {
                left = release(left, endOfStreak(left, held, true), at);
            } else {
                int end = endOfStreak(right, to, false);
                move(right, at, end - right);
                right = end;
            }
        }
        release(left, held, right - (held - left));
    }

    /** Merges until a side is used up or has a streak. Returns whether the left side won last. C2 would read each field again after each comparison. */
    private boolean takeTurns(int held, int to) {
        T[] keys = this.keys;
        T[] heldKeys = this.heldKeys;
        long[] positions = this.positions;
        int[] heldPositions = this.heldPositions;
        ObjectColumn<T> column = this.column;
        int start = this.start;
        int left = this.left;
        int right = this.right;
        int leftWins = 0;
        int rightWins = 0;
        T leftKey = heldKeys[left];
        T rightKey = keys[right];
        for (int at = right - (held - left); (leftWins | rightWins) < STREAK; at++) {
            int order = column.compareKeys(rightKey, leftKey);
            if (order < 0 || (order == 0 && breakTie((int) positions[start + right], heldPositions[left]) < 0)) {
                keys[at] = rightKey;
                positions[start + at] = positions[start + right];
                if (++right == to) {
                    break;
                }
                rightKey = keys[right];
                rightWins++;
                leftWins = 0;
            } else {
                keys[at] = leftKey;
                positions[start + at] = heldPositions[left];
                if (++left == held) {
                    break;
                }
                leftKey = heldKeys[left];
                leftWins++;
                rightWins = 0;
            }
        }
        this.left = left;
        this.right = right;
        return leftWins > 0;
    }

    /** The first entry of one side that does not come before the other side's next. The steps double, and then halve. */
    private int endOfStreak(int from, int to, boolean ofLeft) {
        int low = from;
        int step = STREAK;
        while (step <= to - low && wins(low + step - 1, ofLeft)) {
            low += step;
            step *= 2;
        }
        for (int high = low + Math.min(step - 1, to - low); low < high; ) {
            int middle = (low + high) >>> 1;
            if (wins(middle, ofLeft)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean wins(int index, boolean ofLeft) {
        return ofLeft
                ? !isBelow(right, heldKeys[index], heldPositions[index])
                : isBelow(index, heldKeys[left], heldPositions[left]);
    }

    /** Puts some held entries back, and returns their end. */
    private int release(int from, int to, int at) {
        System.arraycopy(heldKeys, from, keys, at, to - from);
        for (int i = from; i < to; i++) {
            positions[start + at + i - from] = heldPositions[i];
        }
        return to;
    }

    private void move(int from, int at, int count) {
        System.arraycopy(keys, from, keys, at, count);
        System.arraycopy(positions, start + from, positions, start + at, count);
    }

    private void put(int at, T key, int position) {
        keys[at] = key;
        positions[start + at] = position;
    }

    private int position(int index) {
        return (int) positions[start + index];
    }

    private boolean isBelow(int index, T key, int position) {
        return compare(keys[index], position(index), key, position) < 0;
    }

    private int compare(T key, int position, T other, int otherPosition) {
        int order = column.compareKeys(key, other);
        return order != 0 ? order : breakTie(position, otherPosition);
    }

    private int breakTie(int position, int other) {
        return Column.compare(columns, nextColumn, firstRow + position, firstRow + other);
    }
}
