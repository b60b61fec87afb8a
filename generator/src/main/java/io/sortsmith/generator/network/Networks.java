package io.sortsmith.generator.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The built-in families.
 *
 * <p>Every comparator is ascending, so values larger than all others would never leave the last wires. A size that is
 * no power of two therefore takes the next power's network without the comparators that touch those wires.
 */
public final class Networks {
    private static final int MOST_VECTORS = 16;

    private Networks() {}

    /** Returns Batcher's bitonic sorter, in the form whose merges begin by comparing mirrored wires. */
    public static Network bitonic(int wires) {
        Network.checkWires(wires);
        List<Layer> layers = new ArrayList<>();
        for (int run = 1; run < wires; run *= 2) {
            int block = 2 * run;
            // A last block with no upper half is sorted already.
            int end = wires % block <= run ? wires - wires % block : wires;
            String merge = "merge runs of " + run;
            layers.add(pairs(merge + ", mirrored wires", end, block - 1));
            for (int distance = run / 2; distance > 0; distance /= 2) {
                layers.add(pairs(merge + ", wires " + distance + " apart", end, distance));
            }
        }
        return new Network(wires, layers);
    }

    /** Returns Batcher's odd-even merge sorter. */
    public static Network oddEven(int wires) {
        Network.checkWires(wires);
        List<Comparator> comparators = new ArrayList<>();
        for (int run = 1; run < wires; run *= 2) {
            for (int start = 0; start + run < wires; start += 2 * run) {
                mergeOddEven(comparators, start, 2 * run, 1);
            }
        }
        return truncated(wires, comparators);
    }

    /** Returns Batcher's merge-exchange sorter, which is the odd-even sorter rearranged to suit any size. */
    public static Network mergeExchange(int wires) {
        Network.checkWires(wires);
        return Classics.mergeExchange(wires);
    }

    /** Returns Parberry's pairwise sorter. */
    public static Network pairwise(int wires) {
        Network.checkWires(wires);
        return Classics.pairwise(wires);
    }

    /** Returns the sorter of Bose and Nelson. */
    public static Network boseNelson(int wires) {
        Network.checkWires(wires);
        return Classics.boseNelson(wires);
    }

    /** Returns Batcher's odd-even merger of a sorted run on the first wires with one on the wires after it. */
    public static Network merger(int first, int second) {
        Network.checkWires(first);
        Network.checkWires(second);
        return Classics.merger(wires(0, first), wires(first, first + second));
    }

    /** Returns the network of a kernel that sorts {@code vectors} vectors of {@code lanes} lanes, a power of two. */
    public static Network kernel(Layout layout, int vectors, int lanes) {
        if (vectors < 1 || vectors > MOST_VECTORS || lanes < 2 || lanes > 64 || Integer.bitCount(lanes) != 1) {
            throw new IllegalArgumentException(
                    "a kernel has 1 to 16 vectors of 2, 4, 8, 16, 32 or 64 lanes, not " + vectors + " of " + lanes);
        }
        return layout == Layout.PAPER ? bitonic(vectors * lanes) : columns(vectors, lanes);
    }

    /**
     * Sorts each column, then merges neighbouring groups of columns, each sorted row by row. A merge first puts every key into
     * its final row: it merges the even rows of each column with the odd rows of its mirror image. Bitonic steps then
     * sort each row. The result needs no transposition, and a missing vector is simply a missing row.
     */
    private static Network columns(int rows, int lanes) {
        int wires = rows * lanes;
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : small(rows).layers()) {
            layers.add(acrossRows("sort each column", layer, lanes, 0));
        }
        Network rowMerger =
                Classics.merger(Classics.everyOther(wires(0, rows), 0), Classics.everyOther(wires(0, rows), 1));
        for (int width = 2; width <= lanes; width *= 2) {
            String merge = "merge " + width + " columns";
            for (Layer layer : rowMerger.layers()) {
                layers.add(acrossRows(merge + ", odd-even merge of rows", layer, lanes, width - 1));
            }
            layers.add(pairs(merge + ", mirrored columns", wires, width - 1));
            for (int distance = width / 4; distance > 0; distance /= 2) {
                layers.add(pairs(merge + ", columns " + distance + " apart", wires, distance));
            }
        }
        return new Network(wires, layers);
    }

    /**
     * Returns Batcher's bitonic merger for a power of two. It does not sort every input, but every one that first rises
     * and then falls.
     */
    public static Network bitonicMerger(int wires) {
        Network.checkWires(wires);
        if (Integer.bitCount(wires) != 1) {
            throw new IllegalArgumentException("a merger's size is a power of two, not " + wires);
        }
        List<Layer> layers = new ArrayList<>();
        for (int distance = wires / 2; distance > 0; distance /= 2) {
            layers.add(pairs("wires " + distance + " apart", wires, distance));
        }
        return new Network(wires, layers);
    }

    /** Returns the sorter with the fewest comparators known, for up to 16 wires. */
    public static Network small(int wires) {
        if (wires < 1 || wires > MOST_VECTORS) {
            throw new IllegalArgumentException("a small network has 1 to 16 wires, not " + wires);
        }
        return KnownNetworks.best(wires);
    }

    /** Applies a layer to whole rows. The lane numbers of odd rows are flipped in the bits of {@code mirror}. */
    private static Layer acrossRows(String purpose, Layer rows, int lanes, int mirror) {
        List<Comparator> wide = new ArrayList<>();
        for (Comparator c : rows.comparators()) {
            int flip = (c.low() + c.high()) % 2 * mirror;
            for (int lane = 0; lane < lanes; lane++) {
                wide.add(new Comparator(c.low() * lanes + lane, c.high() * lanes + (lane ^ flip)));
            }
        }
        return new Layer(purpose, wide);
    }

    private static List<Integer> wires(int from, int to) {
        return IntStream.range(from, to).boxed().toList();
    }

    private static void mergeOddEven(List<Comparator> out, int first, int count, int stride) {
        if (count == 2) {
            out.add(new Comparator(first, first + stride));
            return;
        }
        mergeOddEven(out, first, count / 2, 2 * stride);
        mergeOddEven(out, first + stride, count / 2, 2 * stride);
        for (int i = 1; i < count - 1; i += 2) {
            out.add(new Comparator(first + i * stride, first + (i + 1) * stride));
        }
    }

    private static Network truncated(int wires, List<Comparator> comparators) {
        return Network.of(
                wires, comparators.stream().filter(c -> c.high() < wires).toList());
    }

    /** Pairs each wire below {@code end} with the one whose number differs in the bits of {@code flip}. */
    private static Layer pairs(String purpose, int end, int flip) {
        return new Layer(
                purpose,
                IntStream.range(0, end)
                        .filter(wire -> wire < (wire ^ flip) && (wire ^ flip) < end)
                        .mapToObj(wire -> new Comparator(wire, wire ^ flip))
                        .toList());
    }
}
