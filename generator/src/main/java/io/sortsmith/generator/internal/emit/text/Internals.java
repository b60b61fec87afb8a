package io.sortsmith.generator.internal.emit.text;

import com.palantir.javapoet.ClassName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The sub-package {@code internal} of a user's package, where the engine and the kernels lie. Its classes are public,
 * and depend on nothing but their names, so all who generate into one package agree on them.
 */
public record Internals(String packageName) {
    public static Internals below(String usersPackage) {
        return new Internals(usersPackage + ".internal");
    }

    public String kernels() {
        return subPackage("kernels");
    }

    public String subPackage(String name) {
        return packageName + "." + name;
    }

    /** A class of the engine. */
    public ClassName named(String simpleName) {
        return ClassName.get(Objects.requireNonNull(packageOf(simpleName), simpleName), simpleName);
    }

    /** Returns null if the engine has no class of that name. */
    public @Nullable String packageOf(String simpleName) {
        Engine.Source source = Engine.find(simpleName);
        return source == null ? null : packageName + source.subPackage();
    }

    /** The annotation that marks a class as generated. */
    public ClassName generated() {
        return named("SortsmithSource").nestedClass("Generated");
    }

    /** The classes of the engine that some other files name, and those that these name in turn. */
    public List<SourceFile> engineFor(Collection<SourceFile> users) {
        Deque<String> names = new ArrayDeque<>();
        for (SourceFile user : users) {
            // Within the engine's own packages, a class is named without an import.
            boolean inside = user.packageName().startsWith(packageName + ".")
                    && !user.packageName().equals(kernels());
            names.addAll(inside ? Imports.classNames(user.text()) : Imports.importedFrom(packageName, user.text()));
        }
        Map<String, SourceFile> copies = new TreeMap<>();
        while (!names.isEmpty()) {
            Engine.Source source = Engine.find(names.remove());
            if (source != null && !copies.containsKey(source.name())) {
                copies.put(source.name(), source.copy(packageName));
                names.addAll(source.names());
            }
        }
        return new ArrayList<>(copies.values());
    }
}
