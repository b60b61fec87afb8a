package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.internal.dispatch.Gates;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;

/** Tests that the build runs once for each vector width and once on scalar code. Each asserts that that code ran. */
@Tag("each-backend")
abstract class OnEachBackend {
    static final int[] LENGTHS = {0, 1, 2, 7, 16, 17, 63, 64, 100, 129, 255, 256, 257, 600, 1025, 1500, 5000};

    @AfterEach
    void ranOnTheIntendedBackend() {
        String mode = System.getProperty("sortsmith.mode");
        assertThat(VectorSort.status().backend()).isEqualTo(mode);
        assertThat(VectorSort.status().vectorBits()).isEqualTo(Integer.getInteger("sortsmith.bits", 0));
        assertThat(Gates.ofLong().enter(0).backend().isVector()).isEqualTo(mode.equals("vector"));
        assertThat(VectorSort.status().vectorTypes().contains("long")).isEqualTo(mode.equals("vector"));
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
