package io.sortsmith.kernels.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sortsmith.Jit;
import io.sortsmith.VectorSort;
import io.sortsmith.internal.dispatch.Inside;
import io.sortsmith.kernels.internal.backend.Backend;
import io.sortsmith.kernels.internal.backend.VectorSetup;
import io.sortsmith.kernels.internal.backend.Vectorizer;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * An operation that C2 has no instruction for allocates its vectors for good. This test starts no JVM and forces no
 * mode, so it shows under an emulator what a user of that processor gets.
 */
@Jit
class CompiledLoopsTest {
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(3);

    @Test
    void theWarmUpOfIntsGetsAsFarAsItsRace() {
        assumeTrue(Inside.obstacle().isEmpty(), Inside.obstacle());
        if (!VectorSort.warmUp(int[].class)) {
            assertThat(VectorSort.status().reason()).contains("gave up on int: its kernels are compiled, but");
        }
    }

    /** These have all the operations of 32-bit lanes, with those of tags. The property names other types, such as LongDouble. */
    static Stream<String> types() {
        return Stream.of(
                System.getProperty("types", "Int,Float,IntInt,FloatInt").split(",", -1));
    }

    @ParameterizedTest
    @MethodSource("types")
    <K, V> void everyVectorLoopStopsAllocating(String type) throws ReflectiveOperationException {
        Class<?> backends = Class.forName(Backend.class.getPackageName() + "." + type + "Backends");
        @SuppressWarnings("unchecked")
        Backend<K, V> scalar = (Backend<K, V>) backends.getMethod("scalar").invoke(null);
        @SuppressWarnings("unchecked")
        Vectorizer<K, V> vectorizer =
                (Vectorizer<K, V>) Class.forName(backends.getName().replace("Backends", "Vectors512To128"))
                        .asSubclass(Vectorizer.class)
                        .getConstructor()
                        .newInstance();
        assumeTrue(Inside.obstacle().isEmpty(), Inside.obstacle());
        VectorSetup.install(VectorSort.status().vectorBits());
        Workload<K, V> workload =
                new Workload<>(vectorizer.vectorize(scalar, VectorSort.status().vectorBits()));
        long bytes = Long.MAX_VALUE;
        for (long start = System.nanoTime(); bytes > 0 && System.nanoTime() - start < PATIENCE_NANOS; ) {
            long before = Inside.allocatedBytes();
            workload.all();
            bytes = Inside.allocatedBytes() - before;
        }
        assertThat(bytes).as("the bytes of a round").isZero();
    }
}
