package io.sortsmith.generator.internal.read;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.NamedNetwork;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Untangler;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a parser has found, with the place of each part, and the checks that all notations share. */
final class Listing {
    record Place(int line, int column) {}

    private record Pair(int first, int second, Place place) {}

    private record Count(int value, Place place) {}

    private final String name;
    private final Conditionals conditionals;
    private final List<Pair> pairs = new ArrayList<>();
    private final Map<String, Count> counts = new HashMap<>();
    private Place lastError = new Place(0, 0);

    Listing(String name, Conditionals conditionals) {
        this.name = name;
        this.conditionals = conditionals;
    }

    void add(int first, int second, Place place) {
        if (first == second) {
            throw error(place, "wire " + first + " is paired with itself");
        }
        String condition = pairs.isEmpty()
                ? null
                : conditionals.between(pairs.get(0).place().line(), place.line());
        if (condition != null) {
            throw error(
                    place,
                    "some comparators count only under " + condition + "; delete that line, or those comparators");
        }
        pairs.add(new Pair(first, second, place));
    }

    /** An empty listing, for another reading of the same text. */
    Listing fresh() {
        return new Listing(name, conditionals);
    }

    /** Notes N, L or D. */
    void declare(String field, int value, Place place) {
        counts.put(field, new Count(value, place));
    }

    /** Reads digits, perhaps with a sign, as a wire number or a count. */
    int number(String digits, Place place) {
        if (!digits.matches("\\d{1,9}")) {
            throw error(place, BadInputException.quote(digits) + " is not a whole number from 0 to 999999999");
        }
        return Integer.parseInt(digits);
    }

    NamedNetwork toNetwork() {
        Count declared = counts.get("N");
        if (pairs.isEmpty() && declared == null) {
            throw error(
                    "no comparators; expected SorterHunter JSON, lines such as 0:1,2:3 or a list such as [(0,1),(2,3)]");
        }
        if (declared != null && (declared.value() < 1 || declared.value() > Network.MAX_WIRES)) {
            throw error(
                    declared.place(),
                    "N is " + declared.value() + ", but the limit is 1 to " + Network.MAX_WIRES + " wires");
        }
        int base =
                pairs.isEmpty() || pairs.stream().anyMatch(pair -> Math.min(pair.first(), pair.second()) == 0) ? 0 : 1;
        int wires = declared == null ? 0 : declared.value();
        for (Pair pair : pairs) {
            int highest = Math.max(pair.first(), pair.second());
            if (highest - base >= (declared == null ? Network.MAX_WIRES : wires)) {
                throw error(
                        pair.place(),
                        "wire " + highest
                                + (declared == null
                                        ? " is beyond the limit of " + Network.MAX_WIRES + " wires"
                                        : " does not exist, as N is " + wires));
            }
            wires = Math.max(wires, highest - base + 1);
        }
        Untangler untangler = new Untangler(wires);
        pairs.forEach(pair -> untangler.add(pair.first() - base, pair.second() - base));
        Network network = untangler.network();
        checkCount("L", network.size(), "comparators");
        checkCount("D", network.layers().size(), "layers");
        List<String> notes = new ArrayList<>();
        Stream.ofNullable(conditionals.note()).forEach(notes::add);
        if (base == 1) {
            notes.add("wire 0 is never used, so the wires are read as 1-based and shown from 0");
        }
        pairs.stream()
                .filter(pair -> pair.first() > pair.second())
                .findFirst()
                .ifPresent(pair -> notes.add(describeUntangling(pair, untangler.outputs())));
        return new NamedNetwork(name, network, notes, null);
    }

    private static String describeUntangling(Pair reversed, List<Integer> outputs) {
        boolean inOrder = IntStream.range(0, outputs.size()).allMatch(wire -> outputs.get(wire) == wire);
        return "reversed pairs such as " + reversed.first() + ":" + reversed.second() + " on line "
                + reversed.place().line()
                + " are read as sending the minimum to their first wire, and the network is untangled into ascending form"
                + (inOrder
                        ? ""
                        : "; as written, its outputs come in another order: they are the untangled wires "
                                + BadInputException.quote(outputs.toString().replaceAll("[\\[\\],]", "")));
    }

    /** Whether this reading failed on a later line than another. */
    boolean failedAfter(Listing other) {
        return lastError.line() > other.lastError.line();
    }

    BadInputException error(Place place, String problem) {
        lastError = place;
        return error("line " + place.line() + ", column " + place.column() + ": " + problem);
    }

    BadInputException error(String problem) {
        return new BadInputException(name + ": " + problem + ".");
    }

    private void checkCount(String field, int actual, String things) {
        Count count = counts.get(field);
        if (count != null && count.value() != actual) {
            throw error(count.place(), field + " is " + count.value() + ", but the list has " + actual + " " + things);
        }
    }
}
