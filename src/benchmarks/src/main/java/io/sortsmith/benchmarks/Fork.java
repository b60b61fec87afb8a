package io.sortsmith.benchmarks;

import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Job;
import io.sortsmith.benchmarks.experiments.Experiment;
import io.sortsmith.benchmarks.generated.IntBitonic16v;
import io.sortsmith.benchmarks.reports.Sample;
import io.sortsmith.benchmarks.runner.Rounds;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs in a JVM of its own. The arguments are the class path of an earlier build or an empty text, a pattern that the
 * titles must contain, and experiments. For each case it prints a line of {@link Sample}.
 */
public final class Fork {
    private static final long NANOS = 240_000_000;

    /** There are hundreds of families, and only the worst and the mean are wanted. */
    private static final long FAMILY_NANOS = 9_000_000;

    /** A glance can catch the JIT at work, so a family that seems to lose is measured again at length. */
    private static final double CLOSE_LOOK_BELOW = 0.75;

    private Fork() {}

    public static void main(String[] arguments) throws Exception {
        Method earlier = arguments[0].isEmpty() ? null : earlierBuild(arguments[0]);
        Pattern wanted = Pattern.compile(arguments[1]);
        for (String name : List.of(arguments).subList(2, arguments.length)) {
            Experiment experiment = Experiment.valueOf(name);
            if (experiment == Experiment.COLD) {
                cold();
            }
            for (Map.Entry<String, Supplier<Duel>> entry : experiment.cases().entrySet()) {
                if (wanted.matcher(entry.getKey()).find()) {
                    Duel duel = entry.getValue().get();
                    boolean glance = experiment == Experiment.FAMILIES;
                    Sample sample = measure(experiment, entry.getKey(), duel, earlier, glance ? FAMILY_NANOS : NANOS);
                    System.out.println((glance && sample.ratio() < CLOSE_LOOK_BELOW
                                    ? measure(experiment, entry.getKey(), duel, earlier, NANOS / 2)
                                    : sample)
                            .line());
                }
            }
        }
        System.exit(0);
    }

    private static Sample measure(Experiment experiment, String title, Duel duel, @Nullable Method earlier, long time)
            throws ReflectiveOperationException {
        List<LongSupplier> contenders = new ArrayList<>(List.of(duel.ours(), duel.peer()));
        if (earlier != null) {
            contenders.set(1, (LongSupplier) earlier.invoke(null, experiment.name(), title));
        }
        List<long[]> rounds = Rounds.run(contenders, time);
        List<Double> ratios =
                rounds.stream().map(round -> (double) round[1] / round[0]).toList();
        double nanos = Rounds.quantile(
                rounds.stream().map(round -> (double) round[0] / duel.keys()).toList(), 0.5);
        return new Sample(
                experiment.title(),
                title,
                Rounds.quantile(ratios, 0.5),
                Rounds.quantile(ratios, 0.25),
                Rounds.quantile(ratios, 0.75),
                nanos,
                (double) duel.ours().allocated() / duel.keys());
    }

    /** This must come first in its JVM. Its figures are seconds, not ratios. */
    private static void cold() {
        long[] keys = new SplittableRandom(1).longs(1_000_000).toArray();
        long[] copy = keys.clone();
        seconds("the first VectorSort.sort of a million longs", () -> VectorSort.sort(keys));
        seconds("the first Arrays.sort of a million longs", () -> Arrays.sort(copy));
        seconds("warmUp for ints", () -> VectorSort.warmUp(int[].class));
        seconds("then for longs, floats, doubles and pairs of longs", () -> {
            Stream.of(long[].class, float[].class, double[].class).forEach(VectorSort::warmUp);
            VectorSort.warmUp(long[].class, long[].class);
        });
        int[] ints = new SplittableRandom(1).ints(100 * IntBitonic16v.SIZE).toArray();
        seconds(
                "the first 100 calls of a generated IntBitonic16v",
                () -> IntStream.range(0, 100).forEach(i -> IntBitonic16v.sort(ints, i * IntBitonic16v.SIZE)));
        seconds("then its warmUp", IntBitonic16v::warmUp);
    }

    private static void seconds(String title, Runnable work) {
        double seconds = new Job(() -> {}, work).getAsLong() / 1e9;
        System.out.println(new Sample(Experiment.COLD.title(), title, seconds, seconds, seconds, 0, 0).line());
    }

    /** A second copy of the benchmark, which finds the earlier build's classes before this one's. */
    private static Method earlierBuild(String build) throws IOException, ReflectiveOperationException {
        List<URL> path = new ArrayList<>();
        for (String entry :
                (build + File.pathSeparator + System.getProperty("java.class.path")).split(File.pathSeparator, -1)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
                .loadClass(Experiment.class.getName())
                .getMethod("ours", String.class, String.class);
    }
}
