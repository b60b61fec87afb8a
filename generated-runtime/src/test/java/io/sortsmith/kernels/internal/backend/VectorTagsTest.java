package io.sortsmith.kernels.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.VectorSort;
import io.sortsmith.kernels.internal.elements.None;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How often vector code tags the keys of a leaf, counted in keys and not in time. */
class VectorTagsTest {
    private static final int LENGTH = 1024;

    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0.0, -0.0})
    void aSpecialNumberCostsTheOthersNoBits(double special) {
        assertThat(tagsPerKey(i -> i % 100 == 7 ? special : random.nextDouble(40, 41)))
                .isEqualTo(1);
    }

    @Test
    void numbersOfBothSignsAreTaggedOnce() {
        assertThat(tagsPerKey(i -> random.nextDouble(-1, 1))).isEqualTo(1);
        assertThat(tagsPerKey(i -> (i % 2 == 0 ? -1000 : 1000) + random.nextDouble(-10, 10)))
                .isEqualTo(1);
        assertThat(tagsPerKey(i -> random.nextDouble(-1, 1) * Double.MAX_VALUE)).isEqualTo(1);
    }

    @Test
    void twoFarClustersAreTaggedTwice() {
        assertThat(tagsPerKey(i -> Math.scalb(1.0, i % 2 * 60) * (1 + random.nextDouble() / 1e9)))
                .isBetween(1.9, 2.1);
    }

    @Test
    void noKeyIsTaggedMoreThanFiveTimes() {
        assertThat(tagsPerKey(i -> i < 62 ? Double.longBitsToDouble(1L << i) : Double.MIN_VALUE * random.nextInt(3)))
                .isBetween(2.5, 5.0);
    }

    @Test
    void theWidestNetworksTakeLongsWhoseTagsWouldTie() {
        assertThat(tagsPerLong(random::nextLong)).isEqualTo(1);
        assertThat(tagsPerLong(() -> (random.nextLong(2) << 50) + random.nextLong(1_000_000)))
                .isZero();
        assertThat(tagsPerLong(() -> random.nextInt(200) == 0 ? Long.MIN_VALUE : random.nextLong(1L << 30)))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(longs = {Long.MIN_VALUE, -(1L << 31), -5, 0, 1_700_000_000_000L, Long.MAX_VALUE - (1L << 32)})
    void longsWithinTheSpanOfIntsAreSortedAsInts(long low) {
        // In two clusters, tags would tie and the networks for longs would take the keys.
        assertThat(tagsPerLong(() -> atEitherEnd(low, (1L << 32) - 1))).isEqualTo(1);
        assertThat(tagsPerLong(() -> atEitherEnd(low, 1L << 32))).isZero();
    }

    private long atEitherEnd(long low, long span) {
        return random.nextBoolean() ? low + random.nextInt(20) : low + span - random.nextInt(20);
    }

    private static double tagsPerLong(LongSupplier key) {
        long[] keys = LongStream.generate(key).limit(LENGTH).toArray();
        long[] expected = LongStream.of(keys).sorted().toArray();
        VectorSetup.install(VectorSort.status().vectorBits());
        Backend<long[], None> scalar = LongBackends.scalar();
        Staging<long[], None> staging = new Staging<>(scalar.type);
        staging.grow();
        AtomicLong tagged = new AtomicLong();
        VectorTags<long[]> tags = new LongVectorTags(scalar.type, new JdkLeaves(tagged));
        new LongShortLeaves512(new LongLeaves(tags, scalar.scans), tags).sort(keys, None.VALUES, 0, LENGTH, staging);
        assertThat(keys).isEqualTo(expected);
        return (double) tagged.get() / LENGTH;
    }

    private static double tagsPerKey(IntToDoubleFunction key) {
        double[] keys = IntStream.range(0, LENGTH).mapToDouble(key).toArray();
        double[] expected = keys.clone();
        Arrays.sort(expected);
        VectorSetup.install(VectorSort.status().vectorBits());
        Backend<double[], None> scalar = DoubleBackends.scalar();
        Staging<double[], None> staging = new Staging<>(scalar.type);
        staging.grow();
        AtomicLong tagged = new AtomicLong();
        new DoubleLeaves(new DoubleVectorTags(scalar.type, new JdkLeaves(tagged)), scalar.scans)
                .sort(keys, None.VALUES, 0, LENGTH, staging);
        assertThat(keys).isEqualTo(expected);
        return (double) tagged.get() / LENGTH;
    }
}
