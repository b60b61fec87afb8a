package io.sortsmith.generator.internal.emit.text;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The classes that one run writes below {@code internal}, each once. A name holds all that its class depends on, so that
 * classes which were generated into one package at different times cannot take each other's place.
 */
public final class Written {
    private final Internals internals;
    private final Map<String, SourceFile> files = new LinkedHashMap<>();

    /** Templates list no imports. They get them once all classes are known. */
    private final Set<String> withoutImports = new HashSet<>();

    public Written(Internals internals) {
        this.internals = internals;
    }

    public Internals internals() {
        return internals;
    }

    /** Adds a kernel unless it is there. The function gets its name. */
    public ClassName kernel(String name, Function<String, TypeSpec> type) {
        return add(name, () -> SourceFile.of(internals.kernels(), type.apply(name), internals));
    }

    /** Adds a class from one of the generator's templates unless it is there. */
    public ClassName template(String subPackage, String name, String template, Supplier<Map<String, Object>> model) {
        withoutImports.add(name);
        return add(name, () -> {
            Map<String, Object> names = model.get();
            names.put("Class", name);
            return Templates.OWN.source(internals.packageName() + "." + subPackage, name, template, names);
        });
    }

    public List<SourceFile> files() {
        return files.values().stream()
                .map(file -> withoutImports.contains(file.className()) ? Imports.add(file, this::packageOf) : file)
                .toList();
    }

    private @Nullable String packageOf(String name) {
        SourceFile file = files.get(name);
        return file != null ? file.packageName() : internals.packageOf(name);
    }

    /** Making a file can add others. */
    private ClassName add(String name, Supplier<SourceFile> source) {
        SourceFile file = files.get(name);
        if (file == null) {
            file = source.get();
            files.put(name, file);
        }
        return ClassName.get(file.packageName(), name);
    }
}
