package io.sortsmith.generator.internal.emit.loops;

import com.palantir.javapoet.ClassName;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.emit.kernels.ScalarCode;
import io.sortsmith.generator.internal.emit.text.Typed;
import io.sortsmith.generator.internal.emit.text.Written;
import java.util.List;

/** Writes the scalar back end of a pair of types, and its complete sort. All of that is Java 8. */
public final class ScalarLoops {
    private static final Typed INTS = new Typed(new Elements(ElementType.INT, null));

    private ScalarLoops() {}

    /** The class with the complete sort, which takes its vector code from a vectorizer. */
    public static ClassName sort(Elements elements, Written written) {
        Typed typed = new Typed(elements);
        backend(typed, written);
        return add("arrays", "Sort", typed, written);
    }

    public static void backend(Typed typed, Written written) {
        add("elements", "Keys", typed, written);
        add("deal", "Deal", typed, written);
        List.of("Backends", "Scans", "Partition", "Merge").forEach(job -> add("backend", job, typed, written));
        if (!typed.elements().hasValues()) {
            add("backend", "Tally", typed, written);
        }
        // The leaves of every type borrow those for ints.
        for (Typed leaves : List.of(typed, INTS)) {
            add("backend", "Leaves", leaves, written);
            ScalarCode.networks(leaves, written);
        }
    }

    private static ClassName add(String subPackage, String job, Typed typed, Written written) {
        return written.template(subPackage, typed.name() + job, job, () -> typed.model(typed.loopLane()));
    }
}
