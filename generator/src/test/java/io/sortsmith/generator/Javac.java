package io.sortsmith.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles the package p of a folder, and insists that javac has nothing to say. */
final class Javac {
    static final List<String> STRICT = List.of(
            "--release",
            "17",
            "--add-modules",
            "jdk.incubator.vector",
            "-Xlint:all,-path",
            "-Xdoclint:all/protected",
            "-proc:none",
            "-XDrawDiagnostics");

    private Javac() {}

    static URLClassLoader compile(Path folder) throws IOException {
        List<String> arguments = new ArrayList<>(STRICT);
        arguments.add(documented(List.of("p")));
        try (Stream<Path> files = Files.walk(folder.resolve("p"))) {
            files.filter(Files::isRegularFile).forEach(file -> arguments.add(file.toString()));
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertSilent(messages.toString(UTF_8));
        assertThat(status).isZero();
        return new URLClassLoader(new URL[] {folder.toUri().toURL()});
    }

    /** Asks for Javadoc in these packages, but not in what lies below their sub-package {@code internal}. */
    static String documented(List<String> packages) {
        return packages.stream()
                .map(name -> "-" + name + ".internal,-" + name + ".internal.*")
                .collect(Collectors.joining(",", "-Xdoclint/package:", ""));
    }

    /** JDK 17 cannot turn off its warning about the incubator module. */
    static void assertSilent(String messages) {
        assertThat(messages.lines()).allMatch(line -> line.contains("incubating") || line.matches("\\d warnings?"));
    }
}
