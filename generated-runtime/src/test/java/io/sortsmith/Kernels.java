package io.sortsmith;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The generated kernel classes: the runtime's own, and those that the build generates for the tests alone. */
final class Kernels {
    private Kernels() {}

    /** The classes that users call. */
    static List<Class<?>> all() {
        return matching(".*Bitonic(\\d+v)?").stream()
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .toList();
    }

    /** The straight-line code behind them. */
    static List<Class<?>> bare() {
        return matching(".*((Bitonic|Merge|Padded)\\d+v\\d+|Butterflies\\d+|v\\$Kernel)");
    }

    static List<Class<?>> matching(String pattern) {
        return Stream.of("classes", "test-classes")
                .flatMap(folder -> names(Path.of("target", folder), pattern).stream())
                .<Class<?>>map(Kernels::load)
                .toList();
    }

    static void loadWithoutInitialising(String pattern) throws ClassNotFoundException {
        for (String folder : List.of("classes", "test-classes")) {
            for (String name : names(Path.of("target", folder), pattern)) {
                if (!name.matches(".*(Test|Watched).*")) {
                    Class.forName(name, false, Kernels.class.getClassLoader());
                }
            }
        }
    }

    static Method sortOf(Class<?> kernel) {
        return Stream.of(kernel.getMethods())
                .filter(method -> method.getName().equals("sort") && method.getParameterCount() > 1)
                .findFirst()
                .orElseThrow();
    }

    static boolean isWrapper(Class<?> kernel) {
        return kernel.getName().endsWith("Bitonic");
    }

    static int size(Class<?> kernel) throws ReflectiveOperationException {
        return kernel.getField(isWrapper(kernel) ? "MAX_SIZE" : "SIZE").getInt(null);
    }

    static Rows rows(Class<?> kernel, Input input, int length, long seed) {
        Class<?>[] types = sortOf(kernel).getParameterTypes();
        return new Rows(Kind.of(types[0]), types[1].isArray() ? Kind.of(types[1]) : null, input, length, seed);
    }

    private static List<String> names(Path root, String pattern) {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name -> name.matches(pattern + "\\.class"))
                    .map(name -> name.replace(".class", ""))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name);
        } catch (ClassNotFoundException e) {
            throw new LinkageError(name, e);
        }
    }

    /** Whether other classes call a method of straight-line code. */
    static boolean isEntry(Method method) {
        return method.getName().matches("sort|mirror|(apart|join)\\d+");
    }
}
