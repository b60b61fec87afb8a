package io.sortsmith.generator.lower;

import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Layer;
import io.sortsmith.generator.network.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Cuts a network into the layers that suit vectors. A file has each comparator as early as it can be, so some rows of wires
 * run ahead of the others. Here the comparators within rows wait until no two whole rows are left to compare, so that
 * neighbouring rows can share their shuffles.
 */
final class RowLayers {
    /** A comparator, and the layer that its network has it in. */
    record Placed(Comparator comparator, int layer) {}

    /** The kinds of comparators, by how many like them are ready in their rows. The first kind goes first. */
    private enum Urgency {
        WHOLE_ROWS,
        EARLY_STRAY,
        MOST_OF_TWO_ROWS,
        WITHIN_A_ROW,
        LATE_STRAY
    }

    private RowLayers() {}

    /**
     * Returns the layers in their order.
     *
     * @param straysFirst whether comparators that have few like them go early. That suits a kernel to which some were added,
     *     since they hold up whole rows. In a kernel that lacks some, they have only run ahead of their rows.
     */
    static List<List<Placed>> of(Network network, int lanes, boolean straysFirst) {
        List<ArrayDeque<Placed>> pending =
                Stream.generate(ArrayDeque<Placed>::new).limit(network.wires()).toList();
        List<Layer> given = network.layers();
        for (int i = 0; i < given.size(); i++) {
            for (Comparator comparator : given.get(i).comparators()) {
                pending.get(comparator.low()).add(new Placed(comparator, i));
                pending.get(comparator.high()).add(new Placed(comparator, i));
            }
        }
        List<List<Placed>> layers = new ArrayList<>();
        for (List<Placed> ready = ready(pending); !ready.isEmpty(); ready = ready(pending)) {
            List<Placed> layer = choose(ready, lanes, straysFirst);
            for (Placed placed : layer) {
                pending.get(placed.comparator().low()).remove();
                pending.get(placed.comparator().high()).remove();
            }
            layers.add(layer);
        }
        return layers;
    }

    /** The comparators that are next on both of their wires. */
    private static List<Placed> ready(List<ArrayDeque<Placed>> pending) {
        List<Placed> ready = new ArrayList<>();
        for (int wire = 0; wire < pending.size(); wire++) {
            Placed next = pending.get(wire).peek();
            if (next != null
                    && next.comparator().low() == wire
                    && next.equals(pending.get(next.comparator().high()).peek())) {
                ready.add(next);
            }
        }
        return ready;
    }

    /** The ready comparators of the most urgent kind. */
    private static List<Placed> choose(List<Placed> ready, int lanes, boolean straysFirst) {
        Map<List<Integer>, Long> counts =
                ready.stream().collect(Collectors.groupingBy(placed -> rows(placed, lanes), Collectors.counting()));
        TreeMap<Urgency, List<Placed>> byUrgency = new TreeMap<>();
        for (Placed placed : ready) {
            int rows = rows(placed, lanes).size();
            long busyLanes = 2 * counts.getOrDefault(rows(placed, lanes), 0L) / rows;
            Urgency urgency;
            if (2 * busyLanes <= lanes) {
                urgency = straysFirst ? Urgency.EARLY_STRAY : Urgency.LATE_STRAY;
            } else if (rows == 1) {
                urgency = Urgency.WITHIN_A_ROW;
            } else {
                urgency = busyLanes == lanes ? Urgency.WHOLE_ROWS : Urgency.MOST_OF_TWO_ROWS;
            }
            byUrgency.computeIfAbsent(urgency, kind -> new ArrayList<>()).add(placed);
        }
        return byUrgency.firstEntry().getValue();
    }

    private static List<Integer> rows(Placed placed, int lanes) {
        return Stream.of(placed.comparator().low(), placed.comparator().high())
                .map(wire -> wire / lanes)
                .distinct()
                .toList();
    }
}
