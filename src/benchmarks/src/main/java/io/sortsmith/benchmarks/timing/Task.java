package io.sortsmith.benchmarks.timing;

import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.render.Subject;
import io.sortsmith.generator.network.Selection;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the JVM that times a network has to know of it. The network's inputs follow each other in one array.
 *
 * @param value the type of the values that move with the keys, or null
 * @param firstRun for a merger, the length of the first of its two sorted runs; else 0
 * @param ranks the outputs that must be as if sorted
 * @param unordered whether those two may come in either order
 */
record Task(
        String name,
        ElementType key,
        @Nullable ElementType value,
        int size,
        int firstRun,
        List<Integer> ranks,
        boolean unordered)
        implements Serializable {
    static Task of(Subject subject) {
        int size = subject.network().wires();
        Selection selection = subject.selection();
        return new Task(
                subject.name(),
                subject.elements().key(),
                subject.elements().value(),
                size,
                subject.named().firstRun(),
                selection == null ? IntStream.range(0, size).boxed().toList() : List.copyOf(selection.ranks()),
                selection != null && selection.unordered());
    }
}
