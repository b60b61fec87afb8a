package io.sortsmith.generator.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which files each execution wrote, in one list an execution. Paths are relative to the list's folder, so a
 * copy of a project never reaches into the original.
 *
 * @param list this execution's list, or null to remember nothing
 * @param otherLists those of the project's other executions
 * @param abandonedLists those of executions that the project no longer has
 */
public record Ownership(@Nullable Path list, List<Path> otherLists, List<Path> abandonedLists) {
    /** For a run that has no memory, and so removes nothing. */
    public static final Ownership NONE = new Ownership(null, List.of(), List.of());

    /** Takes over the abandoned files that lie in the output folder. */
    Set<Path> own(Predicate<Path> isInFolder) throws IOException {
        Set<Path> files = readAll(abandonedLists);
        files.removeIf(isInFolder.negate());
        files.addAll(list == null ? Set.of() : read(list));
        return files;
    }

    Set<Path> foreign() throws IOException {
        return readAll(otherLists);
    }

    private static Set<Path> readAll(List<Path> lists) throws IOException {
        Set<Path> files = new HashSet<>();
        for (Path other : lists) {
            files.addAll(read(other));
        }
        return files;
    }

    void record(Set<Path> files) throws IOException {
        if (list == null) {
            return;
        }
        Path folder = folderOf(list);
        byte[] content = files.stream()
                .map(file -> (Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file) + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
        if (!OutputFolder.hasContent(list, content)) {
            OutputFolder.write(list, content);
        }
    }

    private static Set<Path> read(Path list) throws IOException {
        if (!Files.isRegularFile(list)) {
            return Set.of();
        }
        // A damaged line names no file of ours.
        return new String(Files.readAllBytes(list), UTF_8)
                .lines()
                .filter(line -> line.matches("[^\\p{Cc}\\uFFFD]+\\.\\w+"))
                .map(line -> folderOf(list).resolve(line).normalize())
                .collect(Collectors.toSet());
    }

    private static Path folderOf(Path list) {
        return list.toAbsolutePath().resolve("..").normalize();
    }
}
