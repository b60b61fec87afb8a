package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowOrderTest extends OnEachBackend {
    private static final List<Kind> KINDS =
            List.of(Kind.INT, Kind.LONG, Kind.FLOAT, Kind.DOUBLE, Kind.SHORT, Kind.BYTE);

    @Test
    void agreesWithAComparatorOnRandomTables() throws ReflectiveOperationException {
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int rows = seed % 40 == 0 ? 70_000 : random.nextInt(1 << random.nextInt(12));
            RowOrder order = null;
            Comparator<Integer> expected = Comparator.comparingInt(row -> 0);
            for (int columns = random.nextInt(1, 6); columns > 0; columns--) {
                Kind kind = KINDS.get(random.nextInt(KINDS.size()));
                Input input = List.of(Input.values()).get(random.nextInt(Input.values().length));
                long[] bits = Arrays.copyOfRange(
                        Kind.bits(input.surrounded(kind, rows, random.nextLong())), Input.MARGIN, Input.MARGIN + rows);
                Object column = kind.array(bits);
                String way = List.of("", "Descending", "Unsigned").get(random.nextInt(KINDS.indexOf(kind) < 2 ? 3 : 2));
                order = (RowOrder) RowOrder.class
                        .getMethod((order == null ? "by" : "thenBy") + way, column.getClass())
                        .invoke(order, column);
                expected = expected.thenComparing((a, b) -> switch (way) {
                    case "Descending" -> kind.compare(bits[b], bits[a]);
                    case "Unsigned" -> Long.compareUnsigned(bits[a], bits[b]);
                    default -> kind.compare(bits[a], bits[b]);
                });
            }
            int[] all = IntStream.range(0, rows)
                    .boxed()
                    .sorted(expected)
                    .mapToInt(i -> i)
                    .toArray();
            assertThat(order.indexes()).as("seed %d", seed).isEqualTo(all);
            int count = random.nextInt(rows + 1) >> random.nextInt(8);
            assertThat(order.first(count)).as("seed %d", seed).isEqualTo(Arrays.copyOf(all, count));
        }
    }

    @Test
    void isImmutableAndWritesNoColumn() {
        int[] first = {1, 0, 1};
        RowOrder order = RowOrder.by(first);
        assertThat(order.thenByDescending(new byte[] {1, 2, 3}).indexes()).containsExactly(1, 2, 0);
        assertThat(order.indexes()).containsExactly(1, 0, 2);
        assertThat(first).containsExactly(1, 0, 1);
    }

    @Test
    void zerosTieOnlyWhereThatIsAskedFor() {
        double[] doubles = IntStream.range(0, 3000)
                .mapToDouble(i -> new double[] {0.0, -0.0, Double.NaN, -Double.MIN_VALUE, 1, -0.0, 0.0}[i * i % 7])
                .toArray();
        doubles[5] = 0.0;
        doubles[6] = -Double.MIN_VALUE;
        Comparator<Integer> ascending = Comparator.comparingDouble(row -> doubles[row] == 0 ? 0 : doubles[row]);
        int[] expected = IntStream.range(0, 3000)
                .boxed()
                .sorted(ascending)
                .mapToInt(i -> i)
                .toArray();
        RowOrder order = RowOrder.by(doubles);
        assertThat(order.zerosEqual().indexes()).isEqualTo(expected).isNotEqualTo(order.indexes());
        assertThat(order.zerosEqual().first(20)).isEqualTo(Arrays.copyOf(expected, 20));
        assertThat(order.zerosEqual().groups().offsets()).hasSize(order.groups().offsets().length - 1);

        float[] floats = {-0.0f, 0.0f, 5, -0.0f, -1};
        RowOrder descending = RowOrder.byDescending(floats).zerosEqual().nullsFirst(row -> row == 4);
        assertThat(descending.thenBy(new int[] {2, 3, 0, 1, 0}).indexes()).containsExactly(4, 2, 3, 0, 1);
        assertThat(descending.only(new int[] {3, 1, 0}).indexes()).containsExactly(3, 1, 0);
        assertThatIllegalStateException()
                .isThrownBy(() -> order.thenBy(new long[3000]).zerosEqual());
    }

    @Test
    void namesBothLengths() {
        RowOrder order = RowOrder.by(new int[3]);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> order.thenBy(new long[5]))
                .withMessageContainingAll("5 rows", "have 3");
        assertThatIllegalArgumentException().isThrownBy(() -> order.first(4));
    }
}
