package com.acme;

import io.sortsmith.RowOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

public final class Main {
    private static final int ROWS = 50_000;

    private Main() {}

    public static void main(String[] arguments) {
        Random random = new Random(1);
        Table table = Table.create(
                IntColumn.create("id", IntStream.range(0, ROWS)),
                StringColumn.create(
                        "town", random.ints(ROWS, 0, 300).mapToObj(number -> "Town " + Integer.toString(number, 26))),
                IntColumn.create("shop", random.ints(ROWS, 1, 200)),
                DoubleColumn.create("price", random.ints(ROWS, 0, 500).mapToDouble(cents -> cents / 100.0)));

        StringColumn town = table.stringColumn("town");
        IntColumn shop = table.intColumn("shop");
        DoubleColumn price = table.doubleColumn("price");
        for (int i = 0; i < ROWS / 10; i++) {
            town.setMissing(random.nextInt(ROWS));
            shop.setMissing(random.nextInt(ROWS));
            price.setMissing(random.nextInt(ROWS));
        }

        // These are the places that Tablesaw gives the missing values of these three columns.
        int[] rows = RowOrder.by(town.asObjectArray())
                .nullsFirst(town::isMissing)
                .thenBy(shop.asIntArray())
                .nullsLast(shop::isMissing)
                .thenByDescending(price.asDoubleArray())
                .nullsFirst(price::isMissing)
                .indexes();
        Table ours = table.emptyCopy(ROWS);
        table.copyRowsToTable(rows, ours);

        Table theirs = table.sortOn("town", "shop", "-price", "id");
        if (!Arrays.equals(
                ours.intColumn("id").asIntArray(), theirs.intColumn("id").asIntArray())) {
            throw new IllegalStateException("the orders differ");
        }
        System.out.println(ours.rowCount() + " rows in the order of sortOn");
    }
}
