package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Short ranges whose keys tie in the leading bits that a tag holds. */
class TagsTest extends OnEachBackend {
    @Test
    void nestedClustersAndExtremesKeepTheirValues() {
        Random random = new Random(1);
        for (int length = 2; length < 5000; length += 1 + length / 14) {
            for (long offset : new long[] {0, Long.MAX_VALUE - 2, 1L << 62}) {
                int levels = 1 + random.nextInt(4);
                long[] original = LongStream.generate(() -> offset
                                + IntStream.range(0, levels)
                                        .mapToLong(level -> (long) random.nextInt(4) << (20 * level + level / 3 * 2))
                                        .sum())
                        .limit(length)
                        .toArray();
                long[] keys = original.clone();
                int[] places = IntStream.range(0, length).toArray();
                VectorSort.sortByKey(keys, places);
                assertThat(keys)
                        .isSorted()
                        .isEqualTo(IntStream.of(places)
                                .mapToLong(place -> original[place])
                                .toArray());
                assertThat(places).doesNotHaveDuplicates();
            }
        }
    }
}
