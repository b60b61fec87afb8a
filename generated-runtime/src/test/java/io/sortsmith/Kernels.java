package io.sortsmith;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The generated kernel classes: the runtime's own, and those that the build generates for the tests alone. */
final class Kernels {
    private Kernels() {}

    static List<Class<?>> all() {
        return Stream.of("classes", "test-classes")
                .flatMap(folder -> names(Path.of("target", folder)).stream())
                .<Class<?>>map(Kernels::load)
                .toList();
    }

    static Method sortOf(Class<?> kernel) {
        return Stream.of(kernel.getMethods())
                .filter(method -> method.getName().equals("sort"))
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

    private static List<String> names(Path root) {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name -> name.matches(".*Bitonic(\\d+v)?\\.class"))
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
}
