package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sortsmith.kernels.internal.kernels.IntBitonicRanges128;
import io.sortsmith.kernels.internal.kernels.IntBitonicRanges256;
import io.sortsmith.kernels.internal.kernels.IntBitonicRanges512;
import io.sortsmith.kernels.v512.IntBitonic;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Kernels and butterflies are proved one by one. Their composition is a comparator network too, so by the 0-1 principle
 * it merges all runs of two lengths if it merges those of zeros and ones.
 */
class LongMergeTest {
    private static final int LONGEST = 270;

    /**
     * A comparator network that sorts an input also sorts the zeros and ones that any threshold makes of it. The runs here
     * interleave, one ahead of the other by each amount in turn, so that the thresholds give every pair of sorted 0-1 runs.
     */
    @ParameterizedTest
    @ValueSource(ints = {128, 256, 512})
    void mergesEveryPairOfSortedRunsOfZerosAndOnes(int bits) {
        assumeTrue(bits <= IntBitonic.vectorBits(), "emulated vectors would take hours");
        int[] evens = IntStream.range(0, 3 * LONGEST).map(i -> 2 * i).toArray();
        int[] odds = IntStream.range(0, 3 * LONGEST).map(i -> 2 * i + 1).toArray();
        int[] keys = new int[LONGEST];
        List<String> failures = new ArrayList<>();
        for (int length = 2; length <= LONGEST; length++) {
            for (int middle = 1; middle < length; middle++) {
                for (int ahead = middle - length; ahead <= middle; ahead += 2) {
                    System.arraycopy(evens, LONGEST, keys, 0, middle);
                    System.arraycopy(odds, LONGEST + ahead, keys, middle, length - middle);
                    switch (bits) {
                        case 128 -> IntBitonicRanges128.merge(keys, 0, middle, length);
                        case 256 -> IntBitonicRanges256.merge(keys, 0, middle, length);
                        default -> IntBitonicRanges512.merge(keys, 0, middle, length);
                    }
                    if (!rises(keys, length)) {
                        failures.add(middle + " of " + length + ", ahead by " + ahead);
                    }
                }
            }
            assertThat(failures).isEmpty();
        }
    }

    private static boolean rises(int[] keys, int length) {
        int falls = 0;
        for (int i = 1; i < length; i++) {
            falls |= keys[i] - keys[i - 1] - 1;
        }
        return falls >= 0;
    }
}
