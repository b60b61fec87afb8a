package io.sortsmith.benchmarks;

import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.contenders.Entry;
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

@Command(
        name = "race",
        description = "Race the runtime and a generated class against Arrays.sort, without the module and with it.")
final class Race implements Callable<Integer> {
    private static final List<Table> TABLES = List.of(Table.SHORT, Table.RANDOM);
    private static final String CASES = "^(65 to 128|a million) (int|long|double)s";
    private static final String GENERATED_CASES = "^(65 to 128|a million) ints";
    private static final String RACE = "race";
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
            for (Entry entry : Entry.values()) {
                String cases = entry == Entry.RUNTIME ? CASES : GENERATED_CASES;
                String caller = entry == Entry.RUNTIME ? "VectorSort, " : "the generated IntBitonic, ";
                new Driver(here ? null : jvm, null, entry, entry)
                        .tour(TABLES, cases, ROUNDS, MILLIS_PER_TURN)
                        .forEach(sample -> results.add(
                                here ? "this JVM" : jvm.title(), sample.named(RACE, caller + sample.title())));
            }
        }
        System.out.println("Times faster than Arrays.sort on random keys; " + Processor.name() + "\n");
        System.out.println(results.table(RACE, false));
        if (here) {
            System.out.println(VectorSort.status());
        }
        return 0;
    }
}
