package io.sortsmith.sources;

import io.sortsmith.generator.internal.emit.text.SourceFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a generated file the imports that it needs, so that no template has to list them. */
final class Imports {
    /** The package in which the plugin writes the kernels and their helpers. */
    static final String KERNELS = "io.sortsmith.kernels.internal";

    private static final Pattern NAME = Pattern.compile("(?<![\\w.])[A-Z]\\w*+");
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*");

    /** The package of each class that a template may name. */
    private final Map<String, String> packages = new HashMap<>();

    /** Knows the runtime's hand-written classes in a source folder, the generated ones, and some of the JDK's. */
    Imports(Path handWritten, List<SourceFile> generated) throws IOException {
        add("java.lang.invoke", "MethodHandle");
        add("java.nio", "IntBuffer LongBuffer FloatBuffer DoubleBuffer");
        add("java.util", "ArrayList Arrays Collection Comparator List Objects");
        add("java.util.function", "Function IntPredicate ToIntFunction ToLongFunction ToDoubleFunction");
        add("jdk.incubator.vector", "ShortVector IntVector LongVector FloatVector DoubleVector");
        add("jdk.incubator.vector", "VectorMask VectorOperators VectorShape VectorShuffle VectorSpecies");
        try (Stream<Path> files = Files.walk(handWritten)) {
            files.forEach(
                    file -> addFile(handWritten.relativize(file).toString().replace(File.separatorChar, '/')));
        }
        generated.forEach(file -> addFile(file.path()));
    }

    SourceFile complete(SourceFile file) {
        String own = packages.get(file.className());
        String imports = NAME.matcher(COMMENT.matcher(file.text()).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .filter(name -> packageOf(name) != null && !Objects.equals(packageOf(name), own))
                .map(name -> "import " + packageOf(name) + "." + name + ";\n")
                .distinct()
                .sorted()
                .collect(Collectors.joining());
        return new SourceFile(
                file.path(),
                imports.isEmpty() ? file.text() : file.text().replaceFirst(";\n\n", ";\n\n" + imports + "\n"));
    }

    private @Nullable String packageOf(String name) {
        return name.matches("\\w+Bitonic\\w+|Sortsmith\\w+") ? KERNELS : packages.get(name);
    }

    private void addFile(String path) {
        int slash = path.lastIndexOf('/');
        if (slash > 0 && path.endsWith(".java")) {
            add(
                    path.substring(0, slash).replace('/', '.'),
                    path.substring(slash + 1).replace(".java", ""));
        }
    }

    private void add(String packageName, String names) {
        Pattern.compile(" ").splitAsStream(names).forEach(name -> packages.put(name, packageName));
    }
}
