package io.sortsmith.benchmarks.experiments;

import io.sortsmith.RowOrder;
import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Job;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Ranges;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Param;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;

/** What {@code RowOrder} takes for nulls and for groups on a million rows, and a table beside Tablesaw's sort. */
@SuppressWarnings("NullAway.Init")
public class Rows extends Experiment {
    private static final int ROWS = Ranges.MILLION;
    private static final int TABLESAW_ROWS = 100_000;

    /** Each makes its input only when it is asked for. */
    @SuppressWarnings("ImmutableEnumChecker")
    public enum Case {
        NULL_INTS("ints with a tenth nulls, against none", () -> nulls(ints())),
        NULL_DOUBLES("doubles with a tenth nulls, against none", () -> nulls(doubles())),
        NULL_TOWNS("towns with a tenth nulls, against none", () -> nulls(RowOrder.by(towns(ROWS)))),
        GROUPED_INTS("groups() of ints, against indexes()", () -> groups(ints())),
        GROUPED_TOWNS("groups() of towns, against indexes()", () -> groups(RowOrder.by(towns(ROWS)))),
        TABLESAW("a new table of 100,000 rows by town and nullable price, against Tablesaw's sortOn", () -> tablesaw());

        private final String title;
        private final Supplier<Duel> duel;

        Case(String title, Supplier<Duel> duel) {
            this.title = title;
            this.duel = duel;
        }
    }

    @Param
    public Case which;

    @Override
    public String title() {
        return which.title;
    }

    @Override
    public Duel duel() {
        VectorSort.warmUp(long[].class);
        return which.duel.get();
    }

    private static Duel nulls(RowOrder order) {
        BitSet nulls = new BitSet();
        SplittableRandom random = new SplittableRandom(2);
        IntStream.range(0, ROWS).forEach(row -> nulls.set(row, random.nextInt(10) == 0));
        return new Duel(ROWS, Job.of(order.nullsLast(nulls::get)::indexes), Job.of(order::indexes));
    }

    private static Duel groups(RowOrder order) {
        return new Duel(ROWS, Job.of(order::groups), Job.of(order::indexes));
    }

    /** Tablesaw holds a missing price as NaN, and puts it first in a descending column. */
    private static Duel tablesaw() {
        StringColumn town = StringColumn.create("town", towns(TABLESAW_ROWS));
        DoubleColumn price = DoubleColumn.create(
                "price",
                new SplittableRandom(3)
                        .ints(TABLESAW_ROWS, 0, 10_000)
                        .mapToDouble(cents -> cents < 1000 ? Double.NaN : cents / 100.0));
        tech.tablesaw.api.Table table = tech.tablesaw.api.Table.create(town, price);
        return new Duel(
                TABLESAW_ROWS,
                Job.of(() -> table.copyRowsToTable(
                        RowOrder.by(town.asObjectArray())
                                .thenByDescending(price.asDoubleArray())
                                .nullsFirst(price::isMissing)
                                .indexes(),
                        table.emptyCopy(TABLESAW_ROWS))),
                Job.of(() -> table.sortOn("town", "-price")));
    }

    private static RowOrder ints() {
        return RowOrder.by(new SplittableRandom(1).ints(ROWS, 0, ROWS).toArray());
    }

    private static RowOrder doubles() {
        return RowOrder.by((double[]) Numbers.random("double", ROWS));
    }

    private static String[] towns(int rows) {
        String[] names = new SplittableRandom(1)
                .longs(1000, 0, Long.MAX_VALUE)
                .mapToObj(number -> Long.toString(number, 36))
                .toArray(String[]::new);
        return new SplittableRandom(2)
                .ints(rows, 0, names.length)
                .mapToObj(number -> names[number])
                .toArray(String[]::new);
    }
}
