package io.sortsmith.generator.internal.emit.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The engine's source, which the generator's jar holds. It is copied with a header and another package prefix. */
final class Engine {
    private static final String PREFIX = "io.sortsmith.engine";

    /** Each as what follows the prefix. */
    private static final List<String> PACKAGES = List.of(
            "",
            ".arrays",
            ".dispatch",
            ".runs",
            ".quicksort",
            ".split",
            ".scratch",
            ".policy",
            ".backend",
            ".deal",
            ".elements",
            ".pool",
            ".jvm");

    private static final Map<String, Optional<Source>> BY_NAME = new ConcurrentHashMap<>();

    /**
     * One class.
     *
     * @param subPackage what follows the prefix in its package's name
     * @param names the names of classes in its code
     */
    record Source(String name, String subPackage, String text, List<String> names) {
        SourceFile copy(String prefix) {
            return new SourceFile(
                    (prefix + subPackage).replace('.', '/') + "/" + name + ".java",
                    Header.TEXT + text.replace(PREFIX, prefix));
        }
    }

    private Engine() {}

    /** Returns null if the engine has no class of that name. */
    static @Nullable Source find(String name) {
        return BY_NAME.computeIfAbsent(name, Engine::read).orElse(null);
    }

    private static Optional<Source> read(String name) {
        for (String subPackage : PACKAGES) {
            try (InputStream in =
                    Engine.class.getResourceAsStream("engine" + subPackage.replace('.', '/') + "/" + name + ".java")) {
                if (in != null) {
                    String text = new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
                    return Optional.of(new Source(name, subPackage, text, Imports.classNames(text)));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return Optional.empty();
    }
}
