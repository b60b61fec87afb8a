package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SortByFunctionTest extends OnEachBackend {
    private static final List<Integer> ITEMS = IntStream.range(0, 2000).boxed().toList();

    @Test
    @SuppressWarnings("JdkObsolete")
    void agreesWithTheStableSortOfEachKindOfList() {
        int[] ints = (int[]) Input.CLUSTERS.surrounded(Kind.INT, ITEMS.size(), 1);
        long[] longs = (long[]) Input.CLUSTERS.surrounded(Kind.LONG, ITEMS.size(), 1);
        double[] doubles = (double[]) Input.SPECIALS.surrounded(Kind.DOUBLE, ITEMS.size(), 1);
        List<UnaryOperator<List<Integer>>> kinds = List.of(
                ArrayList::new,
                LinkedList::new,
                CopyOnWriteArrayList::new,
                items -> Arrays.asList(items.toArray(Integer[]::new)),
                items -> new ArrayList<>(items).subList(5, 1500),
                items -> new CopyOnWriteArrayList<>(items).subList(5, 1500));
        for (UnaryOperator<List<Integer>> kind : kinds) {
            List<Integer> list = kind.apply(ITEMS);
            List<Integer> expected = new ArrayList<>(list);
            VectorSort.sortByInt(list, i -> ints[i]);
            expected.sort(Comparator.comparingInt(i -> ints[i]));
            assertThat(list).isEqualTo(expected);
            VectorSort.sortByLong(list, i -> longs[i]);
            expected.sort(Comparator.comparingLong(i -> longs[i]));
            assertThat(list).isEqualTo(expected);
            VectorSort.sortByDouble(list, i -> doubles[i]);
            expected.sort(Comparator.comparingDouble(i -> doubles[i]));
            assertThat(list).isEqualTo(expected);
        }
    }

    @Test
    @org.junit.jupiter.api.condition.EnabledForJreRange(min = org.junit.jupiter.api.condition.JRE.JAVA_21)
    @SuppressWarnings("unchecked")
    void sortsAViewThatRunsBackwards() throws ReflectiveOperationException {
        for (List<Integer> list :
                List.of(new ArrayList<>(List.of(3, 1, 2)), new CopyOnWriteArrayList<>(List.of(3, 1, 2)))) {
            List<Integer> view =
                    (List<Integer>) List.class.getMethod("reversed").invoke(list);
            VectorSort.sortByInt(view, i -> i);
            assertThat(view).containsExactly(1, 2, 3);
        }
    }

    @Test
    void aListThatRefusesDuplicatesSortsItselfWithKeysReadOnce() {
        List<String> items = new ArrayList<>(List.of("ccc", "a", "bb", "b"));
        List<String> unique = new AbstractList<>() {
            @Override
            public String get(int index) {
                return items.get(index);
            }

            @Override
            public int size() {
                return items.size();
            }

            @Override
            public void sort(Comparator<? super String> order) {
                items.sort(order);
            }
        };
        AtomicInteger calls = new AtomicInteger();
        VectorSort.sortByInt(unique, word -> calls.incrementAndGet() > 0 ? word.length() : 0);
        assertThat(unique).containsExactly("a", "b", "bb", "ccc");
        assertThat(calls).hasValue(4);
    }

    @Test
    void asksOnceForEachKeyAndTakesNulls() {
        String[] words = {"ccc", null, "a", "bb", "b"};
        AtomicInteger calls = new AtomicInteger();
        VectorSort.sortByLong(words, word -> {
            calls.incrementAndGet();
            return word == null ? 0 : word.length();
        });
        assertThat(words).containsExactly(null, "a", "b", "bb", "ccc");
        assertThat(calls).hasValue(5);
    }

    @Test
    void leavesTheItemsIfAnythingIsThrown() {
        List<Integer> list = new ArrayList<>(ITEMS);
        assertThatThrownBy(() -> VectorSort.sortByInt(list, i -> 9999 / (1999 - i)))
                .isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> VectorSort.sortByInt(Collections.unmodifiableList(list), i -> -i))
                .isInstanceOf(UnsupportedOperationException.class);
        List<Integer> fussy = new AbstractList<>() {
            @Override
            public Integer get(int index) {
                return list.get(index);
            }

            @Override
            public Integer set(int index, Integer item) {
                if (index == 100) {
                    throw new IllegalStateException();
                }
                return list.set(index, item);
            }

            @Override
            public int size() {
                return list.size();
            }
        };
        assertThatThrownBy(() -> VectorSort.sortByInt(fussy, i -> -i)).isInstanceOf(IllegalStateException.class);
        assertThat(list).isEqualTo(ITEMS);
        assertThatThrownBy(() -> VectorSort.sortByInt(list, i -> list.add(i) ? 1 : 0))
                .isInstanceOf(ConcurrentModificationException.class);
        VectorSort.sortByInt(Collections.singletonList(1), i -> i);
    }

    @Test
    @SuppressWarnings("JdkObsolete")
    void aLoopOverTheListFailsFastAsWithItsOwnSort() {
        for (List<Integer> items : List.of(List.of(3, 1, 2), List.of(1, 2, 3))) {
            for (List<Integer> list : List.<List<Integer>>of(new ArrayList<>(items), new java.util.Vector<>(items))) {
                Iterator<Integer> loop = list.iterator();
                VectorSort.sortByInt(list, item -> item);
                assertThat(list).containsExactly(1, 2, 3);
                assertThatThrownBy(loop::next).isInstanceOf(ConcurrentModificationException.class);
            }
        }
    }
}
