package io.sortsmith.generator.internal.emit.text;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The classes that all generated code in a package shares. They depend on no parameter but the package and its
 * visibility, so all who generate into one package agree on them.
 */
public record Helpers(String packageName, boolean isPublic) {
    public ClassName jvm() {
        return named("Jvm");
    }

    public ClassName gate() {
        return named("Gate");
    }

    public ClassName pool() {
        return named("Pool");
    }

    /** The annotation that marks a class as generated. */
    public ClassName generated() {
        return named("Source").nestedClass("Generated");
    }

    /** The files of the helpers that some other files name, and of those that these name in turn. */
    public List<SourceFile> neededBy(Collection<SourceFile> users) {
        List<SourceFile> all = new ArrayList<>(users);
        for (String helper : List.of("Gate", "Progress", "Jvm", "Pool", "Source")) {
            String name = named(helper).simpleName();
            if (all.stream().anyMatch(file -> file.text().contains(name))) {
                all.add(source(name, helper, Map.of()));
            }
        }
        return all.subList(users.size(), all.size());
    }

    /** Fills one of the generator's templates for a class in this package. */
    public SourceFile source(String className, String template, Map<String, ?> model) {
        Map<String, Object> all = new HashMap<>(model);
        all.put("Name", className);
        all.put("modifiers", isPublic ? "public " : "");
        // Users read no Javadoc of these classes. Without "all", Eclipse would warn of the token that only javac knows.
        String suppression = isPublic ? "\n@SuppressWarnings({\"all\", \"doclint:missing\"})" : "";
        all.put("generated", "@SortsmithSource.Generated" + suppression);
        return Templates.OWN.source(packageName, className, template, all);
    }

    private ClassName named(String helper) {
        return ClassName.get(packageName, "Sortsmith" + helper);
    }
}
