package io.sortsmith.generator.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.Configuration;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A folder that generated files share with files of other origins, which are never touched. */
public final class OutputFolder {
    private static final String PARTIAL = ".sortsmith-tmp";

    private final String parameter;
    private final Path root;

    /** Errors name the folder as the value of {@code parameter}. */
    public OutputFolder(String parameter, Path root) {
        this.parameter = parameter;
        this.root = root.toAbsolutePath().normalize();
    }

    /** The folder beside an output folder that gets the versioned part of a multi-release jar. */
    public static Path versioned(Path folder) {
        Path named = folder.normalize();
        if (named.getFileName() == null || named.getFileName().toString().matches("\\.{0,2}")) {
            named = named.toAbsolutePath().normalize();
        }
        return Path.of(named + "-" + Configuration.VECTOR_RELEASE);
    }

    /** Where a file of an output folder lies. */
    public static Path placeOf(SourceFile file, Path folder) {
        return (file.versioned() ? versioned(folder) : folder)
                .resolve(file.path())
                .normalize();
    }

    /** What an update did. */
    public record Changes(int files, int written, int removed) {
        /** Such as "17 classes in x, 2 changed". */
        public String describe(String thing, Object place) {
            String plural = files == 1 ? "" : thing.endsWith("s") ? "es" : "s";
            return files + " " + thing + plural + " in " + place + ", " + written + " changed"
                    + (removed > 0 ? ", " + removed + " removed" : "");
        }
    }

    /**
     * Brings the folder up to date. Contents are always compared, so nothing that an interrupted run left is trusted,
     * and all conflicts are found before the first write. Executions that share a file must agree on it.
     */
    public Changes update(List<SourceFile> files, Ownership ownership) {
        try {
            Set<Path> before = ownership.own(this::isInside);
            Set<Path> foreign = ownership.foreign();
            Set<Path> wanted = new TreeSet<>();
            Map<Path, byte[]> outdated = new LinkedHashMap<>();
            for (SourceFile file : files) {
                Path path = placeOf(file, root);
                byte[] content = file.text().getBytes(UTF_8);
                wanted.add(path);
                if (!hasContent(path, content)) {
                    checkReplaceable(path, before, foreign);
                    outdated.put(path, content);
                }
            }
            Set<Path> both = new TreeSet<>(before);
            both.addAll(wanted);
            // Recorded first, so that the next run cleans up after this one if it is cut short.
            ownership.record(both);
            for (Map.Entry<Path, byte[]> entry : outdated.entrySet()) {
                write(entry.getKey(), entry.getValue());
            }
            int removed = 0;
            for (Path path : both) {
                Files.deleteIfExists(partial(path));
                if (!wanted.contains(path) && !foreign.contains(path) && isRemovable(path)) {
                    remove(path);
                    removed++;
                }
            }
            ownership.record(wanted);
            return new Changes(files.size(), outdated.size(), removed);
        } catch (IOException e) {
            throw invalid("it must be a folder that can be written (" + BadInputException.reason(e) + ")");
        }
    }

    static boolean hasContent(Path path, byte[] content) throws IOException {
        return Files.isRegularFile(path)
                && Files.size(path) == content.length
                && Arrays.equals(Files.readAllBytes(path), content);
    }

    /** Replaces a file in one step, so that it is never seen half-written. */
    static void write(Path path, byte[] content) throws IOException {
        Files.createDirectories(parent(path));
        Files.write(partial(path), content);
        Files.move(partial(path), path, StandardCopyOption.ATOMIC_MOVE);
    }

    private void checkReplaceable(Path path, Set<Path> own, Set<Path> foreign) throws IOException {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            Path folder = parent(path);
            while (!Files.exists(folder)) {
                folder = parent(folder);
            }
            if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
                throw invalid("it must be a folder that can be written, and " + folder + " is not");
            }
        } else if (!Files.isRegularFile(path) || !(own.contains(path) || foreign.contains(path) || isGenerated(path))) {
            throw invalid("it holds " + root.relativize(path)
                    + ", which Sortsmith did not write; move that away, or choose another folder or package");
        }
    }

    /** A source file whose mark is gone has been taken over by hand. Other formats have no place for a mark. */
    private static boolean isRemovable(Path path) throws IOException {
        return path.toString().endsWith(".java") ? isGenerated(path) : Files.isRegularFile(path);
    }

    private static boolean isGenerated(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(256), StandardCharsets.ISO_8859_1).contains(SourceFile.MARK);
        }
    }

    private void remove(Path path) throws IOException {
        Files.delete(path);
        for (Path folder = parent(path); isInside(folder) && !folder.equals(root); folder = parent(folder)) {
            try (Stream<Path> entries = Files.list(folder)) {
                if (Files.isSymbolicLink(folder) || entries.findAny().isPresent()) {
                    return;
                }
            }
            Files.delete(folder);
        }
    }

    private boolean isInside(Path path) {
        return path.startsWith(root) || path.startsWith(versioned(root));
    }

    private static Path partial(Path path) {
        return path.resolveSibling(path.getFileName() + PARTIAL);
    }

    private static Path parent(Path path) {
        return Objects.requireNonNull(path.getParent());
    }

    private BadInputException invalid(String problem) {
        return BadInputException.of(parameter, root.toString(), problem);
    }
}
