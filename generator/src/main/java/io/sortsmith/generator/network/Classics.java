package io.sortsmith.generator.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The textbook constructions that take any number of wires without padding. */
final class Classics {
    private Classics() {}

    /** Batcher's merge exchange, which is Algorithm 5.2.2M in Knuth's The Art of Computer Programming. */
    static Network mergeExchange(int wires) {
        List<Comparator> out = new ArrayList<>();
        int top = Integer.highestOneBit(wires - 1);
        for (int bit = top; bit > 0; bit /= 2) {
            for (int reach = 2 * top; reach > bit; reach /= 2) {
                boolean first = reach == 2 * top;
                int distance = first ? bit : reach - bit;
                for (int wire = 0; wire + distance < wires; wire++) {
                    if ((wire & bit) == (first ? 0 : bit)) {
                        out.add(new Comparator(wire, wire + distance));
                    }
                }
            }
        }
        return Network.of(wires, out);
    }

    /** Parberry's pairwise sorter: it sorts pairs, then pairs of pairs and so on, and then mends what is left. */
    static Network pairwise(int wires) {
        List<Comparator> out = new ArrayList<>();
        int top = Integer.highestOneBit(wires - 1);
        for (int bit = 1; bit <= top; bit *= 2) {
            for (int wire = 0; wire + bit < wires; wire++) {
                if ((wire & bit) == 0) {
                    out.add(new Comparator(wire, wire + bit));
                }
            }
        }
        for (int bit = top / 2; bit > 0; bit /= 2) {
            for (int reach = top; reach > bit; reach /= 2) {
                for (int wire = 0; wire + reach - bit < wires; wire++) {
                    if ((wire & bit) != 0) {
                        out.add(new Comparator(wire, wire + reach - bit));
                    }
                }
            }
        }
        return Network.of(wires, out);
    }

    static Network boseNelson(int wires) {
        List<Comparator> out = new ArrayList<>();
        boseNelsonSort(out, 0, wires);
        return Network.of(wires, out);
    }

    private static void boseNelsonSort(List<Comparator> out, int first, int count) {
        if (count > 1) {
            int half = count / 2;
            boseNelsonSort(out, first, half);
            boseNelsonSort(out, first + half, count - half);
            boseNelsonMerge(out, first, half, first + half, count - half);
        }
    }

    /** Merges the lower halves of two runs, then their upper halves, and then the two halves in the middle. */
    private static void boseNelsonMerge(List<Comparator> out, int left, int leftCount, int right, int rightCount) {
        if (leftCount + rightCount <= 3) {
            for (int i = 0; i < leftCount; i++) {
                for (int j = rightCount - 1; j >= 0; j--) {
                    out.add(new Comparator(left + i, right + j));
                }
            }
            return;
        }
        int leftHalf = leftCount / 2;
        int rightHalf = (rightCount + 1 - leftCount % 2) / 2;
        boseNelsonMerge(out, left, leftHalf, right, rightHalf);
        boseNelsonMerge(out, left + leftHalf, leftCount - leftHalf, right + rightHalf, rightCount - rightHalf);
        boseNelsonMerge(out, left + leftHalf, leftCount - leftHalf, right, rightHalf);
    }

    /** Batcher's odd-even merger of two sorted runs, which lie on the given wires and together on all. */
    static Network merger(List<Integer> first, List<Integer> second) {
        Untangler network = new Untangler(first.size() + second.size());
        merge(network, first, second);
        return network.network();
    }

    /** Returns the wires in the order of their values after the merge. */
    private static List<Integer> merge(Untangler network, List<Integer> first, List<Integer> second) {
        if (first.isEmpty() || second.isEmpty()) {
            return first.isEmpty() ? second : first;
        }
        if (first.size() + second.size() == 2) {
            network.add(first.get(0), second.get(0));
            return List.of(first.get(0), second.get(0));
        }
        List<Integer> even = merge(network, everyOther(first, 0), everyOther(second, 0));
        List<Integer> odd = merge(network, everyOther(first, 1), everyOther(second, 1));
        List<Integer> merged = new ArrayList<>();
        for (int i = 0; i < even.size(); i++) {
            merged.add(even.get(i));
            if (i < odd.size()) {
                merged.add(odd.get(i));
                if (i + 1 < even.size()) {
                    network.add(odd.get(i), even.get(i + 1));
                }
            }
        }
        return merged;
    }

    static List<Integer> everyOther(List<Integer> wires, int start) {
        return IntStream.iterate(start, i -> i < wires.size(), i -> i + 2)
                .mapToObj(wires::get)
                .toList();
    }
}
