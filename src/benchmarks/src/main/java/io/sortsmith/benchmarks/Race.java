package io.sortsmith.benchmarks;

import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Sorts;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.runner.Jvm;
import io.sortsmith.benchmarks.runner.Processor;
import io.sortsmith.benchmarks.runner.Rounds;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "race", description = "Race VectorSort.sort against Arrays.sort, without the module and with it.")
final class Race implements Callable<Integer> {
    private static final int KEYS = 1_000_000;
    private static final long NANOS = 1_000_000_000;
    private static final List<String> TYPES = List.of("int", "long", "double");

    @Option(names = "--here", description = "Race in this JVM alone, and print one row.")
    boolean here;

    /** Prints a table that can be pasted into a report. */
    @Override
    public Integer call() throws Exception {
        if (here) {
            System.out.println(String.join(" | ", TYPES.stream().map(Race::race).toList()) + " | "
                    + VectorSort.status().backend());
            System.out.println(VectorSort.status());
            return 0;
        }
        Jvm jdk = Jvm.at(Path.of(System.getProperty("java.home")));
        StringBuilder table = new StringBuilder(
                "| JVM | " + String.join(" | ", TYPES) + " | back end |\n" + "|---".repeat(TYPES.size() + 2) + "|\n");
        String status = "";
        for (Jvm jvm : List.of(jdk, jdk.withModule())) {
            List<String> lines = jvm.run(Main.class, "race", "--here");
            table.append("| " + jvm.title() + " | " + lines.get(lines.size() - 2) + " |\n");
            status = lines.get(lines.size() - 1);
        }
        System.out.println("Times faster than Arrays.sort on 1,000,000 random keys; " + Processor.name() + "\n");
        System.out.println(table + "\n" + status);
        return 0;
    }

    private static String race(String type) {
        Duel duel = Sorts.duel(Numbers.random(type, KEYS));
        List<Double> ratios = Rounds.run(List.of(duel.ours(), duel.peer()), NANOS).stream()
                .map(round -> (double) round[1] / round[0])
                .toList();
        return String.format(Locale.ROOT, "%.1f", Rounds.quantile(ratios, 0.5));
    }
}
