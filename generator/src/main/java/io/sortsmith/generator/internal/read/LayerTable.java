package io.sortsmith.generator.internal.read;

import io.sortsmith.generator.internal.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table with a row for each comparator, and columns for the layer and the two wires, in any order. Under a heading that
 * names the layer's column it may have further columns, which are ignored.
 */
final class LayerTable {
    private static final Pattern LAYER =
            Pattern.compile("(?i).{0,20}(?:layer|round|stage|step|level|phase|depth).{0,20}");

    private static final Pattern WIRE = Pattern.compile(
            "(?i)(?:\\w{1,20}[ _])?[ijabxy]|lo|hi|low|high|min|max|from|to|(?:wire|index|input|channel) ?_?[12]");

    /** Headings of the two wires that say which takes the maximum, with the other one first. */
    private static final Pattern HIGH_FIRST = Pattern.compile(
            "(?i)j i|b a|y x|hi lo|high low|max min|to from|second first|upper lower|(\\D{1,20})2 \\D{1,20}1|\\w{1,20}_(?:j|b) \\w{1,20}_(?:i|a)");

    private record Row(int line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        int number(int column) {
            return Cells.number(cell(column));
        }

        long numbers() {
            return cells.stream().filter(cell -> Cells.number(cell) >= 0).count();
        }

        boolean startsWithDigit() {
            return !cell(0).isEmpty() && Character.isDigit(cell(0).charAt(0));
        }

        /** Other lines, such as a remark below the table, are left to the general parser. */
        boolean isData() {
            return numbers() >= 2
                    || (numbers() == 1
                            && Character.isDigit(String.join("", cells).charAt(0)));
        }
    }

    private final List<String> lines;
    private final Listing listing;

    private LayerTable(String text, Listing listing) {
        lines = new ArrayList<>(List.of(text.split("\n", -1)));
        this.listing = listing;
    }

    /** Rewrites each row as its pair of wires. Returns the text as it is unless it is such a table. */
    static String asPairs(String text, Listing listing) {
        LayerTable table = new LayerTable(text, listing);
        return table.rewritePlain() || table.rewriteUnderHeading() || table.rewriteBare()
                ? String.join("\n", table.lines)
                : text;
    }

    /** Rows of three whole numbers and nothing else may have any mixture of delimiters. */
    private boolean rewritePlain() {
        List<Row> rows = new ArrayList<>();
        Row heading = new Row(-1, List.of());
        for (int line = 0; line < lines.size(); line++) {
            Row row = new Row(line, Cells.words(lines.get(line)));
            if (Cells.ERROR.matcher(lines.get(line)).find()) {
                return false;
            } else if (row.cells().size() == 3 && row.numbers() == 3) {
                rows.add(row);
            } else if (row.startsWithDigit() || row.numbers() >= 3) {
                return false;
            } else if (rows.isEmpty() && !layerColumns(row).isEmpty()) {
                heading = row;
            }
        }
        if (rows.size() > 1 && heading.cells().size() == 3) {
            rewrite(heading, layerColumns(heading).get(0), rows);
            return true;
        }
        return !fitsHeading(heading, rows) && rewriteCounted(rows);
    }

    /** Whether the heading's delimiter cuts the rows into their numbers and into its columns, whose names then count. */
    private boolean fitsHeading(Row heading, List<Row> rows) {
        if (heading.line() < 0) {
            return false;
        }
        char delimiter = Cells.delimiterOf(lines.get(heading.line()));
        int columns = row(heading.line()).cells().size();
        return rows.stream()
                .map(row -> new Row(row.line(), Cells.of(lines.get(row.line()), delimiter)))
                .allMatch(row -> row.numbers() == 3 && row.cells().size() == columns);
    }

    /** The heading is the last line before the first row that has a column for the layer. */
    private boolean rewriteUnderHeading() {
        int firstRow = IntStream.range(0, lines.size())
                .filter(line -> row(line).isData())
                .findFirst()
                .orElse(0);
        for (int line = firstRow - 1; line >= 0; line--) {
            Row heading = row(line);
            List<Integer> layers = layerColumns(heading);
            if (!layers.isEmpty() && heading.numbers() == 0) {
                char delimiter = Cells.delimiterOf(lines.get(line));
                List<Row> rows = IntStream.range(firstRow, lines.size())
                        .mapToObj(i -> new Row(i, Cells.of(lines.get(i), delimiter)))
                        .filter(Row::isData)
                        .toList();
                if (!rows.isEmpty() && isHeading(heading, delimiter, rows.get(0))) {
                    rewrite(heading, layers.get(0), rows);
                    return true;
                }
                return false;
            }
        }
        return false;
    }

    /** Tells a heading from a sentence about layers, above rows of two wires. */
    private static boolean isHeading(Row heading, char delimiter, Row first) {
        List<String> names =
                heading.cells().stream().filter(name -> !name.isEmpty()).toList();
        if (delimiter == Cells.BLANKS) {
            return (first.numbers() >= 3 && names.size() == first.cells().size())
                    || names.stream().filter(WIRE.asMatchPredicate()).count()
                            >= Math.max(1, Math.min(2, names.size() - 1));
        }
        return names.size() >= 2 && (first.numbers() >= 3 || names.stream().noneMatch(name -> name.contains(" ")));
    }

    private void rewrite(Row heading, int layer, List<Row> rows) {
        List<Integer> wires = wireColumns(heading, layer, rows);
        for (Row row : rows) {
            for (int column : List.of(layer, wires.get(0), wires.get(1))) {
                if (row.number(column) < 0) {
                    String cell = row.cell(column);
                    throw error(
                            row,
                            cell,
                            "the column " + BadInputException.quote(heading.cell(column))
                                    + (cell.isEmpty() ? " is empty" : " has " + BadInputException.quote(cell))
                                    + " in this row, but needs a whole number");
                }
            }
            if (IntStream.range(heading.cells().size(), row.cells().size())
                    .anyMatch(column -> row.number(column) >= 0)) {
                throw error(row, "", "this row has more numbers than the heading has columns");
            }
        }
        boolean swaps = HIGH_FIRST
                .matcher(heading.cell(wires.get(0)) + " " + heading.cell(wires.get(1)))
                .matches();
        lines.set(heading.line(), "heading");
        writePairs(rows, layer, wires.get(swaps ? 1 : 0), wires.get(swaps ? 0 : 1));
    }

    /** The two columns that are named as wires, or else the only two others that mostly hold numbers. */
    private List<Integer> wireColumns(Row heading, int layer, List<Row> rows) {
        List<Integer> named = columns(
                heading,
                column -> column != layer && WIRE.matcher(heading.cell(column)).matches());
        List<Integer> numeric = columns(
                heading,
                column -> column != layer
                        && !heading.cell(column).isEmpty()
                        && 2
                                        * rows.stream()
                                                .filter(row -> row.number(column) >= 0)
                                                .count()
                                >= rows.size());
        if (named.size() == 2 || numeric.size() == 2) {
            return named.size() == 2 ? named : numeric;
        }
        throw error(
                heading,
                "",
                numeric.size() < 2
                        ? "a column is missing: beside the layer, the table needs two columns of wire numbers, such as i and j"
                        : "more than two columns could be the wires; name those two i and j");
    }

    /** Without a heading, each row has three numbers and nothing else. They may have a decimal comma. */
    private boolean rewriteBare() {
        List<Row> rows = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            Row row = new Row(
                    line,
                    row(line).cells().stream().filter(cell -> !cell.isEmpty()).toList());
            if (row.cells().size() == 3 && row.numbers() == 3) {
                rows.add(row);
            } else if (row.startsWithDigit()) {
                return false;
            }
        }
        return rewriteCounted(rows);
    }

    /** Takes the first or the last column for the layer, if it counts up. */
    private boolean rewriteCounted(List<Row> rows) {
        int layer = rows.size() < 2 ? -1 : countsUp(rows, 0) ? 0 : countsUp(rows, 2) ? 2 : -1;
        if (layer >= 0) {
            writePairs(rows, layer, layer == 0 ? 1 : 0, layer == 0 ? 2 : 1);
        }
        return layer >= 0;
    }

    /** Whether a column starts at 0 or 1, and rises by at most one from row to row. */
    private static boolean countsUp(List<Row> rows, int column) {
        return rows.get(0).number(column) <= 1
                && IntStream.range(1, rows.size())
                        .map(row ->
                                rows.get(row).number(column) - rows.get(row - 1).number(column))
                        .allMatch(step -> step == 0 || step == 1);
    }

    private void writePairs(List<Row> rows, int layer, int low, int high) {
        List<Row> byLayer = rows.stream()
                .sorted(Comparator.comparingInt(row -> row.number(layer)))
                .toList();
        for (int i = 0; i < rows.size(); i++) {
            lines.set(
                    rows.get(i).line(),
                    byLayer.get(i).number(low) + " " + byLayer.get(i).number(high));
        }
    }

    /** A line, cut at its own delimiter. */
    private Row row(int line) {
        return new Row(line, Cells.of(lines.get(line), Cells.delimiterOf(lines.get(line))));
    }

    private static List<Integer> layerColumns(Row heading) {
        return columns(heading, column -> LAYER.matcher(heading.cell(column)).matches());
    }

    private static List<Integer> columns(Row heading, IntPredicate wanted) {
        return IntStream.range(0, heading.cells().size()).filter(wanted).boxed().toList();
    }

    private BadInputException error(Row row, String cell, String problem) {
        return listing.error(
                new Listing.Place(
                        row.line() + 1, Math.max(0, lines.get(row.line()).indexOf(cell)) + 1),
                problem);
    }
}
