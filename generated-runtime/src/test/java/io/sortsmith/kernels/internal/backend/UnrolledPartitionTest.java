package io.sortsmith.kernels.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.VectorSort;
import io.sortsmith.kernels.internal.elements.FloatKeys;
import io.sortsmith.kernels.internal.elements.None;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnrolledPartitionTest {
    @Test
    void theLoopOfSingleVectorsCanTakeOver() {
        VectorSetup.install(VectorSort.status().vectorBits());
        Backend<float[], None> scalar = FloatBackends.scalar();
        Partition<float[], None> partition = new FloatVectorPartition(scalar);
        assertThat(partition.stopUnrolling()).isTrue();
        assertThat(partition.stopUnrolling()).isFalse();
        Staging<float[], None> staging = new Staging<>(scalar.type);
        for (int length = 0; length < 5000; length += 1 + length / 9) {
            float[] keys = new float[length];
            SplittableRandom random = new SplittableRandom(length);
            IntStream.range(0, length).forEach(i -> keys[i] = random.nextInt(-99, 99));
            float[] sorted = keys.clone();
            Arrays.sort(sorted);
            int middle = partition.partition(keys, None.VALUES, 0, length, FloatKeys.keyOf(7), staging);
            assertThat(IntStream.range(0, length)).allMatch(i -> (keys[i] <= 7) == (i < middle));
            Arrays.sort(keys);
            assertThat(keys).isEqualTo(sorted);
        }
    }
}
