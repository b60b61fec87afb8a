package io.sortsmith.internal.columns;

import io.sortsmith.internal.dispatch.Gates;
import java.util.Arrays;

/**
 * A column of strings, or of byte strings that compare unsigned. It is read through a window: as many characters from
 * a certain depth on as fit into some bits, coded so that windows compare as the texts do. A character's code is its
 * number plus one, which leaves zero for the end of the text.
 */
public abstract class TextColumn<T> extends ObjectColumn<T> {
    /** In the narrow code, an ASCII character takes so many bits. Any other takes these, all set, and then a wide code. */
    private static final int NARROW = 7;

    private static final int ESCAPE = (1 << NARROW) - 1;

    /** A shared start is followed this far character by character. Beyond that, the JDK's vectorized comparison is quicker. */
    private static final int LONGEST_LOOK = 24;

    /** If so many texts share all of that look, the others most likely do too. */
    private static final int FEW_TEXTS = 4;

    /** Fewer texts that share a long start are sorted by comparisons sooner than the start is found and passed. */
    static final int FEWEST_WITH_LONG_START = 256;

    static final int ALL_EQUAL = -1;
    static final int BETTER_COMPARED = -2;

    /** The texts to fetch at once. */
    static final int FETCHED = 128;

    private final boolean descending;
    private final int wide;

    /** It keeps the JIT from dropping the reads of {@link #fetch}. Nothing depends on its value. */
    @SuppressWarnings("UnusedVariable")
    private int fetched;

    private TextColumn(T[] texts, Direction direction, int characterBits) {
        super(texts);
        descending = direction == Direction.DESCENDING;
        wide = characterBits + 1;
    }

    public static TextColumn<String> of(String[] strings, Direction direction) {
        return new TextColumn<>(strings, direction, Character.SIZE) {
            @Override
            int length(String text) {
                return text.length();
            }

            @Override
            int at(String text, int index) {
                return text.charAt(index);
            }

            @Override
            int compareTexts(String text, String other) {
                return text.compareTo(other);
            }

            @Override
            Column simplified(int from, int to) {
                int[] ranks = from == 0 ? Dictionary.ranks(strings, to) : null;
                return ranks == null ? this : NumberColumn.of(Gates.ofInt(), ranks, direction);
            }
        };
    }

    public static TextColumn<byte[]> of(byte[][] strings, Direction direction) {
        return new TextColumn<>(strings, direction, Byte.SIZE) {
            @Override
            int length(byte[] text) {
                return text.length;
            }

            @Override
            int at(byte[] text, int index) {
                return text[index] & 0xFF;
            }

            @Override
            int compareTexts(byte[] text, byte[] other) {
                return Arrays.compareUnsigned(text, other);
            }
        };
    }

    abstract int length(T text);

    abstract int at(T text, int index);

    abstract int compareTexts(T text, T other);

    @Override
    final int compareKeys(T text, T other) {
        return descending ? compareTexts(other, text) : compareTexts(text, other);
    }

    @Override
    public final int nextUndeclaredNull(int from, int to) {
        int row = from;
        while (row < to && objects[row] != null) {
            row++;
        }
        return row;
    }

    /**
     * Brings the texts of some entries into the cache. A loop without branches waits for many at once, where the loops
     * that read their characters would wait for one after the other.
     */
    final void fetch(Entries entries, int start, int stop) {
        int sum = 0;
        for (int i = start; i < stop; i++) {
            // The entries can still include the null rows of a nullable column.
            T text = objects[entries.row(i)];
            sum += text == null ? 0 : length(text);
        }
        if (sum == Integer.MIN_VALUE) {
            fetched = sum;
        }
    }

    /** How many characters two texts share at their start, up to a limit. */
    final int sharedStart(T text, T other, int limit) {
        return mismatch(text, other, 0, Math.min(limit, Math.min(length(text), length(other))));
    }

    /**
     * Returns the first index from {@code depth} on at which some entries' texts differ, or {@link #ALL_EQUAL}, or
     * {@link #BETTER_COMPARED}.
     */
    @SuppressWarnings("ReferenceEquality")
    final int firstDifference(Entries entries, int start, int stop, int depth) {
        T first = objects[entries.row(start)];
        int limit = (int) Math.min(length(first), (long) depth + LONGEST_LOOK);
        int end = limit;
        boolean sameLength = true;
        for (int i = start + 1; i < stop && (end > depth || (end == limit && sameLength)); i++) {
            fetchAhead(entries, start, i, stop);
            T text = objects[entries.row(i)];
            if (text != first) {
                sameLength &= length(text) == length(first);
                end = mismatch(first, text, depth, Math.min(end, length(text)));
            }
            if (i == start + FEW_TEXTS && end == limit && limit < length(first)) {
                break;
            }
        }
        if (end == limit && limit < length(first)) {
            return stop - start < FEWEST_WITH_LONG_START
                    ? BETTER_COMPARED
                    : differenceOfExtremes(entries, start, stop, depth);
        }
        return end == length(first) && sameLength ? ALL_EQUAL : end;
    }

    /** All texts share what the least and the greatest share. */
    @SuppressWarnings("ReferenceEquality")
    private int differenceOfExtremes(Entries entries, int start, int stop, int depth) {
        T least = objects[entries.row(start)];
        T greatest = least;
        for (int i = start + 1; i < stop; i++) {
            fetchAhead(entries, start, i, stop);
            T text = objects[entries.row(i)];
            int order = text == least ? 0 : compareTexts(text, least);
            if (order < 0) {
                least = text;
            } else if (order > 0 && compareTexts(text, greatest) > 0) {
                greatest = text;
            }
        }
        return least == greatest
                ? ALL_EQUAL
                : mismatch(least, greatest, depth, Math.min(length(least), length(greatest)));
    }

    private void fetchAhead(Entries entries, int start, int next, int stop) {
        if ((next - start) % FETCHED == 0 && stop - start > FETCHED) {
            fetch(entries, next, next + Math.min(FETCHED, stop - next));
        }
    }

    /** Whether the narrow code suits the texts at a depth, to judge by three of them. */
    final boolean isMostlyAscii(Entries entries, int start, int stop, int depth) {
        int others = 0;
        for (int i = 0; i < 3; i++) {
            T text = objects[entries.row(start + (int) ((stop - start - 1L) * i / 2))];
            others += depth < length(text) && at(text, depth) + 1 >= ESCAPE ? 1 : 0;
        }
        return others < 2;
    }

    /** Gives each entry the window on its text. */
    final void pack(Entries entries, int start, int stop, int depth, boolean narrow) {
        int room = entries.room;
        long flip = descending ? (1L << room) - 1 : 0;
        for (int i = start; i < stop; i++) {
            fetchAhead(entries, start, i, stop);
            T text = objects[entries.row(i)];
            long window = narrow ? asciiWindow(text, depth, room) : -1;
            entries.setKey(i, (window >= 0 ? window : window(text, depth, room, narrow)) ^ flip);
        }
    }

    /** The narrow window by a loop with no branch on the characters, or -1 if one of them is not ASCII. */
    private long asciiWindow(T text, int depth, int room) {
        int count = Math.min((room + NARROW - 1) / NARROW, length(text) - depth);
        long window = 0;
        int all = 0;
        for (int i = 0; i < count; i++) {
            int code = at(text, depth + i) + 1;
            all |= code + 1;
            window = window << NARROW | code;
        }
        return all > ESCAPE ? -1 : window << (Long.SIZE - NARROW * count) >>> (Long.SIZE - room);
    }

    private long window(T text, int depth, int room, boolean narrow) {
        long window = 0;
        int free = room;
        for (int index = depth; index < length(text) && free > 0; index++) {
            long code = at(text, index) + 1L;
            free -= width(code, narrow);
            code |= narrow && code >= ESCAPE ? (long) ESCAPE << wide : 0;
            window |= free >= 0 ? code << free : code >>> -free;
        }
        return window;
    }

    /** The depth up to which all texts agree that have the same window as a row's. It is at most the text's length. */
    final int depthAfter(int row, int depth, int room, boolean narrow) {
        T text = objects[row];
        int index = depth;
        for (int free = room; index < length(text) && (free -= width(at(text, index) + 1L, narrow)) >= 0; ) {
            index++;
        }
        return index;
    }

    private int width(long code, boolean narrow) {
        return !narrow ? wide : code < ESCAPE ? NARROW : NARROW + wide;
    }

    private int mismatch(T text, T other, int from, int to) {
        for (int i = from; i < to; i++) {
            if (at(text, i) != at(other, i)) {
                return i;
            }
        }
        return to;
    }
}
