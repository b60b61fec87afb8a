package io.sortsmith.generator.internal.schedule;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A two-source permute spelt out for JVMs that lack one: permute each source unless its lanes are in place already,
 * then blend.
 *
 * @param fromFirst the permutation of the first source, or empty
 * @param fromSecond the permutation of the second source, or empty
 * @param mask the lanes that come from the second source
 */
public record Blend(List<Integer> fromFirst, List<Integer> fromSecond, long mask) {
    public static Blend of(List<Integer> indexes) {
        int lanes = indexes.size();
        long mask = 0;
        for (int i = 0; i < lanes; i++) {
            mask |= indexes.get(i) >= lanes ? 1L << i : 0;
        }
        return new Blend(permutation(indexes, 0), permutation(indexes, lanes), mask);
    }

    public int permutes() {
        return (fromFirst.isEmpty() ? 0 : 1) + (fromSecond.isEmpty() ? 0 : 1);
    }

    /** Lanes that the blend discards follow the first kept lane's pattern, so that constants can be shared. */
    private static List<Integer> permutation(List<Integer> indexes, int base) {
        int lanes = indexes.size();
        IntPredicate kept = i -> indexes.get(i) >= base && indexes.get(i) < base + lanes;
        int pattern = IntStream.range(0, lanes)
                .filter(kept)
                .map(i -> i ^ (indexes.get(i) - base))
                .findFirst()
                .orElse(0);
        List<Integer> result = IntStream.range(0, lanes)
                .mapToObj(i -> kept.test(i) ? indexes.get(i) - base : i ^ pattern)
                .toList();
        return IntStream.range(0, lanes).allMatch(i -> result.get(i) == i) ? List.of() : result;
    }
}
