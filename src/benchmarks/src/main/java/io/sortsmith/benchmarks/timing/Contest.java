package io.sortsmith.benchmarks.timing;

import io.sortsmith.benchmarks.contenders.Job;
import io.sortsmith.benchmarks.experiments.Experiment;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Takes the networks of some {@link Builds} through one JVM. Each iteration is the turn of the next contender. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init")
public class Contest {
    /** Those of each network, in the order of their turns. C is last, and is left out if there is no library. */
    enum Contender {
        JAVA,
        JDK,
        C
    }

    /** Where the reason goes if the networks cannot be timed, since JMH would bury it in a stack trace. */
    static final String REFUSAL = "refusal.txt";

    /** The folder of the builds. The command {@code time} makes one. */
    @Param("-")
    public String folder;

    private final List<Job> jobs = new ArrayList<>();
    private final List<Integer> counts = new ArrayList<>();
    private int turn = -1;

    static List<Contender> contenders(Path folder) {
        return Files.exists(folder.resolve(Builds.LIBRARY))
                ? List.of(Contender.values())
                : List.of(Contender.JAVA, Contender.JDK);
    }

    @Setup(Level.Trial)
    public void load() throws IOException, ReflectiveOperationException {
        Path builds = Path.of(folder);
        if (contenders(builds).contains(Contender.C)) {
            System.load(builds.resolve(Builds.LIBRARY).toString());
        }
        ClassLoader loader = new URLClassLoader(new URL[] {builds.toUri().toURL()});
        Task[] tasks;
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(builds.resolve(Builds.TASKS)))) {
            tasks = (Task[]) in.readObject();
        }
        for (int i = 0; i < tasks.length; i++) {
            warmUp(loader.loadClass(Harness.PACKAGE + "." + Harness.network(i)), tasks[i]);
            for (Contender contender : contenders(builds)) {
                add(code(contender, i, loader), contender, tasks[i]);
            }
        }
    }

    @Setup(Level.Iteration)
    public void takeTurn() {
        turn = (turn + 1) % jobs.size();
    }

    @Setup(Level.Invocation)
    public void refresh() {
        jobs.get(turn).refresh().run();
    }

    /** It counts inputs, and not keys. */
    @Benchmark
    public void run(Experiment.Done done) {
        jobs.get(turn).work().run();
        done.keys += counts.get(turn);
    }

    /** Scalar code has no such method. */
    private void warmUp(Class<?> network, Task task) throws IOException, ReflectiveOperationException {
        for (Method method : network.getMethods()) {
            if (method.getName().equals("warmUp") && !(Boolean) method.invoke(null)) {
                throw refusal(
                        "This JVM does not compile " + task.name() + " to vector instructions; try other --bits.");
            }
        }
    }

    @SuppressWarnings("unchecked")
    private static BiConsumer<Object, Object> code(Contender contender, int index, ClassLoader loader)
            throws ReflectiveOperationException {
        if (contender == Contender.C) {
            return (keys, values) -> runC(index, keys, values);
        }
        String name = contender == Contender.JAVA ? Harness.ours(index) : Harness.jdk(index);
        return (BiConsumer<Object, Object>)
                loader.loadClass(Harness.PACKAGE + "." + name).getConstructor().newInstance();
    }

    private void add(BiConsumer<Object, Object> code, Contender contender, Task task) throws IOException {
        Inputs inputs = new Inputs(task);
        if (contender != Contender.JDK && !inputs.isRight(code)) {
            throw refusal(
                    "The " + contender + " code of " + task.name() + " gives a wrong result; please report that.");
        }
        Object values = Array.newInstance(inputs.values.getClass().getComponentType(), Array.getLength(inputs.values));
        jobs.add(Job.onCopy(inputs.keys, keys -> code.accept(keys, values)));
        counts.add(inputs.count);
    }

    private IOException refusal(String reason) throws IOException {
        Files.writeString(Path.of(folder, REFUSAL), reason);
        return new IOException(reason);
    }

    private static native void runC(int network, Object keys, Object values);
}
