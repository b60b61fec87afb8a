package io.sortsmith.internal.columns;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.RowOrder;
import io.sortsmith.internal.dispatch.Gates;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CandidatesTest {
    @ParameterizedTest
    @CsvSource({"1, false", "2, false", "2, true"})
    void fewRowsAreLeftBehindAColumnOfFlags(int values, boolean texts) {
        Random random = new Random(values);
        int rows = 200_000;
        int[] flags = random.ints(rows, 0, values).toArray();
        double[] numbers = random.doubles(rows).toArray();
        Column[] columns = {
            texts
                    ? TextColumn.of(
                            IntStream.of(flags).mapToObj(String::valueOf).toArray(String[]::new),
                            Column.Direction.ASCENDING)
                    : NumberColumn.of(Gates.ofInt(), flags, Column.Direction.ASCENDING),
            NumberColumn.of(Gates.ofDouble(), numbers, Column.Direction.ASCENDING)
        };
        long[] first = IntStream.of(RowOrder.by(flags).thenBy(numbers).indexes())
                .limit(10)
                .asLongStream()
                .toArray();
        assertThat(Candidates.find(columns, 0, rows, 10)).contains(first).hasSizeLessThan(rows / 50);
    }
}
