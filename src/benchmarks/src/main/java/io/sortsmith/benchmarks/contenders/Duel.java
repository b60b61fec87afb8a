package io.sortsmith.benchmarks.contenders;

import java.lang.reflect.Array;
import java.util.function.Consumer;

/**
 * Our way to do something, and a peer's way to do it on the same input.
 *
 * @param keys how many keys one run works on
 */
public record Duel(int keys, Job ours, Job peer) {
    public static <A> Duel onCopies(A input, Consumer<A> ours, Consumer<A> peer) {
        return new Duel(Array.getLength(input), Job.onCopy(input, ours), Job.onCopy(input, peer));
    }
}
