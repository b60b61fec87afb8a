package io.sortsmith.benchmarks.experiments;

import io.sortsmith.RowOrder;
import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Job;
import io.sortsmith.benchmarks.contenders.MedianFilter;
import io.sortsmith.benchmarks.contenders.Peers;
import io.sortsmith.benchmarks.contenders.Sorts;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Ranges;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Param;

/** The operations that the JDK lacks, each against the best peer at hand, on 300,000 keys unless the title says otherwise. */
@SuppressWarnings("NullAway.Init")
public class Operations extends Experiment {
    private static final int LENGTH = 300_000;

    /** Each makes its input only when it is asked for. */
    @SuppressWarnings("ImmutableEnumChecker")
    public enum Case {
        PAIRS("sortByKey of longs, against fastutil's radixSort", () -> pairs()),
        ARGSORT(
                "argsort of longs, against fastutil's radixSortIndirect",
                () -> Duel.onCopies(longs(LENGTH), VectorSort::argsort, Peers::radixIndirect)),
        LARGEST("indexesOfLargest, 100 floats, against a binary heap", () -> largest()),
        FIRST_ROWS("RowOrder.first(10) of a million rows by a flag and a double, against a heap", () -> firstRows()),
        MEDIAN(
                "the median of longs, against Lucene's IntroSelector",
                () -> Duel.onCopies(longs(LENGTH), a -> VectorSort.select(a, LENGTH / 2), Peers::luceneMedian)),
        DECILES("the deciles of sorted longs, against Arrays.sort", () -> deciles()),
        SEGMENTS("sortSegments of 4 to 63 longs, against Arrays.sort on each", () -> segments()),
        PARALLEL(
                "parallelSort of a million longs, against Arrays.parallelSort",
                () -> Duel.onCopies(longs(Ranges.MILLION), VectorSort::parallelSort, Arrays::parallelSort)),
        FILTER("the generated FloatMedian9 as a 3 by 3 filter, against Arrays.sort", () -> new MedianFilter().duel());

        private final String title;
        private final Supplier<Duel> duel;

        Case(String title, Supplier<Duel> duel) {
            this.title = title;
            this.duel = duel;
        }
    }

    @Param
    public Case which;

    @Override
    public String title() {
        return which.title;
    }

    @Override
    public Duel duel() {
        return which.duel.get();
    }

    private static Duel pairs() {
        VectorSort.warmUp(long[].class, long[].class);
        long[] values = new long[LENGTH];
        return Duel.onCopies(longs(LENGTH), a -> VectorSort.sortByKey(a, values), a -> LongArrays.radixSort(a, values));
    }

    private static Duel largest() {
        VectorSort.warmUp(float[].class);
        return Duel.onCopies(
                (float[]) Numbers.random("float", LENGTH),
                a -> VectorSort.indexesOfLargest(a, Peers.TOP_COUNT),
                Peers::largest);
    }

    private static Duel firstRows() {
        int[] flags = new SplittableRandom(1).ints(Ranges.MILLION, 0, 2).toArray();
        double[] keys = (double[]) Numbers.random("double", flags.length);
        IntBinaryOperator order = (row, other) ->
                flags[row] != flags[other] ? flags[row] - flags[other] : Double.compare(keys[row], keys[other]);
        return new Duel(
                keys.length,
                Job.of(() -> RowOrder.by(flags).thenBy(keys).first(10)),
                Job.of(() -> Peers.first(10, keys.length, order)));
    }

    private static Duel deciles() {
        int[] ranks = IntStream.range(1, 10).map(i -> i * LENGTH / 10).toArray();
        return Duel.onCopies(
                LongStream.of(longs(LENGTH)).sorted().toArray(), a -> VectorSort.select(a, ranks), Arrays::sort);
    }

    private static Duel segments() {
        int[] offsets = Numbers.offsets(4, 63, LENGTH);
        Duel duel = Duel.onCopies(
                longs(LENGTH), a -> VectorSort.sortSegments(a, offsets), a -> Sorts.each(a, offsets, Arrays::sort));
        // Each length has its own scalar network. One run calls each so seldom that the JIT rests before it is done.
        for (int run = 0; run < 200; run++) {
            duel.ours().runOnce();
            duel.peer().runOnce();
        }
        return duel;
    }

    private static long[] longs(int length) {
        VectorSort.warmUp(long[].class);
        return (long[]) Numbers.random("long", length);
    }
}
