package io.sortsmith.benchmarks.tour;

import io.sortsmith.benchmarks.contenders.Entry;
import io.sortsmith.benchmarks.contenders.Job;
import io.sortsmith.benchmarks.experiments.Table;
import java.io.File;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A second copy of the benchmarks, which runs on the runtime and the generated classes of an earlier jar. */
final class EarlierBuild extends URLClassLoader {
    private final ClassLoader benchmarks;

    /** The jar is an earlier runtime, or an earlier benchmarks.jar. */
    EarlierBuild(Path jar) {
        super(urls(Stream.of(jar.toString())), ClassLoader.getPlatformClassLoader());
        benchmarks = new URLClassLoader(
                urls(Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))), this);
    }

    /** Our contender in one case, as that build runs it. */
    Job job(Table table, String title, Entry entry) {
        try {
            List<?> parts = (List<?>) benchmarks
                    .loadClass(Table.class.getName())
                    .getMethod("ours", String.class, String.class, String.class)
                    .invoke(null, table.name(), title, entry.name());
            return new Job((Runnable) parts.get(0), (Runnable) parts.get(1));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the earlier build cannot run '" + title + "'; leave it out with --case", e);
        }
    }

    /** The cases themselves must be today's. */
    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (name.startsWith("io.sortsmith.benchmarks.") && !name.startsWith("io.sortsmith.benchmarks.medians.")) {
            throw new ClassNotFoundException(name);
        }
        return super.findClass(name);
    }

    private static URL[] urls(Stream<String> paths) {
        return paths.map(path -> {
                    try {
                        return Path.of(path).toUri().toURL();
                    } catch (java.net.MalformedURLException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .toArray(URL[]::new);
    }
}
