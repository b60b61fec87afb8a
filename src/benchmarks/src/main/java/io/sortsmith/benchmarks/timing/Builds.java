package io.sortsmith.benchmarks.timing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sortsmith.benchmarks.runner.Jvm;
import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.render.Format;
import io.sortsmith.generator.internal.render.Subject;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A temporary folder with some networks as classes and, where there is a C compiler, as a library. */
public final class Builds implements AutoCloseable {
    static final String TASKS = "tasks.ser";
    static final String LIBRARY = "networks.so";

    final Path folder;
    final List<Task> tasks;

    private Builds(Path folder, List<Task> tasks) {
        this.folder = folder;
        this.tasks = tasks;
    }

    /** Each network is proved before its code is written. */
    public static Builds of(List<Subject> subjects, Consumer<String> notes) throws IOException {
        for (Subject subject : subjects) {
            if (subject.kernel() == null
                    && subject.plan() != null
                    && subject.plan().program().lanes() == 2) {
                throw BadInputException.of(
                        "bits",
                        "128",
                        "Java has no kernel of two lanes for " + subject.name() + "; choose 256, 512 or none");
            }
        }
        Builds builds = new Builds(
                Files.createTempDirectory("sortsmith-time"),
                subjects.stream().map(Task::of).toList());
        try {
            builds.compileJava(subjects);
            builds.compileC(subjects, notes);
            try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(builds.folder.resolve(TASKS)))) {
                out.writeObject(builds.tasks.toArray(Task[]::new));
            }
            return builds;
        } catch (IOException | RuntimeException e) {
            builds.close();
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private void compileJava(List<Subject> subjects) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(Jvm.MODULE, "-proc:none", "-d", folder.toString()));
        for (int i = 0; i < subjects.size(); i++) {
            arguments.add(write(Harness.network(i) + ".java", Format.JAVA.render(exported(subjects, i))));
            arguments.add(write(Harness.ours(i) + ".java", Harness.ours(i, subjects.get(i))));
            arguments.add(write(Harness.jdk(i) + ".java", Harness.jdk(i, tasks.get(i))));
        }
        ToolProvider javac = ToolProvider.findFirst("javac")
                .orElseThrow(() -> new IOException("This Java has no compiler; run the command on a JDK."));
        StringWriter messages = new StringWriter();
        PrintWriter writer = new PrintWriter(messages, true);
        if (javac.run(writer, writer, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException("the generated Java does not compile:\n" + messages);
        }
    }

    /** The variable CC names the compiler. Without one that works, the times in C are left out. */
    private void compileC(List<Subject> subjects, Consumer<String> notes) throws IOException {
        for (int i = 0; i < subjects.size(); i++) {
            write(Harness.network(i) + ".h", Format.C.render(exported(subjects, i)));
        }
        Path jni = Path.of(System.getProperty("java.home"), "include");
        String compiler = System.getenv().getOrDefault("CC", "cc");
        List<String> command = new ArrayList<>(List.of(compiler.strip().split("\\s+", -1)));
        command.addAll(List.of(
                "-O3", "-march=native", "-shared", "-fPIC", "-o", LIBRARY, write("networks.c", Harness.c(tasks))));
        Stream.of("", "linux", "darwin").forEach(system -> command.add("-I" + jni.resolve(system)));
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String messages = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                notes.accept("there are no times in C, because " + compiler + " failed: "
                        + messages.lines()
                                .filter(line -> line.contains("error"))
                                .findFirst()
                                .orElse(""));
            }
        } catch (IOException missing) {
            notes.accept("there are no times in C, because there is no " + compiler
                    + "; name a compiler in the variable CC");
        }
    }

    private static Subject exported(List<Subject> subjects, int index) {
        return subjects.get(index).bare().withCodeName(Harness.network(index));
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }
}
