package io.sortsmith.sources;

import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.emit.loops.ScalarLoops;
import io.sortsmith.generator.internal.emit.loops.StableLoops;
import io.sortsmith.generator.internal.emit.text.Imports;
import io.sortsmith.generator.internal.emit.text.Internals;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import io.sortsmith.generator.internal.emit.text.Templates;
import io.sortsmith.generator.internal.emit.text.Typed;
import io.sortsmith.generator.internal.emit.text.Written;
import io.sortsmith.generator.internal.output.OutputFolder;
import io.sortsmith.generator.internal.output.Ownership;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Run by the runtime's build, after the plugin. It writes the overloads of the public classes, the gates, and the engine's
 * loops for buffers.
 */
public final class RuntimeSources {
    private static final String INTERNAL = "io.sortsmith.internal.";
    private static final List<ElementType> WIDE =
            List.of(ElementType.INT, ElementType.LONG, ElementType.FLOAT, ElementType.DOUBLE);

    private RuntimeSources() {}

    /** Takes the output folder, and then the folders with the runtime's other sources. */
    public static void main(String[] arguments) throws IOException {
        Templates templates = new Templates(RuntimeSources.class);
        Map<String, Object> model =
                Map.of("types", types().stream().map(RuntimeSources::model).toList());
        List<SourceFile> own = new ArrayList<>();
        Map.of(
                        "io.sortsmith",
                        List.of("VectorSort", "RowOrder", "ItemOrder"),
                        INTERNAL + "dispatch",
                        List.of("Gates", "Stables"),
                        INTERNAL + "columns",
                        List.of("Gather"),
                        INTERNAL + "items",
                        List.of("ItemKey"))
                .forEach((place, names) -> names.forEach(name -> own.add(templates.source(place, name, name, model))));
        List<SourceFile> files = new ArrayList<>(loopsForBuffers());
        Map<String, String> packages = new HashMap<>();
        for (int i = 1; i < arguments.length; i++) {
            addPackages(Path.of(arguments[i]), packages);
        }
        Stream.concat(own.stream(), files.stream()).forEach(file -> packages.put(file.className(), file.packageName()));
        own.forEach(file -> files.add(Imports.add(file, packages::get)));
        Path folder = Path.of(arguments[0]);
        new OutputFolder("folder", folder)
                .update(
                        files,
                        new Ownership(folder.resolveSibling(folder.getFileName() + ".files"), List.of(), List.of()));
    }

    private static Map<String, Object> model(Typed typed) {
        Map<String, Object> model = typed.model(typed.loopLane());
        model.put("WideTags", StableLoops.wideTags(typed.elements()).title());
        return model;
    }

    /** Every pair of types that has a gate. The runtime's pom asks the plugin for those in arrays. */
    private static List<Typed> types() {
        List<Typed> all = new ArrayList<>();
        for (ElementType key : ElementType.values()) {
            all.add(new Typed(new Elements(key, null)));
        }
        for (ElementType key : WIDE) {
            all.add(new Typed(new Elements(key, null), true));
            WIDE.forEach(value -> all.add(new Typed(new Elements(key, value))));
        }
        all.add(new Typed(new Elements(ElementType.LONG, ElementType.INT), true));
        all.add(new Typed(new Elements(ElementType.LONG, ElementType.LONG), true));
        return all;
    }

    /** They lie among the plugin's loops, and borrow its leaves for ints. */
    private static List<SourceFile> loopsForBuffers() {
        Written written = new Written(Internals.below("io.sortsmith.kernels"), false);
        types().stream().filter(Typed::buffers).forEach(typed -> ScalarLoops.backend(typed, written));
        return written.files().stream()
                .filter(file -> file.className().contains("Buffer"))
                .map(BufferAccess::respell)
                .toList();
    }

    private static void addPackages(Path root, Map<String, String> packagesByClass) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            paths.map(root::relativize)
                    .filter(path -> path.toString().matches(".*[A-Z]\\w*\\.java"))
                    .forEach(path -> packagesByClass.put(
                            String.valueOf(path.getFileName()).replace(".java", ""),
                            String.valueOf(path.getParent()).replaceAll("\\W", ".")));
        }
    }
}
