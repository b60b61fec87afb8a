package io.sortsmith.benchmarks.timing;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.generator.internal.config.ElementType;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** The check that a network's code has to pass before it is timed. */
class InputsTest {
    private static final BiConsumer<Object, Object> SORTS_KEYS = (keys, values) -> sortFours((int[]) keys);

    @Test
    void aSorterMustSortEveryInputAndMoveItsValues() {
        assertThat(inputs(null, 0, List.of(0, 1, 2, 3), false).isRight(SORTS_KEYS))
                .isTrue();
        assertThat(inputs(null, 0, List.of(0, 1, 2, 3), false).isRight(SORTS_KEYS.andThen((keys, values) -> {
                    int[] a = (int[]) keys;
                    a[a.length - 1]++;
                })))
                .isFalse();
        Inputs pairs = inputs(ElementType.INT, 0, List.of(0, 1, 2, 3), false);
        assertThat(pairs.isRight(SORTS_KEYS)).isFalse();
        assertThat(pairs.isRight(SORTS_KEYS.andThen((keys, values) -> sortFours((int[]) values))))
                .isTrue();
    }

    @Test
    void aSelectorAnswersOnlyForItsRanksAndAMiddlePairMayBeSwapped() {
        BiConsumer<Object, Object> swaps = SORTS_KEYS.andThen((keys, values) -> {
            int[] a = (int[]) keys;
            a[0] = a[1];
            a[1] = a[2];
            a[2] = a[0];
        });
        assertThat(inputs(null, 0, List.of(1, 2), true).isRight(swaps)).isTrue();
        assertThat(inputs(null, 0, List.of(1, 2), false).isRight(swaps)).isFalse();
    }

    @Test
    void aMergerGetsTwoSortedRuns() {
        int[] keys = (int[]) inputs(null, 1, List.of(0, 1, 2, 3), false).keys;
        for (int from = 0; from < 400; from += 4) {
            assertThat(Arrays.copyOfRange(keys, from + 1, from + 4)).isSorted();
        }
        assertThat(inputs(null, 1, List.of(0, 1, 2, 3), false).isRight((a, values) -> {}))
                .isFalse();
    }

    private static Inputs inputs(ElementType value, int firstRun, List<Integer> ranks, boolean unordered) {
        return new Inputs(new Task("four", ElementType.INT, value, 4, firstRun, ranks, unordered));
    }

    private static void sortFours(int[] a) {
        for (int from = 0; from < a.length; from += 4) {
            Arrays.sort(a, from, from + 4);
        }
    }
}
