package io.sortsmith.generator.internal.render;

import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Layer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Knuth diagram in ASCII, with a line for each wire and one between wires. */
final class TextDiagram {
    private TextDiagram() {}

    static String render(Subject subject) {
        int lanes = subject.lanes();
        StringBuilder[] rows = new StringBuilder[2 * subject.network().wires() - 1];
        for (int row = 0; row < rows.length; row++) {
            int wire = row / 2;
            String vector = lanes > 0 && wire % lanes == 0 ? "v" + wire / lanes : "";
            String label = String.format(Locale.ROOT, "%-4s%4s ", vector, wire).substring(lanes > 0 ? 0 : 4);
            boolean endsVector = lanes > 0 && wire % lanes == lanes - 1;
            rows[row] =
                    new StringBuilder(row % 2 == 0 ? label : (endsVector ? "=" : " ").repeat(label.length() - 1) + " ");
        }
        for (Layer layer : subject.compact().layers()) {
            extend(rows, 2);
            for (List<Comparator> column : SubColumns.of(layer)) {
                extend(rows, 2);
                int x = rows[0].length() - 1;
                for (Comparator comparator : column) {
                    for (int row = 2 * comparator.low(); row <= 2 * comparator.high(); row++) {
                        rows[row].setCharAt(x, row == 2 * comparator.low() || row == 2 * comparator.high() ? 'o' : '|');
                    }
                }
            }
        }
        extend(rows, 3);
        return Arrays.stream(rows)
                .map(row -> row.toString().stripTrailing() + "\n")
                .collect(Collectors.joining("", subject.title() + "\n\n", ""));
    }

    private static void extend(StringBuilder[] rows, int width) {
        for (int row = 0; row < rows.length; row++) {
            rows[row].append((row % 2 == 0 ? "-" : " ").repeat(width));
        }
    }
}
