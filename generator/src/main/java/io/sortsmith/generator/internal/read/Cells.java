package io.sortsmith.generator.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a line of a table into cells, as a spreadsheet writes them or a person types them. */
final class Cells {
    /** What a spreadsheet shows in place of a number, such as {@code #N/A} or {@code #REF!}. It starts no comment. */
    static final Pattern ERROR =
            Pattern.compile("#(?:N/?[AVBD]\\b|[A-Z]{2,12}+(?:/0)?+[!?]|#{2,40}+(?=\"?[,;\\t|] ?\"?\\d))");

    /** Any run of blanks separates the cells of a line that has no other delimiter. */
    static final char BLANKS = ' ';

    private static final Pattern DECIMAL = Pattern.compile("\\d{1,6}(?:[.,]\\d{1,20})?(?:[eE]\\+?0?[0-2])?");

    private static final Pattern GAP = Pattern.compile("[\\s,;|\"']++");

    private Cells() {}

    /** The words before any comment, between delimiters of any kind. */
    static List<String> words(String line) {
        return GAP.splitAsStream(line.replaceFirst("#.*", ""))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** A comment, and what stands in quotes, may hold any delimiter. */
    static char delimiterOf(String line) {
        String bare = line.replaceAll("\"[^\"]*+\"| #.*", "");
        return (char) "\t;|,"
                .chars()
                .filter(c -> bare.strip().indexOf(c) >= 0)
                .findFirst()
                .orElse(BLANKS);
    }

    /** The cells before any comment, without their quotes and the blanks around them. */
    static List<String> of(String line, char delimiter) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        Matcher error = ERROR.matcher(line);
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"') {
                quoted = !quoted;
            } else if (!quoted && (c == delimiter || (delimiter == BLANKS && c == '\t'))) {
                cells.add(cell.toString());
                cell.setLength(0);
            } else if (!quoted
                    && c == '#'
                    && (cell.isEmpty() || cell.charAt(0) != '#')
                    && !error.region(i, line.length()).lookingAt()) {
                break;
            } else {
                cell.append(c);
            }
        }
        cells.add(cell.toString());
        return cells.stream()
                .map(text -> text.replace('\'', ' ').strip())
                .filter(text -> delimiter != BLANKS || !text.isEmpty())
                .toList();
    }

    /** The whole number in a cell, which may be written as {@code 1.0} or {@code 1E+00}; or -1. */
    static int number(String cell) {
        double number = DECIMAL.matcher(cell).matches() ? Double.parseDouble(cell.replace(',', '.')) : -1;
        return number == (int) number ? (int) number : -1;
    }
}
