package io.sortsmith.generator.internal.emit.kernels;

import com.palantir.javapoet.CodeBlock;
import io.sortsmith.generator.internal.emit.text.JavaTypes;
import io.sortsmith.generator.internal.emit.text.Lanes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Declares each distinct shuffle, mask and index vector of a kernel once, named for what it does. */
public final class Constants {
    private final Lanes lanes;
    private final int count;
    private final Map<List<Integer>, String> shuffles = new HashMap<>();
    private final Map<List<Integer>, String> selections = new HashMap<>();
    private final Set<Long> masks = new HashSet<>();

    public Constants(Lanes lanes, int count) {
        this.lanes = lanes;
        this.count = count;
    }

    public int size() {
        return shuffles.size() + selections.size() + masks.size();
    }

    public String shuffle(List<Integer> indexes) {
        return shuffles.computeIfAbsent(
                indexes,
                key -> lanes.constant(
                        LaneNames.shuffle(indexes, shuffles.values()),
                        JavaTypes.generic(JavaTypes.SHUFFLE, lanes.lane()),
                        CodeBlock.of("$T.fromValues($L,$W$L)", JavaTypes.SHUFFLE, lanes.species(), list(indexes)),
                        ""));
    }

    public String mask(long bits) {
        masks.add(bits);
        String hex = Long.toHexString(bits).toUpperCase(Locale.ROOT);
        return lanes.constant(
                LaneNames.mask(bits, count),
                JavaTypes.generic(JavaTypes.MASK, lanes.lane()),
                CodeBlock.of("$T.fromLong($L, 0x$LL)", JavaTypes.MASK, lanes.species(), hex),
                "");
    }

    /** The indexes of a two-source permute. */
    public String selection(List<Integer> indexes) {
        return selections.computeIfAbsent(
                indexes,
                key -> lanes.constant(
                        LaneNames.selection(indexes, selections.values()),
                        lanes.vector(),
                        CodeBlock.of(
                                "$T.fromArray($L,$Wnew $L[] {$L}, 0)",
                                lanes.vector(),
                                lanes.species(),
                                lanes.lane(),
                                list(indexes)),
                        ""));
    }

    private static String list(List<Integer> indexes) {
        return indexes.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
}
