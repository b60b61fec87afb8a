package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.internal.dispatch.Inside;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;

/** Tests that the build runs once for each vector width and once on scalar code. Each asserts that that code ran. */
@Tag("each-backend")
abstract class OnEachBackend {
    static final int[] LENGTHS = {0, 1, 2, 7, 16, 17, 63, 64, 100, 129, 255, 256, 257, 600, 1025, 1500, 5000};

    private static final AtomicLong VECTOR_LEAVES = new AtomicLong();
    private static int vectorTypesBefore;

    @BeforeAll
    static void startCounting() {
        VECTOR_LEAVES.set(0);
        vectorTypesBefore = VectorSort.status().vectorTypes().size();
    }

    @BeforeEach
    void countVectorLeaves() {
        Inside.countVectorLeaves(VECTOR_LEAVES);
    }

    /** Only the tests' own calls can have put a type on vector code, or have reached its leaves. */
    @AfterAll
    static void ranOnTheIntendedBackend() {
        Status status = VectorSort.status();
        String mode = System.getProperty("sortsmith.mode");
        assertThat(status.backend()).isEqualTo(mode);
        assertThat(status.vectorBits()).isEqualTo(Integer.getInteger("sortsmith.bits", 0));
        assertThat(VECTOR_LEAVES.get() > 0 || status.vectorTypes().size() > vectorTypesBefore)
                .as("whether vector code ran")
                .isEqualTo(mode.equals("vector"));
    }

    /** Every input at each awkward length. */
    static Stream<Rows> rows(Kind keys, Kind values) {
        return Stream.of(Input.values())
                .flatMap(input ->
                        IntStream.of(LENGTHS).mapToObj(length -> new Rows(keys, values, input, length, length)));
    }

    static List<Kind> wide() {
        return Kind.WIDE;
    }
}
