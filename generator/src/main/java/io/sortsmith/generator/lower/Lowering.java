package io.sortsmith.generator.lower;

import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Layer;
import io.sortsmith.generator.network.Layout;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Networks;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns a kernel's network into a vector program.
 *
 * <p>It tracks which wire sits in which lane, and moves lanes only where a layer's partners do not face each other.
 * Results stay where min and max leave them and the wires are relabelled, so nothing is moved back before the end. In
 * the columns layout, vectors 2i and 2i + 1 are mates: where both must compare their own lanes, they trade halves and
 * take one min and one max between them, half the work of an exchange in each. Without a two-source permute,
 * that trade takes two blends and one permute.
 */
public final class Lowering {
    private static final int IDLE = -1;
    private static final int SCATTERED = -2;

    private final Layout layout;
    private final Registers registers;
    private final int[] partner;

    private Lowering(Layout layout, int vectors, int lanes) {
        this.layout = layout;
        registers = new Registers(IntStream.range(0, vectors * lanes).toArray(), lanes);
        partner = new int[vectors * lanes];
    }

    /** Returns the program that applies {@link Networks#kernel Networks.kernel(layout, vectors, lanes)}. */
    public static Program lower(Layout layout, int vectors, int lanes) {
        return lower(Networks.kernel(layout, vectors, lanes), layout, vectors, lanes);
    }

    /** Returns the program that applies {@link Networks#bitonicMerger Networks.bitonicMerger(vectors * lanes)}. */
    public static Program lowerMerger(int vectors, int lanes) {
        return lower(Networks.bitonicMerger(vectors * lanes), Layout.COLUMNS, vectors, lanes);
    }

    /** Takes any network, with element {@code i} as wire {@code i}. It does well on those that are like the layout's own. */
    static Program lowerAny(List<List<RowLayers.Placed>> layers, Layout layout, int vectors, int lanes) {
        Lowering lowering = new Lowering(layout, vectors, lanes);
        for (List<RowLayers.Placed> layer : layers) {
            // Comparators from several of the network's layers count as the last of those.
            lowering.apply(
                    layer.stream().mapToInt(RowLayers.Placed::layer).max().orElseThrow(),
                    new Layer(
                            "", layer.stream().map(RowLayers.Placed::comparator).toList()));
        }
        return lowering.goHome();
    }

    private static Program lower(Network network, Layout layout, int vectors, int lanes) {
        List<Layer> layers = network.layers();
        Lowering lowering = new Lowering(layout, vectors, lanes);
        for (int i = 0; i < layers.size(); i++) {
            lowering.apply(i, layers.get(i));
        }
        return lowering.goHome();
    }

    private Program goHome() {
        for (int v = 0; v < registers.vectors(); v++) {
            separate(v);
            registers.permute(v, registers.home(v));
        }
        return registers.program();
    }

    private void apply(int index, Layer comparators) {
        registers.layer = index;
        Arrays.fill(partner, IDLE);
        for (Comparator c : comparators.comparators()) {
            partner[c.low()] = c.high();
            partner[c.high()] = c.low();
        }
        if (!comparesWholeRows()) {
            Routing routing = new Routing(registers);
            routing.apply(comparators);
            routing.gatherRows();
            return;
        }
        gatherScatteredPartners();
        for (int v = 0; v < registers.vectors(); v++) {
            int other = partnerVector(v);
            if (other == v) {
                compareWithin(v);
            } else if (other != IDLE) {
                align(v, other);
                minMax(v, other);
            }
        }
    }

    /** A row is the wires that start in one vector. In a kernel's layer, all of a row have their partners in one row, or none has any. */
    private boolean comparesWholeRows() {
        int lanes = registers.lanes;
        return IntStream.range(0, partner.length)
                .allMatch(wire ->
                        Math.floorDiv(partner[wire], lanes) == Math.floorDiv(partner[wire - wire % lanes], lanes));
    }

    /** Mates that have traded lanes can face a vector that has not. Whole rows always face whole rows. */
    private void gatherScatteredPartners() {
        for (int v = 0; v < registers.vectors(); v++) {
            if (partnerVector(v) == SCATTERED && !holdsOneRow(v)) {
                separate(v);
                v = -1; // That may have scattered an earlier vector's partners.
            }
        }
    }

    /** The one vector that holds the partners of all lanes of {@code v}, else IDLE or SCATTERED. */
    private int partnerVector(int v) {
        int[] found = Arrays.stream(partners(v))
                .map(wire -> wire == IDLE ? IDLE : registers.vectorOf(wire))
                .distinct()
                .toArray();
        return found.length == 1 ? found[0] : SCATTERED;
    }

    private void compareWithin(int v) {
        int mate = v + 1;
        List<Integer> facing = registers.sources(v, partners(v));
        if (layout == Layout.COLUMNS
                && v % 2 == 0
                && mate < registers.vectors()
                && partnerVector(mate) == mate
                && registers.sources(mate, partners(mate)).equals(facing)) {
            // It does not matter which vector gets which wire of a pair. So the first is a blend, and no lane of it
            // moves.
            int[] first = registers.byLane(i -> registers.wires(i < facing.get(i) ? v : mate)[i]);
            registers.regroup(v, mate, first, registers.byLane(i -> partner[first[i]]));
            minMax(v, mate);
        } else {
            registers.exchange(v, partners(v));
            finish(v);
        }
    }

    /**
     * In the columns layout, a merge's later row layers are aligned for free if only odd vectors are ever moved, and a
     * last vector that has no mate.
     */
    private void align(int low, int high) {
        boolean highIsSingle = high % 2 == 0 && high == registers.vectors() - 1;
        int moved = layout == Layout.COLUMNS && low % 2 == 1 && !highIsSingle ? low : high;
        registers.permute(moved, partners(low + high - moved));
    }

    private void minMax(int low, int high) {
        registers.minMax(low, high);
        finish(low);
        finish(high);
    }

    /** Gives mates that have traded lanes their own rows back. */
    private void separate(int v) {
        if (!holdsOneRow(v)) {
            registers.regroup(v & ~1, v | 1, registers.home(v & ~1), registers.home(v | 1));
        }
    }

    private boolean holdsOneRow(int v) {
        return Arrays.stream(registers.wires(v)).allMatch(wire -> wire / registers.lanes == v);
    }

    private int[] partners(int v) {
        return registers.byLane(i -> partner[registers.wires(v)[i]]);
    }

    private void finish(int v) {
        for (int wire : registers.wires(v)) {
            partner[wire] = IDLE;
        }
    }
}
