package io.sortsmith;

/** Argument checks, which throw what {@code Arrays.sort} throws. */
final class Checks {
    private Checks() {}

    static void range(int length, int from, int to) {
        if (from > to) {
            throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        }
        if (from < 0 || to > length) {
            throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
        }
    }

    static void pairs(Object keys, int keyCount, Object values, int valueCount, int from, int to) {
        range(Math.min(keyCount, valueCount), from, to);
        if (keys == values) {
            throw new IllegalArgumentException("keys and values are one array");
        }
    }

    static int sameLength(int keyCount, int valueCount) {
        if (keyCount != valueCount) {
            throw new IllegalArgumentException(keyCount + " keys, but " + valueCount + " values");
        }
        return keyCount;
    }

    static void within(String name, int index, int first, int last) {
        if (index < first || index > last) {
            throw new ArrayIndexOutOfBoundsException(name + "(" + index + ") is not within " + first + ".." + last);
        }
    }

    static void count(int count, int length) {
        if (count < 0 || count > length) {
            throw new IllegalArgumentException("count(" + count + ") is not within 0.." + length);
        }
    }
}
