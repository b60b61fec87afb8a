package io.sortsmith.generator.internal.emit.text;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The supporting classes that one run writes, each once. A name holds all that its class depends on, so that classes which
 * were generated into one package at different times cannot take each other's place.
 */
public final class Written {
    /** A class can be written twice: for any JVM, and in the versioned part of a multi-release jar. */
    private record Key(ClassName name, boolean versioned) {}

    private final Internals internals;
    private final boolean multiRelease;
    private final Map<Key, SourceFile> files = new LinkedHashMap<>();
    private final Map<String, String> packagesByClass = new HashMap<>();

    /** Templates list no imports. They get them once all classes are known. */
    private final Set<ClassName> withoutImports = new HashSet<>();

    private final Set<ClassName> credited = new HashSet<>();

    /** In a multi-release jar, the classes with vector code are versioned. */
    public Written(Internals internals, boolean multiRelease) {
        this.internals = internals;
        this.multiRelease = multiRelease;
    }

    public Internals internals() {
        return internals;
    }

    public boolean isMultiRelease() {
        return multiRelease;
    }

    /** Adds a vector kernel unless it is there. The function gets its name. */
    public ClassName kernel(ClassName name, Function<String, TypeSpec> type) {
        return add(
                new Key(name, multiRelease),
                () -> SourceFile.of(name.packageName(), type.apply(name.simpleName()), internals));
    }

    /** Adds a class of Java 8 from one of the generator's templates unless it is there. */
    public ClassName template(String subPackage, String name, String template, Supplier<Map<String, Object>> model) {
        return fill(new Key(ClassName.get(internals.subPackage(subPackage), name), false), template, model);
    }

    /** The same for a class that uses the Vector API, or names one that does. */
    public ClassName vectorTemplate(ClassName name, String template, Supplier<Map<String, Object>> model) {
        return fill(new Key(name, multiRelease), template, model);
    }

    /** Gives a class that has been added the credit of the published networks, if it holds one. */
    public ClassName credit(ClassName name, boolean holdsPublishedNetwork) {
        if (holdsPublishedNetwork) {
            credited.add(name);
        }
        return name;
    }

    public List<SourceFile> files() {
        return files.keySet().stream().map(this::completed).toList();
    }

    private SourceFile completed(Key key) {
        SourceFile file = Objects.requireNonNull(files.get(key));
        if (withoutImports.contains(key.name())) {
            file = Imports.add(file, name -> packageOf(name, key));
        }
        return file.credited(credited.contains(key.name())).versioned(key.versioned());
    }

    /** A kernel can lie in several packages, and a class uses the one beside it. */
    private @Nullable String packageOf(String name, Key user) {
        if (files.containsKey(new Key(user.name().peerClass(name), user.versioned()))) {
            return user.name().packageName();
        }
        String written = packagesByClass.get(name);
        return written != null ? written : internals.packageOf(name);
    }

    private ClassName fill(Key key, String template, Supplier<Map<String, Object>> model) {
        withoutImports.add(key.name());
        return add(key, () -> {
            Map<String, Object> names = model.get();
            names.put("Class", key.name().simpleName());
            return Templates.OWN.source(key.name().packageName(), key.name().simpleName(), template, names);
        });
    }

    /** Making a file can add others. */
    private ClassName add(Key key, Supplier<SourceFile> source) {
        if (!files.containsKey(key)) {
            SourceFile file = source.get();
            files.put(key, file);
            packagesByClass.put(key.name().simpleName(), key.name().packageName());
        }
        return key.name();
    }
}
