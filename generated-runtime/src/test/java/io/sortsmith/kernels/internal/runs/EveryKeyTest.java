package io.sortsmith.kernels.internal.runs;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.kernels.internal.backend.Watched;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of keys that lie close together beside a quick partition, counted in keys and not in time. */
class EveryKeyTest {
    private static final int LENGTH = 10_001;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Watched watched = new Watched();

    @ParameterizedTest
    @ValueSource(ints = {5, 32, 33, 600})
    void fewPossibleKeysAreCountedAndNeverMoved(int possible) {
        sort(i -> 2000 + random.nextInt(possible));
        assertThat(watched.countedByValue).isEqualTo(LENGTH);
        assertThat(watched.counted + watched.partitioned + watched.networked.get())
                .isZero();
    }

    @Test
    void fourPossibleKeysTakeTwoPassesOfThePartition() {
        sort(i -> random.nextInt(-2, 2));
        assertThat(watched.partitioned).isEqualTo(2L * LENGTH);
        assertThat(watched.countedByValue + watched.counted + watched.networked.get())
                .isZero();
    }

    @Test
    void aKeyThatTheSampleMissesIsNotCountedAsAnother() {
        sort(i -> i == 77 ? 1 << 20 : random.nextInt(100));
        assertThat(watched.countedByValue).isZero();
    }

    @Test
    void aLongTailDoesNotGetItsFewCommonKeysCounted() {
        sort(i -> i % 100 == 7 ? random.nextInt(LENGTH) : random.nextInt(3));
        assertThat(watched.countedByValue + watched.counted).isZero();
    }

    private void sort(IntUnaryOperator key) {
        WindowsTest.sort(watched, LENGTH, key);
    }
}
