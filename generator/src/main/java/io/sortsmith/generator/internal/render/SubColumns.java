package io.sortsmith.generator.internal.render;

import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Layer;
import java.util.ArrayList;
import java.util.List;

/** Spreads a layer over the fewest columns in which no two comparators overlap. */
final class SubColumns {
    private SubColumns() {}

    static List<List<Comparator>> of(Layer layer) {
        List<List<Comparator>> columns = new ArrayList<>();
        // Comparators come in order of their low wire, so the first column with room is as good as any.
        for (Comparator comparator : layer.comparators()) {
            int column = 0;
            while (column < columns.size()
                    && columns.get(column).get(columns.get(column).size() - 1).high() > comparator.low()) {
                column++;
            }
            if (column == columns.size()) {
                columns.add(new ArrayList<>());
            }
            columns.get(column).add(comparator);
        }
        return columns;
    }
}
