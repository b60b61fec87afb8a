package io.sortsmith.generator.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table with a row for each comparator and three columns, in any order: the layer and the two wires. */
final class LayerTable {
    private static final Pattern GAP = Pattern.compile("[\\s,;|\"']++");
    private static final Pattern LAYER =
            Pattern.compile("(?i).{0,20}(?:layer|round|stage|step|level|phase|depth).{0,20}");

    /** Headings of the two wires that say which takes the maximum, with the other one first. */
    private static final Pattern HIGH_FIRST = Pattern.compile(
            "(?i)j i|b a|y x|hi lo|high low|max min|to from|second first|upper lower|(\\D{1,20})2 \\D{1,20}1|\\w{1,20}_(?:j|b) \\w{1,20}_(?:i|a)");

    private record Row(int line, List<String> cells) {
        int number(int column) {
            return Integer.parseInt(cells.get(column));
        }
    }

    private final List<String> lines;
    private final List<Row> rows = new ArrayList<>();
    private List<String> heading = List.of();

    private LayerTable(String text) {
        lines = new ArrayList<>(List.of(text.split("\n", -1)));
    }

    /** Rewrites each row as its pair of wires. Returns the text as it is unless it is such a table. */
    static String asPairs(String text) {
        LayerTable table = new LayerTable(text);
        int layer = table.findRows() ? table.layerColumn() : -1;
        return layer < 0 ? text : table.rewrite(layer);
    }

    /** Returns false unless each line that starts with a number has three numbers and nothing else. */
    private boolean findRows() {
        for (int line = 0; line < lines.size(); line++) {
            List<String> cells = GAP.splitAsStream(lines.get(line).replaceFirst("#.*", ""))
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            if (cells.size() == 3 && cells.stream().allMatch(cell -> cell.matches("\\d{1,6}"))) {
                rows.add(new Row(line, cells));
            } else if (!cells.isEmpty() && Character.isDigit(cells.get(0).charAt(0))) {
                return false;
            } else if (rows.isEmpty() && cells.size() == 3 && cells.stream().anyMatch(LAYER.asMatchPredicate())) {
                heading = cells;
                lines.set(line, "heading");
            }
        }
        return rows.size() > 1;
    }

    /** The column that the heading names, or else the first or the last if it counts up. Returns -1 if there is none. */
    private int layerColumn() {
        IntStream named = IntStream.range(0, heading.size())
                .filter(column -> LAYER.matcher(heading.get(column)).matches());
        return IntStream.concat(named, IntStream.of(0, 2).filter(this::countsUp))
                .findFirst()
                .orElse(-1);
    }

    /** Whether a column starts at 0 or 1, and rises by at most one from row to row. */
    private boolean countsUp(int column) {
        return rows.get(0).number(column) <= 1
                && IntStream.range(1, rows.size())
                        .map(row ->
                                rows.get(row).number(column) - rows.get(row - 1).number(column))
                        .allMatch(step -> step == 0 || step == 1);
    }

    private String rewrite(int layer) {
        int first = layer == 0 ? 1 : 0;
        int second = layer == 2 ? 1 : 2;
        boolean swaps = !heading.isEmpty()
                && HIGH_FIRST
                        .matcher(heading.get(first) + " " + heading.get(second))
                        .matches();
        List<Row> byLayer = rows.stream()
                .sorted(java.util.Comparator.comparingInt(row -> row.number(layer)))
                .toList();
        for (int i = 0; i < rows.size(); i++) {
            List<String> cells = byLayer.get(i).cells();
            lines.set(rows.get(i).line(), cells.get(swaps ? second : first) + " " + cells.get(swaps ? first : second));
        }
        return String.join("\n", lines);
    }
}
