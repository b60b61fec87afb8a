package io.sortsmith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keys, perhaps with values, that remember how they were, so that any rearrangement of a range can be checked. */
final class Rows {
    final Kind kind;
    final Object keys;
    final Object values;
    final int from = Input.MARGIN;
    final int to;
    private final long[] keysBefore;
    private final long[] valuesBefore;
    private final String name;

    /** The kind of values is null where there are none. */
    Rows(Kind kind, Kind valueKind, Source input, int length, long seed) {
        this.kind = kind;
        keys = input.surrounded(kind, length, seed);
        values = valueKind == null ? null : Input.RANDOM.surrounded(valueKind, length, seed + 1);
        to = from + length;
        keysBefore = Kind.bits(keys);
        valuesBefore = valueBits();
        name = kind + ":" + valueKind + ", " + input + ", length " + length + ", seed " + seed;
    }

    /** Calls the overload of a static method that takes the arrays and then the given arguments. */
    Object call(Class<?> owner, String method, Object... arguments) {
        List<Object> all = new ArrayList<>(values == null ? List.of(keys) : List.of(keys, values));
        all.addAll(List.of(arguments));
        return Overloads.invoke(owner, method, all.toArray());
    }

    /** Calls the range form of a method of VectorSort. */
    Object callOnRange(String method, Object... more) {
        return call(
                VectorSort.class,
                method,
                Stream.concat(Stream.of(from, to), Stream.of(more)).toArray());
    }

    /** Asserts that the rows are those of before, bit for bit, that none outside the range has moved; returns the keys. */
    long[] assertRearranged() {
        long[] keysNow = Kind.bits(keys);
        long[] valuesNow = valueBits();
        check(fingerprint(keysNow, valuesNow) == fingerprint(keysBefore, valuesBefore), "rows were lost or split");
        check(isSameOutside(keysNow, keysBefore) && isSameOutside(valuesNow, valuesBefore), "the outside was written");
        return keysNow;
    }

    void assertUntouched() {
        check(
                Arrays.equals(Kind.bits(keys), keysBefore) && Arrays.equals(valueBits(), valuesBefore),
                "something was written");
    }

    void assertSorted(boolean descending) {
        long[] now = assertRearranged();
        for (int i = from + 1; i < to; i++) {
            check(kind.compare(now[i - 1], now[i]) * (descending ? -1 : 1) <= 0, "out of order");
        }
    }

    void assertPartitioned(int middle, long pivot) {
        assertPartitioned(middle, pivot, false);
    }

    void assertPartitioned(int middle, long pivot, boolean descending) {
        long[] now = assertRearranged();
        check(middle >= from && middle <= to, "the middle is outside");
        check(
                IntStream.range(from, to)
                        .allMatch(i -> (kind.compare(now[i], pivot) * (descending ? -1 : 1) <= 0) == (i < middle)),
                "a key is on the wrong side");
    }

    /** Asserts that {@code [start, end)} is as if all were sorted, with the other keys on their side. */
    void assertSettled(int start, int end) {
        assertSettled(start, end, false);
    }

    void assertSettled(int start, int end, boolean descending) {
        long[] now = assertRearranged();
        int[] order = stableOrder(descending);
        for (int i = from; i < to && start < end; i++) {
            int side = kind.compare(now[i], keysBefore[order[Math.max(start, Math.min(i, end - 1)) - from]])
                    * (descending ? -1 : 1);
            check(i < start ? side <= 0 : i < end ? side == 0 : side >= 0, "a key is misplaced");
        }
    }

    /** Asserts that each row, bit for bit, is where a stable sort puts it. */
    void assertStablySorted(boolean descending) {
        long[] keysNow = assertRearranged();
        long[] valuesNow = valueBits();
        int[] order = stableOrder(descending);
        check(
                IntStream.range(from, to)
                        .allMatch(i -> keysNow[i] == keysBefore[order[i - from]]
                                && valuesNow[i] == valuesBefore[order[i - from]]),
                "not in the stable order");
    }

    /** Calls a method that fills an array with indexes, and asserts that it writes the stable order and nothing else. */
    void assertArgsorts(Class<?> owner, String method, boolean descending) {
        int[] indexes = new int[to - from + 40];
        Arrays.fill(indexes, -1);
        call(owner, method, from, to, indexes);
        check(Arrays.equals(Arrays.copyOf(indexes, to - from), stableOrder(descending)), "not the stable order");
        check(Arrays.stream(indexes).skip(to - from).allMatch(index -> index == -1), "too many indexes");
        assertUntouched();
    }

    int[] stableOrder(boolean descending) {
        Comparator<Integer> order = (i, j) -> kind.compare(keysBefore[i], keysBefore[j]);
        return IntStream.range(from, to)
                .boxed()
                .sorted(descending ? order.reversed() : order)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    @Override
    public String toString() {
        return name;
    }

    private long[] valueBits() {
        return values == null ? new long[keysBefore.length] : Kind.bits(values);
    }

    /** A sum of hashes, which ignores the order of the rows. */
    private long fingerprint(long[] keyBits, long[] valueBits) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            long row = (keyBits[i] ^ keyBits[i] >>> 31) * 0x9E3779B97F4A7C15L + valueBits[i];
            row = (row ^ row >>> 32) * 0xD1B54A32D192ED03L;
            sum += row ^ row >>> 29;
        }
        return sum;
    }

    private boolean isSameOutside(long[] now, long[] before) {
        return Arrays.equals(now, 0, from, before, 0, from)
                && Arrays.equals(now, to, now.length, before, to, now.length);
    }

    private void check(boolean condition, String problem) {
        if (!condition) {
            throw new AssertionError(name + ": " + problem);
        }
    }
}
