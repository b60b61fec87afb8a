package io.sortsmith.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What JMH cannot see: first calls, and whether every fresh JVM reaches full speed. */
final class ColdStart {
    private ColdStart() {}

    static void measure(Comparison comparison) throws Exception {
        int runs = comparison.quick() ? 1 : 7;
        Table table = new Table("in a fresh JVM, milliseconds", comparison.titles());
        for (int length : comparison.quick()
                ? List.of(100, Comparison.MILLION)
                : List.of(100, Comparison.MILLION, 100 * Comparison.MILLION)) {
            for (String sorter : List.of("VectorSort", "Arrays")) {
                table.row(
                        "first " + sorter + ".sort of " + Table.count(length) + " ints",
                        medians(comparison, length > Comparison.MILLION ? 1 : runs, "first", sorter, "" + length));
            }
        }
        table.row("steady use of ints, until full speed", medians(comparison, Math.min(3, runs), "steady", "int"));
        comparison.manual().table("cold", table);
    }

    /** Returns whether all JVMs reached full speed and stopped allocating. */
    static boolean staysFast(Comparison comparison, int count) throws Exception {
        Table table = new Table(
                "JDK",
                "JVMs",
                "stopped allocating",
                "seconds until then: median, worst",
                "times faster than Arrays.sort: median, worst");
        boolean all = true;
        for (Jvm jvm : comparison.jvms()) {
            List<Double> seconds = new ArrayList<>();
            List<Double> speedUps = new ArrayList<>();
            for (int i = 1; i <= count; i++) {
                double[] result = jvm.probe("mixed");
                System.out.println("  " + jvm.title() + ", JVM " + i + " of " + count + ": "
                        + (result[0] < 0 ? "still allocating" : Table.number(result[0] / 1000) + " s") + ", "
                        + Table.number(result[1]) + " times faster");
                if (result[0] >= 0) {
                    seconds.add(result[0] / 1000);
                }
                speedUps.add(result[1]);
            }
            all &= seconds.size() == count && Collections.min(speedUps) > 1;
            table.row(
                    jvm.feature(),
                    count,
                    seconds.size(),
                    seconds.isEmpty()
                            ? "-"
                            : Table.number(Timings.median(seconds)) + ", " + Table.number(Collections.max(seconds)),
                    Table.number(Timings.median(speedUps)) + ", " + Table.number(Collections.min(speedUps)));
        }
        comparison.manual().table("stays-fast", table);
        return all;
    }

    private static List<Double> medians(Comparison comparison, int runs, String... arguments) throws Exception {
        List<Double> medians = new ArrayList<>();
        for (Jvm jvm : comparison.jvms()) {
            System.out.println("  " + jvm.title() + ": " + String.join(" ", arguments));
            List<Double> samples = new ArrayList<>();
            for (int i = 0; i < runs; i++) {
                samples.add(jvm.probe(arguments)[0]);
            }
            medians.add(Timings.median(samples));
        }
        return medians;
    }
}
