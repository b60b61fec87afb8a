package io.sortsmith.kernels.internal.runs;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.kernels.internal.backend.LongBackends;
import io.sortsmith.kernels.internal.backend.Watched;
import io.sortsmith.kernels.internal.elements.None;
import io.sortsmith.kernels.internal.policy.Route;
import io.sortsmith.kernels.internal.policy.Routes;
import io.sortsmith.kernels.internal.scratch.Call;
import io.sortsmith.kernels.internal.scratch.Pool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which steps an input takes, counted in keys and not in time. */
class StepsTest {
    private static final int LENGTH = 300_000;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Watched watched = new Watched();
    private final Pool<int[], None> calls = new Pool<>(watched.route(40, false));

    @Test
    void randomKeysTakeOnePassByBlocksAndOneByCounting() {
        sort(LENGTH, i -> random.nextInt());
        assertThat(watched.dealt).isEqualTo(LENGTH);
        assertThat(watched.counted).isBetween(LENGTH * 99L / 100, LENGTH * 101L / 100);
        assertThat(watched.probed).as("keys read in search of order").isLessThan(200);
    }

    @Test
    void aRangeLittleLongerThanTheScratchIsHalvedAndCounted() {
        int length = 100_000;
        calls.setRoute(watched.routeThatHalves(length));
        sort(length, i -> random.nextInt());
        assertThat(watched.dealt).isZero();
        assertThat(watched.partitioned).isBetween((long) length, length * 101L / 100);
        sort(length + 1, i -> random.nextInt());
        assertThat(watched.dealt).isEqualTo(length + 1);
    }

    @Test
    void skewedKeysAreSpreadByTheSample() {
        sort(LENGTH, i -> i % 300 == 0 ? random.nextInt() : (int) Math.exp(10 + random.nextGaussian()));
        assertThat(watched.dealt).isLessThan(LENGTH * 5L / 4);
    }

    @Test
    void longRunsAreMergedWhereverTheyStart() {
        sort(LENGTH, i -> i < 280 ? random.nextInt() : i < LENGTH / 2 ? 2 * i : 2 * (LENGTH - i) + 1);
        assertThat(watched.dealt).isZero();
        assertThat(watched.merged).isBetween(LENGTH / 2L, LENGTH + 1000L);
    }

    @Test
    void aShortRunBetweenLongOnesIsOnlyMerged() {
        int[] starts = {0, 100_000, 100_500, 200_000, 299_000};
        int[] firstKeys = {900_000, 700_000, 500_000, 300_000, 100_000};
        sort(LENGTH, i -> {
            int run = (int) Arrays.stream(starts).filter(start -> start <= i).count() - 1;
            return firstKeys[run] + i - starts[run];
        });
        assertThat(watched.dealt + watched.counted + watched.partitioned).isZero();
    }

    @Test
    void moreRunsAreMergedIfTheyLieApart() {
        int run = LENGTH / 20;

        sort(LENGTH, i -> i / run * 7 % 20 * run + i % run);
        assertThat(watched.dealt).isZero();
        int[] walk = {0};
        sort(LENGTH, i -> walk[0] = (i % run == 0 ? 0 : walk[0]) + (int) (1000 * random.nextExponential()));
        assertThat(watched.dealt).isEqualTo(LENGTH);
    }

    @Test
    void runsThatTakeTurnsRegularlyAreMergedByBranches() {
        int run = LENGTH / 20;
        sort(LENGTH, i -> i % run * 20 + i / run);
        assertThat(watched.dealt).isZero();
        assertThat(watched.mergedRegularly).isGreaterThan(watched.merged / 2);
        watched.mergedRegularly = 0;
        int[] walk = {0};
        sort(LENGTH, i -> walk[0] = (i == LENGTH / 2 ? 0 : walk[0]) + (int) (1000 * random.nextExponential()));
        assertThat(watched.mergedRegularly)
                .as("of runs that take turns at random")
                .isLessThan(LENGTH / 10);
    }

    @Test
    void regularRunsTooShortForTheMergeToNoticeAreCounted() {
        int days = 365;
        sort(10 * days, i -> i % days);
        assertThat(List.of(watched.counted, watched.merged)).containsExactly(10L * days, 0L);
    }

    @Test
    void networksMergeRunsWholeIfTheirPlateausAreShort() {
        calls.setRoute(watched.routeWithMergeKernel());
        sort(8000, i -> i % 4000 / 25);
        assertThat(watched.merged).isGreaterThan(7900);
    }

    @Test
    void readingsWithJitterAreMergedWithoutBranches() {
        sort(LENGTH, i -> i % (LENGTH / 4) * 100 + random.nextInt(100));
        assertThat(watched.merged).isGreaterThan(LENGTH);
        assertThat(watched.mergedRegularly).isLessThan(LENGTH / 10);
    }

    @Test
    void fallingPagesInRisingOrderAreOnlyReversed() {
        sort(LENGTH, i -> i / 100 * 100 - i % 100);
        assertThat(watched.dealt + watched.counted + watched.merged).isZero();
    }

    @Test
    void manyRunsOfTheSameKeysAreTalliedAndFewAreMerged() {
        calls.setRoute(watched.routeWithMergeKernel());
        sort(200_000, i -> i % 10_007);
        assertThat(List.of(watched.tallied, watched.merged)).containsExactly(200_000L, 0L);
        sort(200_000, i -> i % 100_000 / 20);
        assertThat(watched.tallied).isEqualTo(200_000);
        assertThat(watched.merged).isPositive();
    }

    @Test
    void networksMergeOnlyWhereRunsOverlap() {
        calls.setRoute(watched.routeWithMergeKernel());
        int run = LENGTH / 16;
        sort(LENGTH, i -> i % run < run * 4 / 5 ? i : LENGTH + i % run * 50 + random.nextInt(50));
        assertThat(watched.dealt).isZero();
        assertThat(watched.merged)
                .as("a fifth of the keys at each of four levels")
                .isBetween(LENGTH * 7L / 10, (long) LENGTH);
    }

    @Test
    void aFewKeysTakeNoChunkOfTheNetworksEach() {
        calls.setRoute(watched.routeWithMergeKernel());
        int appended = 100;
        sort(LENGTH, i -> i < LENGTH - appended ? i : random.nextInt(LENGTH));
        assertThat(watched.merged).isBetween(1L, 100L * appended);
    }

    @Test
    void aFallingTrendSurvivesTheSearchForRuns() {
        sort(LENGTH, i -> random.nextInt(500) == 0 ? random.nextInt(LENGTH) : LENGTH - i);
        assertThat(watched.dealt + watched.counted).isLessThan(LENGTH / 20);
    }

    @Test
    void straysAreSortedAlone() {
        sort(LENGTH, i -> random.nextInt(100) == 0 ? random.nextInt(LENGTH) : i);
        assertThat(watched.dealt + watched.counted).isLessThan(LENGTH / 20);
    }

    @Test
    void keysNearTheirPlacesNeedNoPassByBlocks() {
        sort(LENGTH, i -> i + random.nextInt(100));
        assertThat(watched.dealt).isZero();
    }

    @Test
    void aRangeThatFitsTheBufferIsCountedAtOnceAndNotInChunks() {
        sort(40_000, i -> 1000 * i + random.nextInt(100_000));
        assertThat(watched.merged).isZero();
    }

    @Test
    void aCommonKeyIsSetAsideEvenWhereItFormsLongRuns() {
        sort(10_000, i -> random.nextInt(100) == 0 ? random.nextInt() : 0);
        assertThat(watched.merged).isZero();
        assertThat(watched.counted + watched.partitioned + watched.tallied).isLessThan(1000);
    }

    @Test
    void aLeafThatIsFilledByItsPivotTakesNoNetwork() {
        calls.setRoute(watched.routeWithWindows());
        sort(600, i -> i % 3 == 0 ? 1 + random.nextInt(1000) : 0);
        assertThat(watched.networked).hasValue(200);
    }

    @Test
    void oneFrequentKeyAmongDistinctOnesStartsNoTally() {
        sort(40_000, i -> random.nextInt(10) == 0 ? 7 : random.nextInt());
        assertThat(watched.tallied).isZero();
    }

    @Test
    void fewValuesAreOnlyTallied() {
        sort(LENGTH, i -> random.nextInt(100) * 12_345_677);
        assertThat(watched.dealt + watched.counted + watched.partitioned).isLessThan(1000);
    }

    @Test
    void thousandsOfSkewedValuesAreTalliedAndRandomKeysAreNot() {
        sort(LENGTH, i -> random.nextInt());
        assertThat(watched.tallied).isZero();
        watched.dealt = 0;
        sort(LENGTH, i -> (random.nextBoolean() ? random.nextInt(20) : random.nextInt(8000)) * 12_345_677);
        assertThat(watched.tallied).isEqualTo(LENGTH);
        assertThat(watched.dealt).isZero();
    }

    @Test
    void onlyTheRoutesLengthsGoToTheJdk() {
        Route<int[], None> route = watched.route(40, true);
        assertThat(IntStream.range(0, 1000).filter(route.handover::takesLength))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(17, 320).boxed().toList());
    }

    @Test
    void aNativeSortGetsOnlyRangesOfVeryFewValues() {
        calls.setRoute(watched.route(40, true));
        sort(5000, i -> random.nextInt(2));
        assertThat(watched.tallied + watched.counted + watched.partitioned)
                .as("the JDK sorted them")
                .isZero();
        sort(LENGTH, i -> random.nextInt(200));
        assertThat(watched.tallied).isEqualTo(LENGTH);
        sort(5000, i -> random.nextInt());
        assertThat(watched.counted).isGreaterThanOrEqualTo(5000);
    }

    @Test
    void aNativeSortGetsSkewedKeysOnlyIfTheyCrowd() {
        calls.setRoute(watched.route(40, true));
        sort(5000, i -> (int) Math.exp(10 + 3 * random.nextGaussian()));
        assertThat(watched.counted + watched.partitioned)
                .as("the JDK sorted them")
                .isZero();
        for (int round = 1; round <= 10; round++) {
            sort(5000, i -> (int) (1e6 * random.nextExponential()));
            assertThat(watched.counted).isEqualTo(round * 5000L);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {(1L << 32) - 1, 1L << 32})
    void aNativeSortGetsSkewedLongsAsIntsOnlyIfTheyFit(long span) {
        Pool<long[], None> pool = new Pool<>(Routes.scalar(LongBackends.scalar(), true));
        long low = Long.MAX_VALUE - span;
        long[] keys = random.longs(5000, low, low + 100_000).toArray();
        keys[1000] = low;
        keys[2000] = low + span;
        long[] expected = keys.clone();
        Arrays.sort(expected, 7, 4990);
        Sorter.sort(pool, pool.route(), keys, None.VALUES, 7, 4990);
        assertThat(keys).isEqualTo(expected);
        try (Call<long[], None> call = pool.open(keys, None.VALUES)) {
            int[] ints = Objects.requireNonNull(call.workspace()).buckets.counts;
            assertThat(ints[0] == Integer.MIN_VALUE).as("sorted as ints").isEqualTo(span < 1L << 32);
        }
    }

    @Test
    void selectingFromSortedKeysSplitsNothing() {
        int[] keys = IntStream.range(0, LENGTH).toArray();
        try (Call<int[], None> call = calls.open(keys, None.VALUES)) {
            assertThat(Sorter.sortIfMostlyRuns(call, 0, LENGTH)).isTrue();
        }
        assertThat(watched.dealt + watched.counted + watched.partitioned).isZero();
    }

    @Test
    void aStackOverflowLeavesThePoolWhole() throws InterruptedException {
        Pool<long[], None> pool = new Pool<>(Routes.scalar(LongBackends.scalar(), false));
        long[] keys = random.longs(3000).toArray();
        Sorter.sort(pool, pool.route(), keys.clone(), None.VALUES, 0, keys.length);
        Sorter.sort(pool, pool.route(), keys.clone(), None.VALUES, 0, 30);
        Call<long[], None> only = pool.claim();
        only.close();
        int[] overflows = {0};
        Thread small = new Thread(null, () -> sortAtEachDepth(pool, keys, overflows), "small", 192 << 10);
        small.start();
        small.join();
        assertThat(overflows[0]).isGreaterThan(2);
        assertThat(pool.claim()).isSameAs(only);
    }

    /** Recurses to the end of the stack, and tries to sort at each depth on the way back. */
    @SuppressWarnings("InfiniteRecursion")
    private static void sortAtEachDepth(Pool<long[], None> pool, long[] keys, int[] overflows) {
        try {
            sortAtEachDepth(pool, keys, overflows);
        } catch (StackOverflowError end) {
            overflows[0]++;
        }
        try {
            Sorter.sort(pool, pool.route(), keys.clone(), None.VALUES, 0, overflows[0] % 2 == 0 ? 30 : keys.length);
        } catch (StackOverflowError expected) {
            overflows[0]++;
        }
    }

    @Test
    void aCallWithoutAWorkspaceSplitsTwoWaysAndMergesInPlace() {
        List<Call<int[], None>> others = new ArrayList<>();
        while (others.size() < 2 * Runtime.getRuntime().availableProcessors() + 2) {
            others.add(calls.open(new int[0], None.VALUES));
        }
        sort(LENGTH, i -> i % (LENGTH / 2));
        assertThat(watched.dealt + watched.counted + watched.merged).isZero();
        others.forEach(Call::close);
        sort(LENGTH, i -> i % (LENGTH / 2));
        assertThat(watched.merged).isPositive();
    }

    private void sort(int length, IntUnaryOperator key) {
        int[] keys = IntStream.range(0, length).map(key).toArray();
        int[] expected = keys.clone();
        Arrays.sort(expected);
        Sorter.sort(calls, calls.route(), keys, None.VALUES, 0, length);
        assertThat(keys).isEqualTo(expected);
    }
}
