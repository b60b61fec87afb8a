package io.sortsmith.generator.internal.emit.kernels;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names shuffles, masks and two-source permutes for what they do to the lanes. */
final class LaneNames {
    /** The lanes that the name of an irregular permutation spells out, at least. */
    private static final int SPELT = 4;

    private LaneNames() {}

    static String shuffle(List<Integer> indexes, Collection<String> taken) {
        int count = indexes.size();
        int flip = indexes.get(0);
        if (IntStream.range(0, count).anyMatch(i -> indexes.get(i) != (i ^ flip))) {
            return spelt(indexes.stream().map(String::valueOf).toList(), taken);
        } else if (flip == 1) {
            return "SWAP_PAIRS";
        } else if (Integer.bitCount(flip + 1) == 1) {
            return flip == count - 1 ? "REVERSE" : "REVERSE_EACH_" + (flip + 1);
        } else if (Integer.bitCount(flip) == 1) {
            return flip == count / 2 ? "SWAP_HALVES" : "SWAP_BLOCKS_OF_" + flip;
        }
        return "LANE_XOR_" + flip;
    }

    /** The first source is A, and the second B. */
    static String selection(List<Integer> indexes, Collection<String> taken) {
        int count = indexes.size();
        for (int block = 1; block < count; block *= 2) {
            for (int odd : List.of(0, block)) {
                int size = block;
                if (IntStream.range(0, count)
                        .allMatch(i -> indexes.get(i) == ((i & size) == 0 ? 0 : count) + ((i & ~size) | odd))) {
                    return block == count / 2
                            ? (odd == 0 ? "JOIN_LOWER_HALVES" : "JOIN_UPPER_HALVES")
                            : "ZIP_" + (odd == 0 ? "EVEN_" : "ODD_") + (block == 1 ? "LANES" : "BLOCKS_OF_" + block);
                }
            }
        }
        return spelt(
                indexes.stream()
                        .map(i -> i < count ? "A" + i : "B" + (i - count))
                        .toList(),
                taken);
    }

    static String mask(long bits, int count) {
        for (int block = 1; block < count; block *= 2) {
            long upper = 0;
            for (int lane = 0; lane < count; lane++) {
                upper |= (lane & block) != 0 ? 1L << lane : 0;
            }
            if (bits == upper || bits == upper >>> block) {
                if (block == 1) {
                    return bits == upper ? "ODD_LANES" : "EVEN_LANES";
                }
                return (bits == upper ? "UPPER_" : "LOWER_")
                        + (block == count / 2 ? "HALF" : block + "_OF_" + 2 * block);
            }
        }
        return "LANES_" + Long.toHexString(bits).toUpperCase(Locale.ROOT);
    }

    /** Where the first lanes come from: as many as it takes to tell the name from the others. */
    private static String spelt(List<String> sources, Collection<String> taken) {
        for (int length = SPELT; ; length++) {
            String name = sources.stream()
                    .limit(length)
                    .collect(Collectors.joining("_", "TAKE_", length < sources.size() ? "_ETC" : ""));
            if (!taken.contains(name)) {
                return name;
            }
        }
    }
}
