package io.sortsmith.generator.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The best networks that have been published. The file {@code known/NOTICE} credits their source. */
public final class KnownNetworks {
    /** The most inputs for which there is a sorter here. */
    public static final int MAX_WIRES = 64;

    private KnownNetworks() {}

    /** Returns the sorter with the fewest comparators. */
    public static Network best(int wires) {
        if (wires < 1 || wires > MAX_WIRES) {
            throw new IllegalArgumentException(
                    "best networks are known for 1 to " + MAX_WIRES + " wires, not " + wires);
        }
        return wires == 1 ? Network.of(1, List.of()) : load("best", wires).orElseThrow();
    }

    /** Returns the sorter with the fewest layers. */
    public static Network shallowest(int wires) {
        return load("shallowest", wires).orElseGet(() -> best(wires));
    }

    /** Returns the smallest network for {@link Selection#median}, for the sizes that have a published one here. */
    public static Optional<Network> median(int wires) {
        return load("median", wires);
    }

    private static Optional<Network> load(String kind, int wires) {
        try (InputStream in = KnownNetworks.class.getResourceAsStream("known/" + kind + "/" + wires + ".pairs")) {
            if (in == null) {
                return Optional.empty();
            }
            List<Comparator> comparators = Pattern.compile("(\\d+):(\\d+)")
                    .matcher(new String(in.readAllBytes(), UTF_8))
                    .results()
                    .map(pair -> new Comparator(Integer.parseInt(pair.group(1)), Integer.parseInt(pair.group(2))))
                    .toList();
            return Optional.of(Network.of(wires, comparators));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
