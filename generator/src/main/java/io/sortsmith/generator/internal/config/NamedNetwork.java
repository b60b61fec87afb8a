package io.sortsmith.generator.internal.config;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A network that a user has named, and the job that it is meant to do.
 *
 * @param name the file's name, without its folder
 * @param notes what the reader assumed, for the user to see
 * @param selection the outputs that are wanted, or null if it is to sort
 * @param firstRun for a merger, the length of the first of its two sorted runs; else 0
 */
public record NamedNetwork(
        String name,
        Network network,
        List<String> notes,
        @Nullable Selection selection,
        int firstRun) {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,4})(?:(?:-|\\.\\.)(\\d{1,4}))?");

    private static final Pattern RUNS = Pattern.compile("\\s*(\\d{1,4})\\s*\\+\\s*(\\d{1,4})\\s*");

    /** A network that takes any input. */
    public NamedNetwork(String name, Network network, List<String> notes, @Nullable Selection selection) {
        this(name, network, notes, selection, 0);
    }

    public boolean merges() {
        return firstRun > 0;
    }

    /** What the network is meant to do: sort, select or merge. */
    public String verb() {
        return merges() ? "merge" : selection == null ? "sort" : "select";
    }

    /** Takes {@code median}, or ranks such as {@code 0-3} or {@code 4,8}. Null changes nothing. */
    public NamedNetwork selecting(@Nullable String wanted) {
        if (wanted == null) {
            return this;
        }
        if (merges()) {
            throw BadInputException.of("select", wanted, name + " is a merger, which selects nothing");
        }
        if (wanted.strip().equalsIgnoreCase("median")) {
            return new NamedNetwork(name, network, notes, Selection.median(network.wires()));
        }
        List<Integer> ranks = new ArrayList<>();
        for (String item : wanted.strip()
                .replaceAll("\\s*(-|\\.\\.)\\s*", "-")
                .replaceFirst(",$", "")
                .split("[\\s,]+", -1)) {
            Matcher range = RANGE.matcher(item);
            int first = range.matches() ? Integer.parseInt(range.group(1)) : -1;
            int last = first < 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first < 0 || last < first || last >= network.wires()) {
                throw BadInputException.of(
                        "select",
                        wanted,
                        "allowed are median, and for " + name + " ranks from 0 to " + (network.wires() - 1)
                                + ", such as 0-1 or 0,2");
            }
            IntStream.rangeClosed(first, last).forEach(ranks::add);
        }
        return new NamedNetwork(name, network, notes, new Selection(ranks, false));
    }

    /** Takes the lengths of two sorted runs, such as {@code 4+4}. Null changes nothing. */
    public NamedNetwork merging(@Nullable String wanted) {
        if (wanted == null) {
            return this;
        }
        if (selection != null) {
            throw BadInputException.of("merge", wanted, "a network either selects or merges, and " + name + " selects");
        }
        List<Integer> runs = parseRuns(wanted);
        if (runs.isEmpty() || runs.get(0) + runs.get(1) != network.wires()) {
            throw BadInputException.of(
                    "merge",
                    wanted,
                    "allowed are two lengths from 1 up, written A+B, whose sum is the " + network.wires()
                            + " inputs of " + name);
        }
        return new NamedNetwork(name, network, notes, null, runs.get(0));
    }

    /** Returns the two positive numbers of a text such as {@code 4+4}, or an empty list for any other text. */
    public static List<Integer> parseRuns(String text) {
        Matcher runs = RUNS.matcher(text);
        List<Integer> lengths =
                runs.matches() ? List.of(Integer.valueOf(runs.group(1)), Integer.valueOf(runs.group(2))) : List.of();
        return lengths.contains(0) ? List.of() : lengths;
    }

    /** The lengths of a merger's two runs, such as {@code 4+4}. */
    public String runs() {
        return firstRun + "+" + (network.wires() - firstRun);
    }

    /** Without the comparators that the wanted outputs do not depend on. */
    public NamedNetwork pruned() {
        return selection == null ? this : new NamedNetwork(name, selection.prune(network), notes, selection);
    }
}
