package io.sortsmith.generator.internal.emit.facades;

import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.text.Classes;

/** Starts the class that users call for a kernel or a complete sort, with the Javadoc that says what it does and where. */
final class Summary {
    private Summary() {}

    static TypeSpec.Builder start(String name, String summary, String means, Elements elements, Options options) {
        String switches = "Scalar code also serves until the JIT has compiled the vector code; see {@link #warmUp}.\n";
        TypeSpec.Builder type = Classes.utility(name, options)
                .addJavadoc(
                        "$L $L in $L order, with $L",
                        summary,
                        elements + (elements.hasValues() ? " pairs by key" : " keys"),
                        options.order(),
                        means);
        if (!options.hasVectors()) {
            return type.addJavadoc(".\n\n<p>It is plain Java 8, and uses no vectors on any JVM.\n");
        }
        return type.addJavadoc(" on $L-bit vectors.\n\n<p>", options.bits())
                .addJavadoc(
                        switch (options.fallback()) {
                            case NARROWER ->
                                "Any JVM can run it: one that lacks those vectors gets narrower ones, or scalar code.\n"
                                        + switches;
                            case SCALAR ->
                                "Any JVM can run it: one that lacks those vectors gets scalar code.\n" + switches;
                            case NONE ->
                                "It has no fallback, so check {@link #isAccelerated} first.\n"
                                        + "Vector code is slow until the JIT has compiled it; see {@link #warmUp}.\n";
                        });
    }
}
