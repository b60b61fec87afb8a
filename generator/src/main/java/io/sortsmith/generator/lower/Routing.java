package io.sortsmith.generator.lower;

import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Layer;
import io.sortsmith.generator.network.Network;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lowers any network from a given placement of its wires. In each layer it brings partners together, greedily. */
final class Routing {
    private final Registers registers;

    /** Each wire's partner in the current layer, or the wire itself if it has nothing left to do there. */
    private final int[] partner;

    Routing(Registers registers) {
        this.registers = registers;
        partner = IntStream.range(0, registers.vectors() * registers.lanes).toArray();
    }

    static Program lower(Network network, int[] placement, int lanes) {
        Routing routing = new Routing(new Registers(placement, lanes));
        for (int i = 0; i < network.layers().size(); i++) {
            routing.registers.layer = i;
            routing.apply(network.layers().get(i));
        }
        routing.goHome();
        return routing.registers.program();
    }

    void apply(Layer layer) {
        for (Comparator c : layer.comparators()) {
            partner[c.low()] = c.high();
            partner[c.high()] = c.low();
        }
        for (Comparator link = strongestLink(layer); link != null; link = strongestLink(layer)) {
            join(link.low(), link.high());
        }
        for (int v = 0; v < registers.vectors(); v++) {
            int[] partners = partners(registers.wires(v));
            if (!Arrays.equals(partners, registers.wires(v))) {
                registers.exchange(v, partners);
                finish(v);
            }
        }
    }

    /** The two vectors with the most comparators between them, or null if all partners share a vector. */
    private @Nullable Comparator strongestLink(Layer layer) {
        Map<Comparator, Integer> counts = new HashMap<>();
        Comparator strongest = null;
        int most = 0;
        for (Comparator c : layer.comparators()) {
            int one = registers.vectorOf(c.low());
            int other = registers.vectorOf(partner[c.low()]);
            if (one != other) {
                Comparator link = new Comparator(Math.min(one, other), Math.max(one, other));
                int count = counts.merge(link, 1, Integer::sum);
                if (count > most) {
                    most = count;
                    strongest = link;
                }
            }
        }
        return strongest;
    }

    /** Applies the comparators between two vectors if they fill both, and else moves each into one of the two. */
    private void join(int u, int v) {
        int[] first = registers.wires(u).clone();
        int[] second = registers.wires(v).clone();
        int[] crossing = IntStream.range(0, first.length)
                .filter(i -> registers.vectorOf(partner[first[i]]) == v)
                .toArray();
        int[] both =
                IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
        if (crossing.length == first.length) {
            registers.permute(v, partners(first));
        } else if (Arrays.stream(both).allMatch(wire -> partner[wire] != wire && isIn(partner[wire], u, v))) {
            int[] lows =
                    Arrays.stream(both).filter(wire -> wire < partner[wire]).toArray();
            registers.regroup(u, v, lows, partners(lows));
        } else {
            for (int i = 0; i < crossing.length; i += 2) {
                // A partner comes over, in exchange for the next crossing wire or else for one with no partner here.
                int leaving = i + 1 < crossing.length ? crossing[i + 1] : spareLane(u, v);
                trade(first, leaving, second, partner[first[crossing[i]]]);
            }
            registers.regroup(u, v, first, second);
            return;
        }
        registers.minMax(u, v);
        finish(u);
        finish(v);
    }

    /** The lane count is even, so beside an odd number of crossing wires there is such a wire. */
    private int spareLane(int u, int v) {
        int[] wires = registers.wires(u);
        return IntStream.range(0, wires.length)
                .filter(i -> partner[wires[i]] == wires[i] || !isIn(partner[wires[i]], u, v))
                .findFirst()
                .orElseThrow();
    }

    /** Gives each vector its own wires back, in any order. */
    void gatherRows() {
        IntStream.range(0, registers.vectors()).forEach(this::gatherRow);
    }

    private void goHome() {
        for (int v = 0; v < registers.vectors(); v++) {
            gatherRow(v);
            registers.permute(v, registers.home(v));
        }
    }

    /** The vectors before this one have their own wires already. */
    private void gatherRow(int v) {
        for (int other = v + 1; other < registers.vectors(); other++) {
            int[] own = registers.wires(v).clone();
            int[] theirs = registers.wires(other).clone();
            int lane = 0;
            for (int wire : registers.wires(other)) {
                if (wire / registers.lanes == v) {
                    while (own[lane] / registers.lanes == v) {
                        lane++;
                    }
                    trade(own, lane, theirs, wire);
                }
            }
            if (!Arrays.equals(own, registers.wires(v))) {
                registers.regroup(v, other, own, theirs);
            }
        }
    }

    private static void trade(int[] first, int lane, int[] second, int wire) {
        int at = 0;
        while (second[at] != wire) {
            at++;
        }
        second[at] = first[lane];
        first[lane] = wire;
    }

    private boolean isIn(int wire, int u, int v) {
        return registers.vectorOf(wire) == u || registers.vectorOf(wire) == v;
    }

    private int[] partners(int[] wires) {
        return registers.byLane(i -> partner[wires[i]]);
    }

    private void finish(int v) {
        for (int wire : registers.wires(v)) {
            partner[wire] = wire;
        }
    }
}
