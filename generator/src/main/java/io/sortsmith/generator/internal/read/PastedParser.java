package io.sortsmith.generator.internal.read;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.NamedNetwork;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds pairs of wire numbers in whatever surrounds them. Words are skipped, but no number is: each must be half of a
 * pair, a label, an array's dimension or a size that the network turns out to have. Every pattern looks only a bounded
 * way from where it starts, so the time is linear.
 */
final class PastedParser {
    private static final Pattern FOREIGN_DIGIT = Pattern.compile("[\\p{N}&&[^0-9]]");
    private static final Pattern CAPTION =
            Pattern.compile("(?i)\\b(?:fig\\.?|figure|table|listing) ?\\d{1,3}+(?:\\.\\d{1,3}+)?(?= ?[:.])");

    /** "Layer 2:", or "2." before a pair. */
    private static final Pattern LABEL =
            Pattern.compile("(?im)\\b(?:layer|round|stage|step|level|phase) ?(\\d{1,4}+)(?![,:-]\\d)"
                    + "|^[ \\t>|*]{0,20}+(\\d{1,6}+)[:.)](?=[ \\t]{1,20}+(?:[\\[({<a-z]|\\d{1,4}+[:,-]\\d))");

    /** {@code int a[4]}, {@code pairs[5][2] =} or {@code ; 5]}. */
    private static final Pattern DIMENSIONS = Pattern.compile(
            "\\b(?:int|long|short|char|float|double|unsigned|\\w{1,20}_t|T) {1,3}\\w{1,60}+(?:\\[\\d{0,9}+]){1,2}"
                    + "|(?:\\[\\d{0,9}+]){2}(?= {0,3}[={a-z])|(?<=[)\\]]); ?\\d{1,9}+(?=] {0,3}=)");

    /** {@code a[3]}, {@code &a[i + 3]}, {@code a + 3} or {@code v3}; only the number stays. */
    private static final Pattern ELEMENT =
            Pattern.compile("[&$]?\\b[A-Za-z_]\\w{0,30}+(?:\\[(?:\\w{1,30}+ ?\\+ ?)?(\\d{1,9}+)]"
                    + "| ?\\+ ?(\\d{1,9}+))|[&$]?\\b[A-Za-z]_?(\\d{1,4}+)\\b(?!\\()");

    private static final Pattern NEVER = Pattern.compile("\\bif(?: ?\\( ?(?:0|false) ?\\)| [Ff]alse ?[:{])");
    private static final Pattern COMPARING = Pattern.compile("(?i)\\bif ?\\(|\\bif {1,40}+\\d|(?:min|max)\\(");
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])\\d[\\w.]{0,20}+");
    private static final String WIRE = "(\\d{1,12}+)(?:\\.0|[uUL])?+";

    /** The third group is a gap that no third number may follow. */
    private static final Pattern PAIR = Pattern.compile("(?<![\\w.-])" + WIRE
            + "(?:[ \\t]{0,40}+(:|<?[-=]{1,2}>?|[\u2013\u2014\u2192\u2194]"
            + "|to|and|with|}\\{|[,;|&]\\s{0,40}+|\"[,;]\")[ \\t]{0,40}+|([ \\t]{1,40}+))" + WIRE + "(?!\\w|\\.\\d)");

    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
    private static final int LONGEST_GAP = 40;

    /** Pairs of one network have one style. */
    private record Found(int first, int second, int start, int end, String style) {}

    private final PastedText text;
    private final Listing listing;
    private final List<Found> found = new ArrayList<>();
    private final BitSet pairLines = new BitSet();

    PastedParser(String pasted, Listing listing) {
        text = new PastedText(pasted);
        this.listing = listing;
    }

    NamedNetwork parse() {
        text.take(FOREIGN_DIGIT, digit -> {
            throw listing.error(text.place(digit.start()), "only the digits 0 to 9 are read");
        });
        text.take(PastedText.FAILED_CELL, cell -> {
            throw listing.error(
                    text.place(cell.start()),
                    BadInputException.quote(cell.group()) + " is a spreadsheet's error, where a number should be");
        });
        text.take(NEVER, condition -> {
            throw listing.error(text.place(condition.start()), "the code under this condition never runs; delete it");
        });
        text.take(CAPTION, caption -> {});
        takeLabels();
        StatedSizes sizes = new StatedSizes(text);
        text.take(DIMENSIONS, dimensions -> {});
        keepOnlyIndexes();
        takeComparisons();
        takePairs();
        text.take(NUMBER, number -> {
            throw listing.error(
                    text.place(number.start()),
                    BadInputException.quote(number.group())
                            + " is not one of just two wire numbers, nor a label or a stated size; remove it or put it"
                            + " behind a #");
        });
        found.sort(java.util.Comparator.comparingInt(Found::start));
        found.forEach(pair -> pairLines.set(text.place(pair.start()).line()));
        checkOneStyle();
        checkNoHeading();
        found.forEach(pair -> listing.add(pair.first(), pair.second(), text.place(pair.start())));
        NamedNetwork read = listing.toNetwork();
        sizes.check(read.network(), pairLines.cardinality(), listing);
        List<String> notes = new ArrayList<>(List.of(describe(!sizes.isEmpty())));
        notes.addAll(read.notes());
        return new NamedNetwork(read.name(), read.network(), notes, null);
    }

    private void takeLabels() {
        int[] last = {-1};
        text.take(LABEL, label -> {
            int number = Integer.parseInt(label.group(label.group(1) != null ? 1 : 2));
            if (last[0] < 0 ? number > 1 : number != last[0] + 1) {
                throw listing.error(
                        text.place(label.start()),
                        number + " looks like a label, but the labels do not count up to it");
            }
            last[0] = number;
        });
    }

    private void keepOnlyIndexes() {
        for (Matcher element = ELEMENT.matcher(text.toString()); element.find(); ) {
            int group = element.group(1) != null ? 1 : element.group(2) != null ? 2 : 3;
            text.blank(element.start(), element.start(group));
            text.blank(element.end(group), element.end());
        }
    }

    /** Code that compares two elements and then moves them names each more than once, perhaps on several lines. */
    private void takeComparisons() {
        String all = text.toString();
        for (int line = 1; line <= text.lines(); line++) {
            int start = text.lineStart(line);
            String code = all.substring(start, text.lineStart(line + 1));
            boolean compares = COMPARING.matcher(code).find();
            if (!compares && found.isEmpty()) {
                continue;
            }
            TreeSet<String> names = new TreeSet<>();
            NUMBER.matcher(code).results().forEach(number -> names.add(number.group()));
            if (names.isEmpty() || !names.stream().allMatch(name -> name.matches("\\d{1,9}"))) {
                continue;
            }
            List<Integer> wires = names.stream().map(Integer::valueOf).sorted().toList();
            Found last = found.isEmpty() ? null : found.get(found.size() - 1);
            boolean continues =
                    last != null && List.of(last.first(), last.second()).containsAll(wires);
            if (!continues && compares && wires.size() == 2) {
                found.add(new Found(
                        wires.get(0),
                        wires.get(1),
                        start,
                        start + code.stripTrailing().length(),
                        "if"));
            } else if (!continues) {
                continue;
            }
            NUMBER.matcher(code).results().forEach(number -> text.blank(start + number.start(), start + number.end()));
        }
    }

    private void takePairs() {
        String all = text.toString();
        Brackets brackets = new Brackets(text, listing);
        text.take(PAIR, pair -> {
            String separator = pair.group(2) == null ? "" : pair.group(2).strip();
            Listing.Place place = text.place(pair.start());
            if (isFollowedByNumber(all, pair.end(), separator)) {
                throw listing.error(place, "there are more than two numbers in this group");
            }
            found.add(new Found(
                    listing.number(pair.group(1), place),
                    listing.number(pair.group(4), place),
                    pair.start(),
                    pair.end(),
                    brackets.callAt(pair.start()) + " " + separator));
        });
        brackets.checkAllClosed();
    }

    /** Whether what separates the pair's numbers also leads to a third one on the line. */
    private static boolean isFollowedByNumber(String all, int end, String separator) {
        int next = skipBlanks(all, end);
        if (!all.startsWith(separator, next)) {
            return false;
        }
        next = skipBlanks(all, next + separator.length());
        return next < all.length() && Character.isDigit(all.charAt(next));
    }

    private static int skipBlanks(String all, int from) {
        int at = from;
        while (at < Math.min(all.length(), from + LONGEST_GAP) && (all.charAt(at) == ' ' || all.charAt(at) == '\t')) {
            at++;
        }
        return at;
    }

    private void checkOneStyle() {
        for (Found pair : found) {
            if (!pair.style().equals(found.get(0).style())) {
                throw listing.error(
                        text.place(pair.start()),
                        quote(pair) + " is written differently from " + quote(found.get(0)) + " on line "
                                + text.place(found.get(0).start()).line() + ", so one may be no comparator");
            }
        }
    }

    /** Two numbers amid words, or a first row that counts the others, are more likely a heading than a pair. */
    private void checkNoHeading() {
        if (pairLines.cardinality() < 2) {
            return;
        }
        String rest = text.toString();
        int[] pairsOnLine = new int[text.lines() + 1];
        found.forEach(pair -> pairsOnLine[text.place(pair.start()).line()]++);
        BitSet wordy = new BitSet();
        pairLines.stream().forEach(line -> {
            String words = rest.substring(text.lineStart(line), text.lineStart(line + 1));
            wordy.set(
                    line, WORD.matcher(words.substring(words.indexOf('=') + 1)).find());
        });
        boolean mostlyBare = 2 * wordy.cardinality() <= pairLines.cardinality();
        int highest = found.stream().skip(1).mapToInt(Found::second).max().orElseThrow();
        for (Found pair : found) {
            int line = text.place(pair.start()).line();
            boolean counts = (pair.equals(found.get(0)) && pair.second() == found.size() - 1 && pair.first() >= highest)
                    || (pair.equals(found.get(0))
                            && pair.first()
                                    > Math.max(
                                            highest,
                                            found.stream()
                                                    .skip(1)
                                                    .mapToInt(Found::first)
                                                    .max()
                                                    .orElseThrow()));
            if (pairsOnLine[line] == 1 && (counts || (mostlyBare && wordy.get(line)))) {
                throw listing.error(
                        text.place(pair.start()),
                        quote(pair) + " could be a comparator or part of a heading; if it is none, put a # before it");
            }
        }
    }

    private String describe(boolean sizesStated) {
        int skipped = 0;
        for (int line = 1; line <= text.lines(); line++) {
            boolean blank =
                    text.excerpt(text.lineStart(line), text.lineStart(line + 1)).isBlank();
            skipped += blank || pairLines.get(line) ? 0 : 1;
        }
        Found first = found.get(0);
        int firstLine = pairLines.nextSetBit(0);
        int lastLine = pairLines.length() - 1;
        return "read " + found.size() + (first.style().equals("if") ? " comparisons, each as ascending," : " pairs")
                + " such as " + quote(first)
                + (firstLine == lastLine ? " on line " + firstLine : " on lines " + firstLine + " to " + lastLine)
                + "; skipped the text around them"
                + (skipped == 0 ? "" : " and " + skipped + (skipped == 1 ? " other line" : " other lines"))
                + (sizesStated ? "; the stated sizes agree" : "");
    }

    private String quote(Found pair) {
        return BadInputException.quote(text.excerpt(pair.start(), pair.end()).strip());
    }
}
