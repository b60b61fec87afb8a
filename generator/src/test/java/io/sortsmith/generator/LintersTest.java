package io.sortsmith.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users' compilers say about generated source of every kind. The profile thorough puts them on the class path. */
@Tag("linters")
class LintersTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    private static final String EVERY_TYPE =
            "--types byte,short,char,int,long,float,double,int:int,float:long,double:float --vectors 1,3 --network odd-even:5";

    @TempDir
    static Path folder;

    /** Error Prone is slow, so the packages with every type are left to the other two. */
    @BeforeAll
    static void generate() throws IOException {
        generate("p", EVERY_TYPE);
        generate("hidden", EVERY_TYPE + " --visibility package-private");
        generate("t", "--types float,double:int --vectors 2 --bits 256 --order descending --warm-up-thread");
        generate("q", "--types int --vectors 1 --bits 128,256 --network median:9 --network merge:4+4");
        generate(
                "r",
                "--types short,float:int --vectors 3 --bits 128 --fallback none --visibility package-private --order descending"
                        + " --network median:25");
        generate("s", "--types int --vectors none --bits none --network best:3 --network median:49");
        Path shown = Files.createDirectories(folder.resolve("com/example/sort"));
        Run.of("show", "median:5", "--output", shown.resolve("IntMedian5.java")).ok();
        Run.of("show", "FloatBitonic2v", "--output", shown.resolve("FloatBitonic2v.java"))
                .ok();
    }

    @Test
    void javacFindsNothing(@TempDir Path classes) throws Exception {
        compile(classes, List.of("p", "hidden"), List.of());
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            assertThat(loader.loadClass("p.FloatLongBitonic3v")).isPublic();
            assertThat(loader.loadClass("hidden.FloatLongBitonic3v")).isPackagePrivate();
        }
    }

    @Test
    void errorProneFindsNothing(@TempDir Path classes) throws Exception {
        List<String> options = new ArrayList<>(List.of(
                "-XDcompilePolicy=simple",
                "--should-stop=ifError=FLOW",
                "-Xplugin:ErrorProne",
                "-processorpath",
                CLASS_PATH));
        Stream.of("api", "code", "comp", "file", "main", "model", "parser", "processing", "tree", "util")
                .forEach(
                        name -> options.add("-J--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED"));
        compile(classes, List.of("q", "r", "s", "t", "com"), options);
        assertThat(classes.resolve("r/FloatIntBitonic3v.class")).exists();
    }

    /** Comments may be missing below internal, but a wrong one would fail a user's release. */
    @Test
    void javadocFindsNothing(@TempDir Path pages) throws Exception {
        Javac.assertSilent(run(
                "javadoc",
                List.of(
                        "-J-XX:TieredStopAtLevel=1",
                        "--add-modules=jdk.incubator.vector",
                        "-Xdoclint:all,-missing",
                        "-quiet",
                        "-d",
                        pages.toString(),
                        "-sourcepath",
                        folder.toString(),
                        "-subpackages",
                        "t")));
        assertThat(pages.resolve("t/FloatBitonic.html")).exists();
    }

    @Test
    void eclipseFindsNothing(@TempDir Path classes) throws Exception {
        assertThat(run(
                        "java",
                        List.of(
                                "-XX:TieredStopAtLevel=1",
                                "-cp",
                                CLASS_PATH,
                                "org.eclipse.jdt.internal.compiler.batch.Main",
                                "-17",
                                "--add-modules",
                                "jdk.incubator.vector",
                                "-d",
                                classes.toString(),
                                folder.toString())))
                .isEmpty();
        assertThat(classes.resolve("p/FloatLongBitonic3v.class")).exists();
    }

    private static void generate(String packageName, String options) {
        Run.of(Stream.concat(
                                Stream.of("generate", "--package", packageName, "--output", folder),
                                Stream.of(options.split(" ")))
                        .toArray())
                .ok();
    }

    private static void compile(Path classes, List<String> packages, List<String> options) throws Exception {
        List<String> arguments = new ArrayList<>(Javac.STRICT);
        arguments.addAll(options);
        arguments.add(Javac.documented(packages));
        arguments.addAll(List.of("-J-XX:TieredStopAtLevel=1", "-d", classes.toString()));
        for (String name : packages) {
            try (Stream<Path> files = Files.walk(folder.resolve(name))) {
                files.filter(Files::isRegularFile).forEach(file -> arguments.add(file.toString()));
            }
        }
        Javac.assertSilent(run("javac", arguments));
    }

    private static String run(String tool, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
