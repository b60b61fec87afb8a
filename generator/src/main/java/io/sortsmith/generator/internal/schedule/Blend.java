package io.sortsmith.generator.internal.schedule;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A two-source permute spelt out for processors and JDKs that lack one. If it takes no lane from both sources, it is a
 * blend and then one permute. Otherwise each source is permuted first. A permutation that moves nothing is left out.
 *
 * @param fromFirst the permutation of the first source, or empty
 * @param fromSecond the permutation of the second source, or empty
 * @param mask the lanes that the blend takes from the second source
 * @param after the permutation of the blend's result, or empty
 */
public record Blend(List<Integer> fromFirst, List<Integer> fromSecond, long mask, List<Integer> after) {
    /** Spells out the indexes, and checks that the result moves every lane as they do. */
    public static Blend of(List<Integer> indexes) {
        int lanes = indexes.size();
        List<Integer> places = indexes.stream().map(index -> index % lanes).toList();
        boolean blendsFirst = Set.copyOf(places).size() == lanes;
        long mask = 0;
        for (int i = 0; i < lanes; i++) {
            mask |= indexes.get(i) >= lanes ? 1L << (blendsFirst ? places.get(i) : i) : 0;
        }
        Blend blend = blendsFirst
                ? new Blend(List.of(), List.of(), mask, unlessIdentity(places))
                : new Blend(permutation(indexes, 0), permutation(indexes, lanes), mask, List.of());
        if (!IntStream.range(0, lanes).allMatch(i -> blend.source(i, lanes) == indexes.get(i))) {
            throw new IllegalStateException("the blend " + blend + " does not apply the indexes " + indexes);
        }
        return blend;
    }

    public int permutes() {
        return (int) Stream.of(fromFirst, fromSecond, after)
                .filter(indexes -> !indexes.isEmpty())
                .count();
    }

    /** Where a lane of the result comes from, counted as the indexes of a two-source permute are. */
    private int source(int lane, int lanes) {
        int blended = after.isEmpty() ? lane : after.get(lane);
        boolean second = (mask >> blended & 1) == 1;
        List<Integer> before = second ? fromSecond : fromFirst;
        return (before.isEmpty() ? blended : before.get(blended)) + (second ? lanes : 0);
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
        return unlessIdentity(IntStream.range(0, lanes)
                .mapToObj(i -> kept.test(i) ? indexes.get(i) - base : i ^ pattern)
                .toList());
    }

    private static List<Integer> unlessIdentity(List<Integer> indexes) {
        return IntStream.range(0, indexes.size()).allMatch(i -> indexes.get(i) == i) ? List.of() : indexes;
    }
}
