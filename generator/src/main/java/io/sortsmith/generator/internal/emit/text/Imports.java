package io.sortsmith.generator.internal.emit.text;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives a file that a template has made the imports that it needs, so that no template has to list them. */
public final class Imports {
    private static final Pattern NAME = Pattern.compile("(?<![\\w.])[A-Z][a-z]\\w*+");

    /** The classes of the JDK that a template may name, by package. */
    private static final Map<String, String> JDK = Map.of(
            "java.lang.invoke", "MethodHandle",
            "java.nio", "IntBuffer LongBuffer FloatBuffer DoubleBuffer",
            "java.util", "ArrayList Arrays Collection Comparator List Locale Objects",
            "java.util.function", "Function IntPredicate ToIntFunction ToLongFunction ToDoubleFunction",
            "jdk.incubator.vector",
                    "ByteVector ShortVector IntVector LongVector FloatVector DoubleVector"
                            + " VectorMask VectorOperators VectorShuffle VectorSpecies");

    private Imports() {}

    public static SourceFile addOfJdk(SourceFile file) {
        return add(
                file,
                name -> JDK.entrySet().stream()
                        .filter(entry ->
                                List.of(entry.getValue().split(" ", -1)).contains(name))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(null));
    }

    /** The simple names in some code that could be those of classes. */
    static List<String> classNames(String source) {
        return NAME.matcher(JavaText.masked(source))
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
    }

    /** The top-level classes that a file imports from a package and those below it. */
    static List<String> importedFrom(String packageName, String source) {
        return source.lines()
                .takeWhile(line -> !line.endsWith("{"))
                .filter(line -> line.startsWith("import " + packageName + "."))
                .map(line -> line.substring(line.lastIndexOf('.') + 1, line.length() - 1))
                .toList();
    }

    /** Imports each class of another package that the code names and the function knows, above any imports that are there. */
    public static SourceFile add(SourceFile file, Function<String, @Nullable String> packageOf) {
        String imports = classNames(file.text()).stream()
                .filter(name ->
                        packageOf.apply(name) != null && !file.packageName().equals(packageOf.apply(name)))
                .map(name -> "import " + packageOf.apply(name) + "." + name + ";\n")
                .sorted()
                .collect(Collectors.joining());
        String code = JavaText.masked(file.text());
        String gap = imports.isEmpty() || code.contains("\nimport ") ? "" : "\n";
        // The first statement declares the package, and a blank line follows it.
        int at = code.indexOf(';') + ";\n\n".length();
        return new SourceFile(
                file.path(),
                file.text().substring(0, at) + imports + gap + file.text().substring(at));
    }
}
