package io.sortsmith.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.kernels.internal.arrays.DoubleDoubleStableSort;
import io.sortsmith.kernels.internal.backend.Staging;
import io.sortsmith.kernels.internal.dispatch.SortGate;
import io.sortsmith.kernels.internal.jvm.SortsmithBytes;
import io.sortsmith.kernels.internal.scratch.Call;
import io.sortsmith.kernels.internal.scratch.Pool;
import java.lang.reflect.Method;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ScratchTest {
    @Test
    void allThatACallCanBorrowStaysWithin512Kilobytes() throws ReflectiveOperationException {
        int types = 0;
        for (Method method : Gates.class.getMethods()) {
            if (method.getName().startsWith("of")) {
                SortGate<?, ?> gate = (SortGate<?, ?>) method.invoke(null);
                // The first time, loading classes allocates too.
                long bytes = Math.min(borrowedBytes(gate), borrowedBytes(gate));
                assertThat(bytes).as(gate.pool().type.name).isBetween(128L << 10, 512L << 10);
                types++;
            }
        }
        assertThat(types).isGreaterThan(20);
    }

    @Test
    void soDoesAllThatAStableSortOfALeafBorrows() {
        assertThat(Math.min(bytesOfANewStableSort(), bytesOfANewStableSort())).isBetween(64L << 10, 512L << 10);
    }

    private static long bytesOfANewStableSort() {
        double[] keys = new SplittableRandom(1).doubles(Staging.LONG_LEAF).toArray();
        double[] values = keys.clone();
        long before = SortsmithBytes.allocated();
        DoubleDoubleStableSort.of(Gates.ofDoubleDouble(), Gates.ofLong()).sort(keys, values, 0, keys.length, false);
        return SortsmithBytes.allocated() - before;
    }

    private static <K, V> long borrowedBytes(SortGate<K, V> gate) {
        long before = SortsmithBytes.allocated();
        try (Call<K, V> call = new Pool<>(gate.pool().route())
                .open(gate.pool().type.newKeys(0), gate.pool().type.newValues(0))) {
            call.workspace();
            if (call.staging.leafRoom() < Staging.LONG_LEAF) {
                call.staging.grow();
            }
            return SortsmithBytes.allocated() - before;
        }
    }
}
