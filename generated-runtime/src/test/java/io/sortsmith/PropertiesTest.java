package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;

@Tag("each-backend")
class PropertiesTest {
    @AfterProperty
    void ranOnTheIntendedBackend() {
        assertThat(VectorSort.status().backend()).isEqualTo(System.getProperty("sortsmith.mode"));
    }

    @Property(seed = "1", tries = 200)
    void sortAgreesWithTheJdk(@ForAll @Size(max = 900) double[] keys) {
        double[] expected = keys.clone();
        Arrays.sort(expected);
        VectorSort.sort(keys);
        assertThat(Kind.bits(keys)).isEqualTo(Kind.bits(expected));
    }

    @Property(seed = "2", tries = 200)
    void argsortAndSortByKeyAgree(@ForAll @Size(max = 900) long[] keys) {
        long[] original = keys.clone();
        int[] order = VectorSort.argsort(keys);
        int[] origins = IntStream.range(0, keys.length).toArray();
        VectorSort.sortByKey(keys, origins);
        assertThat(keys).isSorted();
        assertThat(IntStream.of(order).mapToLong(i -> original[i]).toArray()).isEqualTo(keys);
        assertThat(IntStream.of(origins).mapToLong(i -> original[i]).toArray()).isEqualTo(keys);
    }

    @Property(seed = "3", tries = 200)
    void selectFindsAnyRank(@ForAll @Size(min = 1, max = 900) int[] keys, @ForAll @IntRange(max = 10_000) int rank) {
        int k = rank % keys.length;
        int expected = IntStream.of(keys).sorted().toArray()[k];
        VectorSort.select(keys, k);
        assertThat(keys[k]).isEqualTo(expected);
    }
}
