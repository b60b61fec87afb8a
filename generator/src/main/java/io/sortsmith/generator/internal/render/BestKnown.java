package io.sortsmith.generator.internal.render;

import io.sortsmith.generator.internal.config.NamedNetwork;
import io.sortsmith.generator.internal.read.Families;
import io.sortsmith.generator.network.KnownNetworks;
import io.sortsmith.generator.network.Network;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The fewest comparators and the fewest layers known, as of December 2026. One network need not have both. Where
 * {@link KnownNetworks} holds the record, the figure is counted from it.
 */
final class BestKnown {
    /** Sizes from Jannik Wiest, "New sorting networks for n = 49 to 62", and Bert Dobbelaere's list, without their networks. */
    private static final Map<Integer, Integer> FIGURES_ONLY =
            Map.of(49, 364, 50, 375, 55, 431, 57, 453, 58, 464, 61, 496);

    /** From one input up, SorterHunter's median networks, whose middle pair may come in either order. */
    private static final int[] MEDIAN_SIZES = {
        0, 0, 3, 4, 7, 10, 13, 16, 19, 22, 25, 29, 32, 38, 41, 46, 49, 55, 58, 63, 66, 74, 77, 82, 85, 94, 97, 103, 106,
        117, 120
    };

    private BestKnown() {}

    static OptionalInt size(int wires) {
        return wires > KnownNetworks.MAX_WIRES
                ? OptionalInt.empty()
                : OptionalInt.of(FIGURES_ONLY.getOrDefault(
                        wires, KnownNetworks.best(wires).size()));
    }

    static OptionalInt medianSize(int wires) {
        return wires <= MEDIAN_SIZES.length
                ? OptionalInt.of(MEDIAN_SIZES[wires - 1])
                : KnownNetworks.median(wires).stream().mapToInt(Network::size).findFirst();
    }

    static OptionalInt depth(int wires) {
        return wires > KnownNetworks.MAX_WIRES
                ? OptionalInt.empty()
                : OptionalInt.of(KnownNetworks.shallowest(wires).depth());
    }

    /** Says so if the record for a sorter or a median is smaller than any network that is built in. */
    static String caveat(int wires, boolean median) {
        OptionalInt record = median ? medianSize(wires) : size(wires);
        NamedNetwork held = record.isEmpty() ? null : Families.named((median ? "median:" : "best:") + wires);
        return held == null || held.network().size() <= record.getAsInt()
                ? ""
                : "That record is known here only as a figure; " + held.name() + " has "
                        + held.network().size() + " comparators.\n";
    }

    static String describe(OptionalInt figure) {
        return "best known: " + (figure.isPresent() ? "" + figure.getAsInt() : "not listed");
    }
}
