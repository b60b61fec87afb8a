package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SortByKeyTest extends OnEachBackend {
    static Stream<Arguments> pairs() {
        return Kind.WIDE.stream().flatMap(keys -> Kind.WIDE.stream().map(values -> Arguments.of(keys, values)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void keepsPairsTogether(Kind keys, Kind values) {
        long[] pivots = keys.specials();
        rows(keys, values).filter(rows -> rows.to < 2000).forEach(rows -> {
            rows.callOnRange("sortByKey");
            rows.assertSorted(false);
        });
        rows(keys, values).filter(rows -> rows.to % 3 == 0).forEach(rows -> {
            long pivot = pivots[rows.to / 3 % pivots.length];
            rows.assertPartitioned((Integer) rows.callOnRange("partitionByKey", keys.box(pivot)), pivot);
            rows.callOnRange("sortByKeyDescending");
            rows.assertSorted(true);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"sortByKey", "sortByKeyDescending", "parallelSortByKey", "partitionByKey"})
    void movesObjectsWithTheirKeys(String method) {
        for (Kind kind : Kind.WIDE) {
            Rows rows = new Rows(kind, null, Input.CLUSTERS, 700, 1);
            long[] before = Kind.bits(rows.keys);
            Integer[] origins = IntStream.range(0, before.length).boxed().toArray(Integer[]::new);
            if (method.equals("partitionByKey")) {
                rows.assertPartitioned(
                        (Integer) rows.call(VectorSort.class, method, origins, rows.from, rows.to, kind.box(1)), 1);
            } else {
                rows.call(VectorSort.class, method, origins, rows.from, rows.to);
                rows.assertSorted(method.endsWith("Descending"));
            }
            assertThat(origins).doesNotHaveDuplicates();
            assertThat(Stream.of(origins).mapToLong(i -> before[i]).toArray()).isEqualTo(Kind.bits(rows.keys));
        }
    }
}
