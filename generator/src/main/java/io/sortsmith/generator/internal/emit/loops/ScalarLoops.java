package io.sortsmith.generator.internal.emit.loops;

import com.palantir.javapoet.ClassName;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.emit.kernels.ScalarCode;
import io.sortsmith.generator.internal.emit.text.Typed;
import io.sortsmith.generator.internal.emit.text.Written;
import java.util.List;
import java.util.Map;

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
        List.of("Scans", "Partition", "Merge").forEach(job -> add("backend", job, typed, written));
        if (!typed.elements().hasValues()) {
            add("backend", "Tally", typed, written);
        }
        // The leaves of every type borrow the networks for ints.
        ScalarCode.networks(typed, written);
        ScalarCode.networks(INTS, written);
        boolean tagged = typed.isTagged();
        if (tagged) {
            // Pairs share the tags of their keys.
            add("elements", "Keys", typed.keysAlone(), written);
            ScalarCode.networks(typed.keysAlone(), written);
        }
        String tagger =
                tagged ? add("backend", "Tags", typed.keysAlone(), written).simpleName() : "";
        written.template(
                "backend",
                typed.name() + "Leaves",
                tagged ? "TagLeaves" : "Leaves",
                () -> typed.model(typed.loopLane()));
        written.template("backend", typed.name() + "Backends", "Backends", () -> {
            Map<String, Object> model = typed.model(typed.loopLane());
            model.put("Tagger", tagger);
            return model;
        });
    }

    private static ClassName add(String subPackage, String job, Typed typed, Written written) {
        return written.template(subPackage, typed.name() + job, job, () -> typed.model(typed.loopLane()));
    }
}
