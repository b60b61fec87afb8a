package io.sortsmith.generator.internal.read;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.NamedNetwork;
import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.KnownNetworks;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Networks;
import io.sortsmith.generator.network.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Networks that are named by a family and a size, such as {@code median:9}. */
public final class Families {
    /** For help texts. */
    public static final String ALL =
            "bitonic:N, odd-even:N, merge-exchange:N, pairwise:N, bose-nelson:N, best:N, shallowest:N, median:N and merge:A+B";

    private static final Pattern NAME = Pattern.compile(
            "(bitonic|odd-?even|merge-?exchange|pairwise|bose-?nelson|best|shallowest|median|merge):(.*)",
            Pattern.CASE_INSENSITIVE);

    /** The most windows of a larger sorter that are tried for a median. */
    private static final int MOST_WINDOWS = 32;

    /** What is left of larger records after pruning takes long to prove. */
    private static final int LARGEST_PRUNED_RECORD = 32;

    private Families() {}

    /** Returns null if the name is no family's. */
    public static @Nullable NamedNetwork named(String name) {
        Matcher family = NAME.matcher(name);
        if (!family.matches()) {
            return null;
        }
        String kind = family.group(1).toLowerCase(Locale.ROOT).replace("-", "");
        if (kind.equals("merge")) {
            return merger(name, family.group(2));
        }
        int most = kind.matches("best|shallowest") ? KnownNetworks.MAX_WIRES : Network.MAX_WIRES;
        int wires = family.group(2).matches("\\d{1,4}") ? Integer.parseInt(family.group(2)) : 0;
        if (wires < 1 || wires > most) {
            throw BadInputException.of("network", name, "allowed are sizes from 1 to " + most);
        }
        Network network = switch (kind) {
            case "bitonic" -> Networks.bitonic(wires);
            case "oddeven" -> Networks.oddEven(wires);
            case "mergeexchange" -> Networks.mergeExchange(wires);
            case "pairwise" -> Networks.pairwise(wires);
            case "bosenelson" -> Networks.boseNelson(wires);
            case "best" -> KnownNetworks.best(wires);
            case "shallowest" -> KnownNetworks.shallowest(wires);
            default -> KnownNetworks.median(wires).orElseGet(() -> median(wires));
        };
        return new NamedNetwork(name, network, List.of(), kind.equals("median") ? Selection.median(wires) : null);
    }

    /** Whether a name is that of a published network, or of one that may be cut from such a network. */
    public static boolean isPublished(String name) {
        Matcher family = NAME.matcher(name);
        if (!family.matches() || !family.group(2).matches("\\d{1,4}")) {
            return false;
        }
        int wires = Integer.parseInt(family.group(2));
        return switch (family.group(1).toLowerCase(Locale.ROOT)) {
            case "best", "shallowest" -> true;
            case "median" ->
                wires <= LARGEST_PRUNED_RECORD || KnownNetworks.median(wires).isPresent();
            default -> false;
        };
    }

    private static NamedNetwork merger(String name, String sizes) {
        List<Integer> runs = NamedNetwork.parseRuns(sizes);
        if (runs.isEmpty() || runs.get(0) + runs.get(1) > Network.MAX_WIRES) {
            throw BadInputException.of(
                    "network",
                    name,
                    "allowed are two sizes from 1 up, with a sum of at most " + Network.MAX_WIRES
                            + ", such as merge:8+8");
        }
        return new NamedNetwork(name, Networks.merger(runs.get(0), runs.get(1)), List.of(), null, runs.get(0));
    }

    /** Any neighbouring wires of a sorter are a sorter. This is the window that prunes to the fewest comparators. */
    private static Network median(int wires) {
        int whole = Math.max(1, 2 * Integer.highestOneBit(wires - 1));
        List<Network> sorters = new ArrayList<>(List.of(Networks.oddEven(whole)));
        if (whole <= LARGEST_PRUNED_RECORD) {
            sorters.addAll(List.of(KnownNetworks.best(whole), KnownNetworks.best(wires), Networks.pairwise(whole)));
        }
        return sorters.stream()
                .flatMap(sorter -> IntStream.rangeClosed(0, Math.min(MOST_WINDOWS, sorter.wires() - wires))
                        .mapToObj(first -> window(sorter, first, wires)))
                .map(Selection.median(wires)::prune)
                .min(java.util.Comparator.comparingInt(Network::size))
                .orElseThrow();
    }

    private static Network window(Network sorter, int first, int wires) {
        return Network.of(
                wires,
                sorter.comparators().stream()
                        .filter(c -> c.low() >= first && c.high() < first + wires)
                        .map(c -> new Comparator(c.low() - first, c.high() - first))
                        .toList());
    }
}
