package io.sortsmith.generator.internal.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Declares each distinct shuffle, mask and index vector of a kernel once, named for what it does. */
final class Constants {
    private final Lanes lanes;
    private final int count;
    private final Map<List<Integer>, String> shuffles = new HashMap<>();
    private final Map<List<Integer>, String> selections = new HashMap<>();
    private final Set<Long> masks = new HashSet<>();
    private int irregularShuffles;

    Constants(Lanes lanes, int count) {
        this.lanes = lanes;
        this.count = count;
    }

    int size() {
        return shuffles.size() + selections.size() + masks.size();
    }

    String shuffle(List<Integer> indexes) {
        return shuffles.computeIfAbsent(
                indexes,
                key -> lanes.constant(
                        shuffleName(indexes),
                        JavaTypes.generic(JavaTypes.SHUFFLE, lanes.lane()),
                        CodeBlock.of("$T.fromValues($L,$W$L)", JavaTypes.SHUFFLE, lanes.species(), list(indexes)),
                        ""));
    }

    String mask(long bits) {
        masks.add(bits);
        String hex = Long.toHexString(bits).toUpperCase(Locale.ROOT);
        return lanes.constant(
                maskName(bits).orElse("LANES_" + hex),
                JavaTypes.generic(JavaTypes.MASK, lanes.lane()),
                CodeBlock.of("$T.fromLong($L, 0x$LL)", JavaTypes.MASK, lanes.species(), hex),
                "");
    }

    /** The indexes of a two-source permute. */
    String selection(List<Integer> indexes) {
        String name = "DEAL_" + (selections.size() + 1);
        return selections.computeIfAbsent(
                indexes,
                key -> lanes.constant(
                        name,
                        lanes.vector(),
                        CodeBlock.of(
                                "$T.fromArray($L,$Wnew $L[] {$L}, 0)",
                                lanes.vector(),
                                lanes.species(),
                                lanes.lane(),
                                list(indexes)),
                        ""));
    }

    private String shuffleName(List<Integer> indexes) {
        int flip = indexes.get(0);
        if (IntStream.range(0, count).anyMatch(i -> indexes.get(i) != (i ^ flip))) {
            return "REORDER_" + ++irregularShuffles;
        } else if (flip == 1) {
            return "SWAP_PAIRS";
        } else if (Integer.bitCount(flip + 1) == 1) {
            return flip == count - 1 ? "REVERSE" : "REVERSE_EACH_" + (flip + 1);
        } else if (Integer.bitCount(flip) == 1) {
            return flip == count / 2 ? "SWAP_HALVES" : "SWAP_BLOCKS_OF_" + flip;
        }
        return "LANE_XOR_" + flip;
    }

    private Optional<String> maskName(long bits) {
        for (int block = 1; block < count; block *= 2) {
            long upper = 0;
            for (int lane = 0; lane < count; lane++) {
                upper |= (lane & block) != 0 ? 1L << lane : 0;
            }
            if (bits == upper || bits == upper >>> block) {
                String side = bits == upper ? "UPPER_" : "LOWER_";
                if (block == 1) {
                    return Optional.of(bits == upper ? "ODD_LANES" : "EVEN_LANES");
                }
                return Optional.of(side + (block == count / 2 ? "HALF" : block + "_OF_" + 2 * block));
            }
        }
        return Optional.empty();
    }

    private static String list(List<Integer> indexes) {
        return indexes.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
}
