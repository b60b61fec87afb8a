package io.sortsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two forms that a library for Java 8 can ship: scalar code alone, and a multi-release jar. */
class LibraryFormsTest {
    private static final List<String> JAVA_8 = List.of("--release", "8", "-Xlint:all,-options,-path", "-Werror");

    @TempDir
    Path folder;

    @Test
    void theScalarFormIsJava8AndHasNothingForVectors() throws Exception {
        Path sources = folder.resolve("src");
        Run.generate(sources, "--types", "byte,double,float:long", "--bits", "none", "--fallback", "none")
                .ok();
        assertThat(sources.resolve("p").toFile().list())
                .containsExactlyInAnyOrder(
                        "ByteBitonic.java", "DoubleBitonic.java", "FloatLongBitonic.java", "internal");
        assertThat(files(sources))
                .noneMatch(file -> file.getFileName().toString().matches(".*(Vector|WarmUp|Trial).*"));
        Path classes = compile(sources, JAVA_8);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            Class<?> sort = loader.loadClass("p.DoubleBitonic");
            assertThat(sort.getMethod("warmUp").invoke(null)).isEqualTo(false);
            double[] keys = new Random(1).doubles(5000).toArray();
            sort.getMethod("sort", double[].class).invoke(null, keys);
            assertThat(keys).isSorted();
        }
    }

    @Test
    void theTwoFoldersMakeAValidMultiReleaseJar() throws Exception {
        Path sources = folder.resolve("src");
        Run.generate(sources, (Object[])
                        "--types float --vectors 2 --bits 128 --release 8 --network median:9 --network best:8"
                                .split(" "))
                .ok();
        Path base = compile(sources, JAVA_8);
        Path versioned = compile(
                folder.resolve("src-17"),
                List.of("--release", "17", "--add-modules", "jdk.incubator.vector", "-cp", base.toString()));
        // The tool refuses a versioned class that is public and new, or whose members differ from those of its twin.
        Path jar = folder.resolve("sort.jar");
        assertThat(tool("jar", Stream.of("-cf", jar, "-C", base, ".", "--release", 17, "-C", versioned, ".")))
                .isEmpty();
        for (Path place : List.of(base, jar)) {
            try (URLClassLoader loader =
                    new URLClassLoader(new URL[] {place.toUri().toURL()})) {
                Class<?> kernel = loader.loadClass("p.FloatBitonic2v");
                float[] keys = {5, 3, Float.NaN, -0f, 0, 9, -1, 4};
                kernel.getMethod("sort", float[].class, int.class).invoke(null, keys, 0);
                assertThat(keys).containsExactly(-1, -0f, 0, 3, 4, 5, 9, Float.NaN);
                Object seam = loader.loadClass("p.internal.backend.FloatVectors128")
                        .getConstructor()
                        .newInstance();
                assertThat((int[]) seam.getClass().getMethod("widths").invoke(seam))
                        .hasSize(place.equals(jar) ? 1 : 0);
            }
        }
    }

    @Test
    void eachFileHasTheLicenceAndThoseWithPublishedNetworksTheirNotice() throws IOException {
        Run.generate(folder.resolve("src"), (Object[])
                        "--types int --vectors 3 --bits 128 --release 11 --network best:5 --network bitonic:4"
                                .split(" "))
                .ok();
        List<Path> files = files(folder);
        assertThat(files)
                .allSatisfy(file -> assertThat(Files.readAllLines(file).get(1))
                        .isEqualTo("// SPDX-License-Identifier: Apache-2.0"));
        assertThat(files)
                .allSatisfy(file -> assertThat(Files.readString(file).contains("Copyright (c) 2017 bertdobbelaere"))
                        .as("%s", file)
                        .isEqualTo(file.getFileName()
                                .toString()
                                .matches(".*(Best5|Networks|(Bitonic|Padded)\\d+v128).java")));
        for (String format : List.of("java", "listing", "c")) {
            assertThat(Run.of("show", "IntBitonic4v", "--format", format).ok())
                    .containsOnlyOnce("SPDX")
                    .contains("SorterHunter");
        }
    }

    @Test
    void whatCannotBeIsRefusedBeforeAnythingIsWritten() {
        Path sources = folder.resolve("src");
        assertThat(Run.generate(sources, "--release", 7).refusal()).contains("from 8 on");
        assertThat(Run.generate(sources, "--release", 8, "--fallback", "none").refusal())
                .contains("Java 8 has no vectors");
        assertThat(Run.generate(sources, "--bits", "none", "--vectors", 2).refusal())
                .contains("no single kernels");
        assertThat(folder).isEmptyDirectory();
    }

    private static Path compile(Path sources, List<String> options) throws IOException {
        Path classes = Path.of(sources + "-classes");
        Javac.assertSilent(tool(
                "javac",
                Stream.of(options, List.of("-XDrawDiagnostics", "-proc:none", "-d", classes), files(sources))
                        .flatMap(List::stream)));
        return classes;
    }

    private static String tool(String name, Stream<?> arguments) {
        StringWriter text = new StringWriter();
        int status = ToolProvider.findFirst(name)
                .orElseThrow()
                .run(
                        new PrintWriter(text, true),
                        new PrintWriter(text, true),
                        arguments.map(String::valueOf).toArray(String[]::new));
        assertThat(status).as("%s", text).isZero();
        return text.toString();
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.filter(Files::isRegularFile).toList();
        }
    }
}
