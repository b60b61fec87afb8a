package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sortsmith.internal.dispatch.Inside;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ItemOrderTest extends OnEachBackend {
    private record Item(String text, int small, long large, double real) {
        @Nullable
        String nullable() {
            return small == 0 ? null : text;
        }
    }

    private record Both(ItemOrder<Item> ours, Comparator<Item> jdks) {}

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5, 40, 700, 6000})
    void sortsAsItComparesAndAsAChainOfComparatorsDoes(int length) {
        Random random = new Random(length);
        for (int round = 0; round < 12; round++) {
            Both both = new Both(ItemOrder.byInt(item -> 0), Comparator.comparingInt(item -> 0));
            for (int keys = 1 + random.nextInt(4); keys > 0; keys--) {
                both = withKey(both, random.nextInt(11));
            }
            double[] reals = {0.0, -0.0, Double.NaN, 1e300, -1, Double.MIN_VALUE};
            Item[] items = Stream.of(TextTest.strings("ab\u4e2d", length, random))
                    .map(text -> new Item(
                            text,
                            random.nextInt(5) - 2,
                            random.nextLong() >> random.nextInt(64) << 40,
                            reals[random.nextInt(reals.length)]))
                    .toArray(Item[]::new);
            Object[] expected = Stream.of(items).sorted(both.jdks()).toArray();
            TextTest.assertSameObjects(Stream.of(items).sorted(both.ours()).toArray(), expected);
            TextTest.assertSameObjects(
                    both.ours().first(List.of(items), length / 20).toArray(), Arrays.copyOf(expected, length / 20));
            both.ours().sort(items);
            TextTest.assertSameObjects(items, expected);
        }
    }

    @Test
    void readsEachKeyOnceAndLeavesTheItemsIfOneThrows() {
        List<Integer> items = new ArrayList<>(IntStream.range(0, 1000).boxed().toList());
        AtomicInteger calls = new AtomicInteger();
        assertThatThrownBy(() -> ItemOrder.<Integer>byIntDescending(i -> i)
                        .thenByInt(i -> 1 / (999 - i))
                        .sort(items))
                .isInstanceOf(ArithmeticException.class);
        assertThat(items).isSorted();
        ItemOrder.<Integer>byLongDescending(i -> calls.incrementAndGet() % 7)
                .thenByString(i -> "" + calls.incrementAndGet())
                .sort(items);
        assertThat(calls).hasValue(2000);
        assertThatThrownBy(() -> ItemOrder.<Integer>byInt(i -> i).first(items, 1001))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 3000})
    void aNullKeyThrowsOnlyIfAComparisonReachesIt(int others) {
        ItemOrder<String> flags = ItemOrder.byInt(name -> name == null ? 0 : 1);
        for (ItemOrder<String> order : List.of(
                flags.thenByString(name -> name), flags.thenByInt(String::length), flags.thenBy(String::compareTo))) {
            List<String> names = new ArrayList<>(List.of(TextTest.strings("abc", others, new Random(others))));
            names.add(others / 2, null);
            List<String> expected = names.stream().sorted(order).toList();
            assertThat(order.first(names, 1 + others / 100)).isEqualTo(expected.subList(0, 1 + others / 100));
            order.sort(names);
            assertThat(names).isEqualTo(expected);

            names.add(null);
            List<String> before = new ArrayList<>(names);
            assertThatThrownBy(() -> order.sort(names)).isInstanceOf(NullPointerException.class);
            assertThat(names).isEqualTo(before);
        }
        assertThatThrownBy(() -> flags.thenByString(name -> name).sort(new String[2]))
                .hasMessageContainingAll("column 2", "nullsLast()");
        assertThatThrownBy(flags::nullsFirst).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aComparatorSeesOnlyItemsThatTieSoFar() {
        List<Integer> items = new ArrayList<>(new Random(1).ints(20_000).boxed().toList());
        ItemOrder<Integer> order = ItemOrder.<Integer>byInt(i -> i & 1).thenBy((a, b) -> {
            assertThat(a & 1).isEqualTo(b & 1);
            return a.compareTo(b);
        });
        List<Integer> first = order.first(items, 10);
        order.sort(items);
        assertThat(items).isSortedAccordingTo(order).startsWith(first.toArray(Integer[]::new));
    }

    /** The comparator is the last key, or is followed by another. Neither way may box a row. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void largeGroupsAreComparedStablyWithinTheStatedMemory(boolean followed) {
        Comparator<Integer> coarse = Comparator.comparingInt(i -> i >> 4);
        ItemOrder<Integer> twoKeys = ItemOrder.<Integer>byInt(i -> i & 1).thenBy(coarse);
        ItemOrder<Integer> order = followed ? twoKeys.thenByIntDescending(i -> i & 2) : twoKeys;
        for (Source source :
                List.of(Input.RANDOM, Input.DESCENDING, Shape.UNEVEN_RUNS, Shape.RUNS_APART, Shape.STRAYS)) {
            Integer[] items = IntStream.of((int[]) source.surrounded(Kind.INT, 30_000, 1))
                    .boxed()
                    .toArray(Integer[]::new);
            Object[] expected = Stream.of(items).sorted(order).toArray();
            order.sort(items.clone());
            long before = Inside.allocatedBytes();
            order.sort(items);
            long bytes = Inside.allocatedBytes() - before;
            TextTest.assertSameObjects(items, expected);
            // Vector code allocates until it is compiled.
            if (!VectorSort.status().isVectorized()) {
                assertThat(bytes).as("%s", source).isLessThan((followed ? 40L : 32L) * items.length);
            }
        }
    }

    @Test
    void aComparatorThatThrowsLeavesTheItems() {
        Integer[] items = IntStream.range(0, 500).map(i -> 499 - i).boxed().toArray(Integer[]::new);
        ItemOrder<Integer> order =
                ItemOrder.<Integer>byInt(i -> i & 1).thenBy(Comparator.comparingInt(i -> 999 / (i - 1)));
        assertThatThrownBy(() -> order.sort(items)).isInstanceOf(ArithmeticException.class);
        assertThat(items).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void theFirstRowsKeepEveryTieOfTheFirstColumn() {
        int[] first = new Random(1).ints(20_000, 0, 100).toArray();
        long[] second = new Random(2).longs(first.length).toArray();
        RowOrder order = RowOrder.byDescending(first).thenBy(second);
        assertThat(order.first(10)).isEqualTo(Arrays.copyOf(order.indexes(), 10));
    }

    @ParameterizedTest
    @MethodSource("wide")
    void mergeTakesSortedRunsAndRefusesOthers(Kind kind) {
        for (int length : new int[] {0, 1, 9, 500, 30_000}) {
            Rows rows = new Rows(kind, null, length % 3 == 0 ? Input.SPECIALS : Input.RANDOM, length, length);
            int middle = rows.from + length / 3;
            if (length > 100) {
                assertThatThrownBy(() -> rows.call(VectorSort.class, "merge", rows.from, middle, rows.to))
                        .isInstanceOf(IllegalArgumentException.class);
                rows.assertUntouched();
            }
            rows.call(VectorSort.class, "sort", rows.from, middle);
            rows.call(VectorSort.class, "sort", middle, rows.to);
            rows.call(VectorSort.class, "merge", rows.from, middle, rows.to);
            rows.assertSorted(false);
        }
    }

    private static Both withKey(Both both, int kind) {
        ItemOrder<Item> ours = both.ours();
        if (kind >= 8) {
            Comparator<Item> byLength =
                    Comparator.comparingInt(item -> item.text().length());
            return List.of(
                            new Both(ours.thenBy(byLength), both.jdks().thenComparing(byLength)),
                            new Both(
                                    ours.thenByString(Item::nullable).nullsLast(),
                                    both.jdks()
                                            .thenComparing(
                                                    Item::nullable, Comparator.nullsLast(Comparator.naturalOrder()))),
                            new Both(
                                    ours.thenByStringDescending(Item::nullable).nullsFirst(),
                                    both.jdks()
                                            .thenComparing(
                                                    Item::nullable, Comparator.nullsFirst(Comparator.reverseOrder()))))
                    .get(kind - 8);
        }
        List<ItemOrder<Item>> orders = List.of(
                ours.thenByString(Item::text),
                ours.thenByStringDescending(Item::text),
                ours.thenByInt(Item::small),
                ours.thenByIntDescending(Item::small),
                ours.thenByLong(Item::large),
                ours.thenByLongDescending(Item::large),
                ours.thenByDouble(Item::real),
                ours.thenByDoubleDescending(Item::real));
        Comparator<Item> key = List.of(
                        Comparator.comparing(Item::text),
                        Comparator.comparingInt(Item::small),
                        Comparator.comparingLong(Item::large),
                        Comparator.comparingDouble(Item::real))
                .get(kind / 2);
        return new Both(orders.get(kind), both.jdks().thenComparing(kind % 2 == 0 ? key : key.reversed()));
    }
}
