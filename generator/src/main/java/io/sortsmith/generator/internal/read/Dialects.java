package io.sortsmith.generator.internal.read;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.NamedNetwork;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognises forms of a network that hold numbers which are no wires, and blanks those out for the general parser.
 * Every character keeps its line and column.
 */
final class Dialects {
    private static final Pattern PYTHON =
            Pattern.compile("\"[^\"\\n]*+\"|'[^'\\n]*+'|(?:#|//)[^\\n]*+|[()]|\\b(?:True|False|None)\\b");

    /** The title and the remarks in the output of the format {@code steps}, for a network without vectors. */
    private static final Pattern OWN_STEPS =
            Pattern.compile("\\A[^\\n]*+(?=\\nstep 1: (?:min and max of )?\\d)|min and max of|\\((?:min|max) only\\)");

    /** A line that declares a function in C, Java, Rust, Go, Python or JavaScript. */
    private static final Pattern SIGNATURE = Pattern.compile(
            "(?m)^[ \\t]{0,20}+(?:[a-z]{1,10}+ ){0,4}?(?:fn|def|func|function|fun|void) \\w{1,60}+(?:<[^>\\n]{0,80}+>)? ?\\([^()\\n]{0,200}+\\)");

    private static final Pattern HEADING =
            Pattern.compile("\\A(?:\\s*+#[^\\n]*+){0,50}\\s*+(\\d{1,4}+)(?:[ ,\\t]++(\\d{1,6}+))?[ \\t]*+(?=\\n)");
    /** A line of free text behind a word that says so. One that holds nothing but pairs is left to the parser. */
    private static final Pattern REMARK = Pattern.compile(
            "(?im)^[ \\t*]{0,20}+(?:comment|note|remark|description|title|name|author|source|origin|reference|date)s? ?:"
                    + "(?![^\\p{L}\\n]{0,20}?\\d ?[,:] ?\\d[^\\p{L}\\n]*+$)[^\\n]*+");

    /** The statement in which a median function returns its result. One that calls a function may still compare. */
    private static final Pattern RETURN =
            Pattern.compile("\\breturn\\b(?![^;\\n]{0,200}?(?:\\w\\(|[<>?,]))(?=[^;\\n]{0,200}?\\w\\[)[^;\\n]{0,200}+");

    private Dialects() {}

    /** SorterHunter prints its finds as Python literals, with tuples and capitalised constants. */
    static String pythonToJson(String text) {
        return PYTHON.matcher(text).replaceAll(match -> switch (match.group()) {
            case "(" -> "[";
            case ")" -> "]";
            case "True", "False" -> match.group().toLowerCase(Locale.ROOT);
            case "None" -> "null";
            default -> Matcher.quoteReplacement(match.group());
        });
    }

    static NamedNetwork parse(String pasted, Listing listing) {
        String text = blank(blank(blank(pasted, SIGNATURE), REMARK), RETURN);
        if (text.contains("\nstep 1: ")) {
            text = blank(text, OWN_STEPS);
        }
        text = LayerTable.asPairs(text, listing);
        Matcher heading = HEADING.matcher(text);
        if (heading.lookingAt()) {
            NamedNetwork read = underHeading(heading, text, listing);
            if (read != null) {
                return read;
            }
        }
        return new PastedParser(text, listing).parse();
    }

    /** Returns null if the first line does not give the inputs, or the inputs and the size, of what follows. */
    private static @Nullable NamedNetwork underHeading(Matcher heading, String text, Listing listing) {
        NamedNetwork read;
        try {
            read = new PastedParser(
                            text.substring(0, heading.start(1))
                                    + " ".repeat(heading.end() - heading.start(1))
                                    + text.substring(heading.end()),
                            listing.fresh())
                    .parse();
        } catch (BadInputException e) {
            return null;
        }
        boolean statesSize = heading.group(2) != null;
        if (read.network().wires() != Integer.parseInt(heading.group(1))
                || (statesSize && read.network().size() != Integer.parseInt(heading.group(2)))) {
            return null;
        }
        List<String> notes = new ArrayList<>(read.notes());
        notes.add("the first line is read as the number of inputs"
                + (statesSize ? " and the number of comparators" : ""));
        return new NamedNetwork(read.name(), read.network(), notes, null);
    }

    private static String blank(String text, Pattern pattern) {
        return pattern.matcher(text)
                .replaceAll(match -> " ".repeat(match.group().length()));
    }
}
