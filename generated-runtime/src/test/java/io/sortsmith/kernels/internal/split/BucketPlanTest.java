package io.sortsmith.kernels.internal.split;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.kernels.internal.backend.DoubleBackends;
import io.sortsmith.kernels.internal.deal.Buckets;
import io.sortsmith.kernels.internal.elements.None;
import io.sortsmith.kernels.internal.policy.Routes;
import io.sortsmith.kernels.internal.runs.Sorter;
import io.sortsmith.kernels.internal.scratch.Call;
import io.sortsmith.kernels.internal.scratch.Pool;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How buckets are laid over skewed numbers. */
class BucketPlanTest {
    private static final int LENGTH = 8000;
    private static final int FRACTION_BITS = 52;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Pool<double[], None> calls = new Pool<>(Routes.scalar(DoubleBackends.scalar(), false));

    @Test
    void skewedNumbersGetBucketsByDoublingsWhereEqualOnesWouldCrowd() {
        for (int round = 0; round < 20; round++) {
            double[] keys = IntStream.range(0, 2000)
                    .mapToDouble(i -> Math.exp(2.5 * random.nextGaussian()))
                    .toArray();
            Buckets buckets = new Buckets(1);
            try (Call<double[], None> call = calls.open(keys, None.VALUES)) {
                assertThat(BucketPlan.lay(call, buckets, 0, keys.length, call.type.least, call.type.greatest))
                        .isTrue();
                assertThat(BucketPlan.span(call.backend().deal, buckets) >>> FRACTION_BITS)
                        .as("the doublings that the buckets span")
                        .isGreaterThan(4);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.0, -0.0, Double.MIN_VALUE, 1e-200})
    void tinyKeysAddNoEmptyDoublings(double tiny) {
        double[] keys = IntStream.range(0, LENGTH)
                .mapToDouble(i -> random.nextInt(5) == 0 ? tiny : Math.exp(3 * random.nextGaussian()))
                .toArray();
        Buckets buckets = new Buckets(1);
        try (Call<double[], None> call = calls.open(keys, None.VALUES)) {
            assertThat(BucketPlan.lay(call, buckets, 0, LENGTH, call.type.least, call.type.greatest))
                    .isTrue();
            assertThat(BucketPlan.span(call.backend().deal, buckets) >>> FRACTION_BITS)
                    .as("the doublings that the buckets span")
                    .isLessThan(32);
        }
        double[] expected = keys.clone();
        Arrays.sort(expected);
        Sorter.sort(calls, calls.route(), keys, None.VALUES, 0, LENGTH);
        assertThat(keys).isEqualTo(expected);
    }
}
