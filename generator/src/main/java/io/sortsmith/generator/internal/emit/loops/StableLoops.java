package io.sortsmith.generator.internal.emit.loops;

import com.palantir.javapoet.ClassName;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.emit.text.Typed;
import io.sortsmith.generator.internal.emit.text.Written;
import java.util.Map;

/** Writes the stable order of a type of keys, and the stable sort of a pair of types. All of that is Java 8. */
public final class StableLoops {
    private StableLoops() {}

    /** What holds the tags of long ranges. Doubles alone use their own sort, which saves their users that of longs. */
    public static Elements wideTags(Elements elements) {
        return elements.key() == ElementType.DOUBLE && !elements.hasValues()
                ? elements
                : new Elements(ElementType.LONG, null);
    }

    /** The class with {@code argsort} for keys, or {@code sort} for pairs. It is made from their gate and that of the tags. */
    public static ClassName of(Elements elements, Written written) {
        Typed typed = new Typed(elements);
        String job = elements.hasValues() ? "StableSort" : "Orders";
        ElementType wide = wideTags(elements).key();
        ScalarLoops.backend(new Typed(new Elements(ElementType.INT, null)), written);
        return written.template("arrays", typed.name() + job, job, () -> {
            Map<String, Object> model = typed.model(typed.loopLane());
            model.put("t", wide.toString());
            model.put("Narrow", loops(typed.keysAlone(), ElementType.INT, written));
            model.put("Wide", loops(typed.keysAlone(), wide, written));
            return model;
        });
    }

    private static String loops(Typed keys, ElementType tag, Written written) {
        return written.template("backend", keys.name() + "OrderBy" + tag.title() + "s", "OrderLoops", () -> {
                    Map<String, Object> model = keys.model(keys.loopLane());
                    model.put("t", tag.toString());
                    return model;
                })
                .simpleName();
    }
}
