package io.sortsmith;

import java.nio.Buffer;
import java.nio.ReadOnlyBufferException;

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

    static void middle(int from, int middle, int to) {
        if (middle < from || middle > to) {
            throw new IllegalArgumentException("middle(" + middle + ") is not within " + from + ".." + to);
        }
    }

    /** Direct buffers and views of a byte buffer do not show where they lie, so an overlap of theirs goes unseen. */
    static void pairs(Buffer keys, Buffer values) {
        writable(keys);
        writable(values);
        int length = sameLength(keys.remaining(), values.remaining());
        if (keys == values
                || (keys.hasArray()
                        && values.hasArray()
                        && keys.array() == values.array()
                        && Math.abs(keys.arrayOffset() + keys.position() - values.arrayOffset() - values.position())
                                < length)) {
            throw new IllegalArgumentException("keys and values share their memory");
        }
    }

    static void writable(Buffer buffer) {
        if (buffer.isReadOnly()) {
            throw new ReadOnlyBufferException();
        }
    }

    static void ranks(Object keys, int[] ks, int from, int to) {
        if (keys == ks) {
            throw new IllegalArgumentException("keys and ranks are one array");
        }
        for (int k : ks) {
            within("k", k, from, to - 1);
        }
    }

    static void indexes(Object keys, int[] indexes, int count) {
        if (indexes.length < count) {
            throw new ArrayIndexOutOfBoundsException(
                    "no room for " + count + " indexes in an array of " + indexes.length);
        }
        if (keys == indexes) {
            throw new IllegalArgumentException("keys and indexes are one array");
        }
    }

    static void segments(Object keys, Object values, int length, int[] offsets) {
        if (keys == values || keys == offsets || values == offsets) {
            throw new IllegalArgumentException("two of keys, values and offsets are one array");
        }
        for (int i = 1; i < offsets.length; i++) {
            if (offsets[i] < offsets[i - 1]) {
                throw new IllegalArgumentException(
                        "offsets[" + (i - 1) + "](" + offsets[i - 1] + ") > offsets[" + i + "](" + offsets[i] + ")");
            }
        }
        if (offsets.length > 0) {
            within("the first offset", offsets[0], 0, length);
            within("the last offset", offsets[offsets.length - 1], 0, length);
        }
    }

    static IllegalArgumentException noSuchType(String name) {
        return new IllegalArgumentException("cannot sort " + name + "; name array types, such as int[].class");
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
