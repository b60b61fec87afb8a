package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Nulls, chosen rows and groups, against a chain of comparators. */
class TableTest extends OnEachBackend {
    private static final List<Class<?>> TYPES = List.of(
            int.class,
            long.class,
            float.class,
            double.class,
            short.class,
            char.class,
            byte.class,
            boolean.class,
            String.class,
            byte[].class);

    @Test
    void agreesWithAChainOfComparators() throws ReflectiveOperationException {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            int length = seed % 80 == 0 ? 70_000 : random.nextInt(1 << random.nextInt(14));
            RowOrder order = null;
            Comparator<Integer> expected = Comparator.comparingInt(row -> 0);
            for (int columns = random.nextInt(1, 4); columns > 0; columns--) {
                Object column = column(TYPES.get(random.nextInt(TYPES.size())), length, random);
                boolean descending = random.nextBoolean();
                order = (RowOrder) RowOrder.class
                        .getMethod(
                                (order == null ? "by" : "thenBy") + (descending ? "Descending" : ""), column.getClass())
                        .invoke(order, column);
                BitSet nulls = new BitSet();
                boolean first = random.nextBoolean();
                if (random.nextBoolean()) {
                    double share = new double[] {0, 0.1, 0.9, 1}[random.nextInt(4)];
                    IntStream.range(0, length).forEach(row -> nulls.set(row, random.nextDouble() < share));
                    if (column instanceof Object[] texts && random.nextBoolean()) {
                        nulls.stream().forEach(row -> texts[row] = null);
                        order = first ? order.nullsFirst() : order.nullsLast();
                    } else {
                        order = first ? order.nullsFirst(nulls::get) : order.nullsLast(nulls::get);
                    }
                }
                Object[] keys = IntStream.range(0, length)
                        .mapToObj(row -> nulls.get(row) ? null : Array.get(column, row))
                        .toArray();
                Comparator<Object> byKey = descending ? (a, b) -> compare(b, a) : TableTest::compare;
                expected = expected.thenComparing(
                        row -> keys[row], first ? Comparator.nullsFirst(byKey) : Comparator.nullsLast(byKey));
            }
            int[] chosen = IntStream.range(0, length).toArray();
            if (seed % 4 == 1 && length > 0) {
                chosen = random.ints(random.nextInt(2 * length), 0, length).toArray();
                order = order.only(chosen);
            } else if (seed % 4 > 1) {
                int to = random.nextInt(length + 1);
                int from = seed % 4 == 2 ? 0 : random.nextInt(to + 1);
                chosen = IntStream.range(from, to).toArray();
                order = order.only(from, to);
            }
            int[] sorted = IntStream.of(chosen)
                    .boxed()
                    .sorted(expected)
                    .mapToInt(row -> row)
                    .toArray();
            check(order, expected, sorted, random, seed);
            check(order.only(sorted), expected, sorted, random, seed);
        }
    }

    private static void check(RowOrder order, Comparator<Integer> expected, int[] sorted, Random random, int seed) {
        assertThat(order.indexes()).as("seed %d", seed).isEqualTo(sorted);
        int count = random.nextInt(sorted.length + 1) >> random.nextInt(8);
        assertThat(order.first(count)).as("seed %d", seed).isEqualTo(Arrays.copyOf(sorted, count));
        RowOrder.Groups groups = order.groups();
        assertThat(groups.rows()).as("seed %d", seed).isEqualTo(sorted);
        assertThat(groups.offsets())
                .as("seed %d", seed)
                .isEqualTo(IntStream.rangeClosed(0, sorted.length)
                        .filter(i -> i == 0 || i == sorted.length || expected.compare(sorted[i - 1], sorted[i]) != 0)
                        .toArray());
    }

    @Test
    void thousandsOfColumnsOfNullsNeedLittleStack() throws Exception {
        int[] keys = new int[40];
        RowOrder nulls = RowOrder.by(keys).nullsFirst(row -> true);
        for (int column = 1; column < 6000; column++) {
            nulls = column % 2 == 0
                    ? nulls.thenBy(keys).nullsLast(row -> true)
                    : nulls.thenBy(new String[40]).nullsFirst();
        }
        RowOrder order = nulls.thenByDescending(
                IntStream.range(0, 40).map(row -> row % 20).toArray());
        FutureTask<RowOrder.Groups> task = new FutureTask<>(order::groups);
        new Thread(null, task, "small", 256 << 10).start();
        assertThat(task.get().rows()).startsWith(19, 39, 18, 38).endsWith(0, 20).isEqualTo(order.indexes());
        assertThat(task.get().offsets()).hasSize(21);
    }

    @Test
    void aNullThatWasNotDeclaredNamesItsColumnAndTheRemedy() {
        RowOrder order = RowOrder.by(new boolean[] {false, true, false}).thenBy(new String[] {"b", null, "a"});
        assertThatNullPointerException()
                .isThrownBy(order::indexes)
                .withMessageContainingAll("column 2", "index 1", "nullsFirst()");
        assertThatNullPointerException()
                .isThrownBy(order.only(new int[] {2, 2, 1}).nullsLast(row -> row == 2)::groups)
                .withMessageContaining("index 1");
        assertThat(order.only(new int[] {0, 2}).indexes()).containsExactly(2, 0);
        assertThatIllegalStateException()
                .isThrownBy(RowOrder.by(new double[1])::nullsLast)
                .withMessageContaining("predicate");
    }

    @Test
    void chosenRowsAreCheckedAndCopiedAndLetColumnsDifferInLength() {
        RowOrder order = RowOrder.by(new int[] {5, 5, 4, 0});
        for (int row : new int[] {-1, 4}) {
            assertThatThrownBy(() -> order.only(new int[] {row})).isInstanceOf(ArrayIndexOutOfBoundsException.class);
        }
        assertThatThrownBy(() -> order.only(0, 5)).isInstanceOf(ArrayIndexOutOfBoundsException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> order.only(2, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> order.only(0, 3).thenBy(new long[2]));
        assertThatIllegalArgumentException().isThrownBy(() -> order.only(0, 2).first(3));
        assertThat(order.only(0, 3).thenBy(new long[] {2, 1, 9}).indexes()).containsExactly(2, 1, 0);
        int[] rows = {1, 0, 2};
        RowOrder chosen = order.only(rows);
        rows[0] = 3;
        assertThat(chosen.indexes()).containsExactly(2, 1, 0);
    }

    @Test
    void onlyChosenRowsAreAskedAbout() {
        BitSet asked = new BitSet();
        RowOrder order = RowOrder.by(new long[100_000]).nullsFirst(row -> {
            asked.set(row);
            return row == 70_001;
        });
        assertThat(order.only(70_000, 70_003).indexes()).containsExactly(70_001, 70_000, 70_002);
        assertThat(asked.stream()).containsExactly(70_000, 70_001, 70_002);
    }

    /** Few or many distinct keys, some of which differ only in their last bits or characters. */
    private static Object column(Class<?> type, int length, Random random) {
        long[] pool = random.longs(1 + random.nextInt(1 << random.nextInt(16)))
                .map(bits -> random.nextInt(4) == 0 ? bits >> 58 : bits)
                .toArray();
        String start = "é/".repeat(random.nextInt(3) * 20);
        Object column = Array.newInstance(type, length);
        for (int row = 0; row < length; row++) {
            long bits = pool[random.nextInt(pool.length)];
            String text = start + Long.toString(bits, 36);
            Array.set(
                    column,
                    row,
                    List.of(
                                    (int) bits,
                                    bits,
                                    Float.intBitsToFloat((int) bits),
                                    Double.longBitsToDouble(bits),
                                    (short) bits,
                                    (char) bits,
                                    (byte) bits,
                                    bits < 0,
                                    text,
                                    text.getBytes(StandardCharsets.UTF_8))
                            .get(TYPES.indexOf(type)));
        }
        return column;
    }

    @SuppressWarnings("unchecked")
    private static int compare(Object key, Object other) {
        return key instanceof byte[] bytes
                ? Arrays.compareUnsigned(bytes, (byte[]) other)
                : ((Comparable<Object>) key).compareTo(other);
    }
}
