package io.sortsmith.benchmarks;

import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.experiments.Table;
import io.sortsmith.benchmarks.reports.Results;
import io.sortsmith.benchmarks.runner.Jvm;
import io.sortsmith.benchmarks.runner.Processor;
import io.sortsmith.benchmarks.tour.Driver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "race", description = "Race VectorSort.sort against Arrays.sort, without the module and with it.")
final class Race implements Callable<Integer> {
    private static final String CASES = "million (int|long|double)s";
    private static final int ROUNDS = 5;
    private static final int MILLIS_PER_TURN = 100;

    @Option(names = "--here", description = "Race in this JVM alone, and say which back end serves.")
    boolean here;

    /** Prints a table that can be pasted into a report. */
    @Override
    public Integer call() throws IOException, RunnerException {
        Jvm jdk = Jvm.at(Path.of(System.getProperty("java.home")));
        Results results = new Results();
        for (Jvm jvm : here ? List.of(jdk) : List.of(jdk, jdk.withModule())) {
            new Driver(here ? null : jvm)
                    .tour(List.of(Table.RANDOM), CASES, ROUNDS, MILLIS_PER_TURN)
                    .forEach(sample -> results.add(here ? "this JVM" : jvm.title(), sample));
        }
        System.out.println("Times faster than Arrays.sort on random keys; " + Processor.name() + "\n");
        System.out.println(results.table(Table.RANDOM.title(), false));
        if (here) {
            System.out.println(VectorSort.status());
        }
        return 0;
    }
}
