package io.sortsmith.generator.internal.read;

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
 * A network as it was read.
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

    /** Without the comparators that the wanted outputs do not depend on. */
    public NamedNetwork pruned() {
        return selection == null ? this : new NamedNetwork(name, selection.prune(network), notes, selection);
    }
}
