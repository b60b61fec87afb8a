package io.sortsmith.generator.internal.read;

import io.sortsmith.generator.network.Network;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the format {@code steps} of a vector program, by running its steps on wire numbers. */
final class StepsParser {
    private static final String LIST = "([\\d ]{1,800}+)";
    private static final Pattern PLACEMENT = Pattern.compile("loaded as the wires ([\\d ]++)");
    private static final Pattern STEP =
            Pattern.compile(" *+step \\d++: (?:(permute|exchange within) v(\\d{1,2}) ++indexes " + LIST
                    + "(?:mask 0x(\\p{XDigit}{1,16}))?"
                    + "|two-source permute of v(\\d{1,2}) and v(\\d{1,2}) ++indexes " + LIST + "and " + LIST
                    + "(?:\\(or [\\w ]{1,40}+\\))?"
                    + "|(?:min|max) to v(\\d{1,2}), (?:min|max) to v(\\d{1,2}))\\s*+");

    private final Listing listing;
    private final int[] wires = IntStream.range(0, Network.MAX_WIRES).toArray();
    private int lanes;
    private Listing.Place place = new Listing.Place(1, 1);

    private StepsParser(Listing listing) {
        this.listing = listing;
    }

    static boolean recognises(String text) {
        return text.contains("\nLane 0 comes first, and is bit 0 of a mask.");
    }

    static void parse(String text, Listing listing) {
        StepsParser parser = new StepsParser(listing);
        Matcher indexes = Pattern.compile("indexes " + LIST).matcher(text);
        parser.lanes = indexes.find() ? numbers(indexes.group(1)).length : 0;
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            parser.place = new Listing.Place(i + 1, 1);
            try {
                parser.read(lines.get(i));
            } catch (IndexOutOfBoundsException | NumberFormatException e) {
                throw listing.error(parser.place, "this step names a lane or a vector that does not exist");
            }
        }
    }

    private void read(String line) {
        Matcher placement = PLACEMENT.matcher(line);
        Matcher step = STEP.matcher(line);
        if (placement.find()) {
            int[] start = numbers(placement.group(1));
            System.arraycopy(start, 0, wires, 0, start.length);
        } else if (step.matches()) {
            run(step);
        } else if (line.strip().startsWith("step")) {
            throw listing.error(place, "this is not a step as the format steps writes it");
        }
    }

    private void run(Matcher step) {
        IntUnaryOperator start = group -> Integer.parseInt(step.group(group)) * lanes;
        int[] before = wires.clone();
        for (int lane = 0; lane < lanes; lane++) {
            if (step.group(9) != null) {
                compare(start.applyAsInt(9) + lane, start.applyAsInt(10) + lane);
            } else if (step.group(5) != null) {
                for (int side = 0; side < 2; side++) {
                    int source = Objects.checkIndex(numbers(step.group(7 + side))[lane], 2 * lanes);
                    wires[start.applyAsInt(5 + side) + lane] =
                            before[start.applyAsInt(5 + source / lanes) + source % lanes];
                }
            } else if (step.group(4) == null) {
                wires[start.applyAsInt(2) + lane] =
                        before[start.applyAsInt(2) + Objects.checkIndex(numbers(step.group(3))[lane], lanes)];
            } else {
                int partner = Objects.checkIndex(numbers(step.group(3))[lane], lanes);
                if ((Long.parseUnsignedLong(step.group(4), 16) >>> lane & 1) == 1) {
                    compare(start.applyAsInt(2) + partner, start.applyAsInt(2) + lane);
                }
            }
        }
    }

    /** The lower wire goes wherever the minimum does. */
    private void compare(int minimum, int maximum) {
        int low = Math.min(wires[minimum], wires[maximum]);
        wires[maximum] = Math.max(wires[minimum], wires[maximum]);
        wires[minimum] = low;
        listing.add(low, wires[maximum], place);
    }

    private static int[] numbers(String list) {
        return Pattern.compile(" +")
                .splitAsStream(list.strip())
                .mapToInt(Integer::parseInt)
                .toArray();
    }
}
