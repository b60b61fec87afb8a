package io.sortsmith.benchmarks.experiments;

import io.sortsmith.RowOrder;
import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Peers;
import io.sortsmith.benchmarks.contenders.Sorts;
import io.sortsmith.benchmarks.inputs.Numbers;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The operations that the JDK lacks, each against the best peer at hand, on 300,000 keys unless the title says otherwise. */
final class OperationCases {
    private static final int LENGTH = 300_000;

    private OperationCases() {}

    static void all(Map<String, Supplier<Duel>> cases) {
        cases.put("sortByKey of longs, against fastutil's radixSort", () -> {
            VectorSort.warmUp(long[].class, long[].class);
            long[] values = new long[LENGTH];
            return Duel.onCopies(longs(), a -> VectorSort.sortByKey(a, values), a -> LongArrays.radixSort(a, values));
        });
        cases.put(
                "argsort of longs, against fastutil's radixSortIndirect",
                () -> Duel.onCopies(longs(), VectorSort::argsort, Peers::radixIndirect));
        cases.put("indexesOfLargest, 100 floats, against a binary heap", () -> {
            VectorSort.warmUp(float[].class);
            return Duel.onCopies(
                    (float[]) Numbers.random("float", LENGTH),
                    a -> VectorSort.indexesOfLargest(a, Peers.TOP_COUNT),
                    Peers::largest);
        });
        cases.put(
                "RowOrder.first(10), against indexesOfSmallest",
                () -> Duel.onCopies(longs(), a -> RowOrder.by(a).first(10), a -> VectorSort.indexesOfSmallest(a, 10)));
        cases.put(
                "the median of longs, against Lucene's IntroSelector",
                () -> Duel.onCopies(longs(), a -> VectorSort.select(a, LENGTH / 2), Peers::luceneMedian));
        cases.put("the deciles of sorted longs, against Arrays.sort", () -> {
            int[] ranks = IntStream.range(1, 10).map(i -> i * LENGTH / 10).toArray();
            return Duel.onCopies(
                    LongStream.of(longs()).sorted().toArray(), a -> VectorSort.select(a, ranks), Arrays::sort);
        });
        cases.put("sortSegments of 4 to 63 longs, against Arrays.sort on each", () -> {
            int[] offsets = Numbers.offsets(4, 63, LENGTH);
            return Duel.onCopies(longs(), a -> VectorSort.sortSegments(a, offsets), a -> Sorts.jdk(a, offsets));
        });
        cases.put(
                "parallelSort of a million longs, against Arrays.parallelSort",
                () -> Duel.onCopies(
                        (long[]) Numbers.random("long", SortCases.MILLION),
                        VectorSort::parallelSort,
                        Arrays::parallelSort));
    }

    private static long[] longs() {
        VectorSort.warmUp(long[].class);
        return (long[]) Numbers.random("long", LENGTH);
    }
}
