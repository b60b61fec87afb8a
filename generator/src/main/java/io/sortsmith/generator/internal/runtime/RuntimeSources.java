package io.sortsmith.generator.internal.runtime;

import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.emit.SourceFile;
import io.sortsmith.generator.internal.output.OutputFolder;
import io.sortsmith.generator.internal.output.Ownership;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Run by the runtime's build, with the output folder as its argument. */
public final class RuntimeSources {
    static final List<ElementType> WIDE =
            List.of(ElementType.INT, ElementType.LONG, ElementType.FLOAT, ElementType.DOUBLE);

    private RuntimeSources() {}

    public static void main(String[] arguments) {
        List<TypeSpec> types = new ArrayList<>();
        types.add(new FacadeEmitter().type());
        for (Elements elements : all()) {
            Typed typed = new Typed(elements);
            types.add(new ScalarEmitter(typed).type());
            types.add(new VectorEmitter(typed).type());
            if (typed.hasKernels()) {
                types.addAll(KernelSwitchEmitter.types(elements));
            }
        }
        Path folder = Path.of(arguments[0]);
        new OutputFolder("folder", folder)
                .update(
                        types.stream()
                                .map(type -> SourceFile.of(Typed.PACKAGE, type))
                                .toList(),
                        new Ownership(folder.resolveSibling(folder.getFileName() + ".files"), List.of()));
    }

    /** Every pair of types that has a back end. */
    static List<Elements> all() {
        List<Elements> all = new ArrayList<>();
        for (ElementType key : WIDE) {
            all.add(new Elements(key, null));
            WIDE.forEach(value -> all.add(new Elements(key, value)));
        }
        all.add(new Elements(ElementType.SHORT, null));
        all.add(new Elements(ElementType.CHAR, null));
        return all;
    }
}
