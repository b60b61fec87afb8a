package io.sortsmith.generator.internal.read;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text from which what has been understood is blanked out, so that every character keeps its line and column. */
final class PastedText {
    private static final Pattern MARKUP =
            Pattern.compile("</?+[a-z][a-z0-9]{0,9}+(?: [a-z]++=[^<>\\n]{0,200}+)?+ ?+/?+>|&\\w{1,8}+;");

    /** A spreadsheet's error before another cell. As a comment it would hide the rest of its row. */
    static final Pattern FAILED_CELL = Pattern.compile(Cells.ERROR.pattern() + "(?=\"?[,;\\t| ] ?\"?[#\\d])");

    private final String original;
    private final char[] text;
    private final int[] lineStarts;

    /** Starts without comments and HTML tags. */
    PastedText(String original) {
        this.original = original;
        text = original.toCharArray();
        lineStarts = IntStream.rangeClosed(0, text.length)
                .filter(i -> i == 0 || text[i - 1] == '\n')
                .toArray();
        blankComments();
        take(MARKUP, tag -> {});
        // The rows of an HTML table may share a line.
        for (Matcher row = Pattern.compile("</tr>|<br").matcher(original); row.find(); ) {
            text[row.start()] = '/';
        }
    }

    /** Shows each match to the action, and blanks it. */
    void take(Pattern pattern, Consumer<MatchResult> action) {
        for (Matcher matcher = pattern.matcher(toString()); matcher.find(); ) {
            action.accept(matcher);
            blank(matcher.start(), matcher.end());
        }
    }

    void blank(int from, int to) {
        for (int i = from; i < to; i++) {
            text[i] = text[i] == '\n' ? '\n' : ' ';
        }
    }

    int lines() {
        return lineStarts.length;
    }

    /** Lines count from 1. */
    int lineStart(int line) {
        return line > lineStarts.length ? text.length : lineStarts[line - 1];
    }

    Listing.Place place(int index) {
        int found = Arrays.binarySearch(lineStarts, index);
        int line = found >= 0 ? found + 1 : -found - 1;
        return new Listing.Place(line, index - lineStarts[line - 1] + 1);
    }

    /** As it was pasted. */
    String excerpt(int from, int to) {
        return original.substring(from, to);
    }

    @Override
    public String toString() {
        return new String(text);
    }

    private void blankComments() {
        boolean blocksEnd = true;
        Matcher failed = FAILED_CELL.matcher(original);
        for (int i = 0; i < text.length; i++) {
            int end = i;
            if (text[i] == '#' && failed.region(i, text.length).lookingAt()) {
                i = failed.end() - 1;
            } else if (blocksEnd && original.startsWith("/*", i)) {
                int close = original.indexOf("*/", i + 2);
                blocksEnd = close >= 0;
                end = blocksEnd ? close + 2 : i;
            } else if (text[i] == '#' || text[i] == '%' || original.startsWith("//", i) || startsDashComment(i)) {
                int close = original.indexOf('\n', i);
                end = close < 0 ? text.length : close;
            }
            blank(i, end);
            i = Math.max(i, end - 1);
        }
    }

    /** As in Lua or VHDL, but not as in {@code 0 -- 1}. */
    private boolean startsDashComment(int at) {
        return original.startsWith("-- ", at)
                && (at == 0 || text[at - 1] != '-')
                && at + 3 < text.length
                && Character.isLetter(text[at + 3]);
    }
}
