package io.sortsmith.benchmarks;

import static io.sortsmith.benchmarks.Comparison.KEY_TYPES;
import static io.sortsmith.benchmarks.Comparison.MILLION;
import static io.sortsmith.benchmarks.Comparison.PAPER_TYPES;
import static io.sortsmith.benchmarks.Comparison.cases;
import static io.sortsmith.benchmarks.Contender.FLOOR;
import static io.sortsmith.benchmarks.Contender.JDK;
import static io.sortsmith.benchmarks.Contender.RADIX;
import static io.sortsmith.benchmarks.Contender.SORT;
import static io.sortsmith.benchmarks.Contender.STD_SORT;
import static io.sortsmith.benchmarks.Contender.VQSORT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The paper's third experiment, with today's rivals. */
final class LargeArrays {
    private static final int HUGE = 100 * MILLION;

    private LargeArrays() {}

    static void measure(Comparison comparison) throws Exception {
        List<Integer> lengths = comparison.quick()
                ? List.of(1000, 10_000, MILLION)
                : List.of(1000, 10_000, 100_000, MILLION, 10 * MILLION);
        List<Case> cases = new ArrayList<>(cases(KEY_TYPES, lengths, SORT, VQSORT, JDK, FLOOR));
        cases.addAll(cases(List.of("int:int"), lengths, SORT));
        // The slow peers get fewer rounds.
        List<Case> slow = cases(PAPER_TYPES, lengths, STD_SORT, RADIX);
        cases.removeIf(timed -> timed.contender() == JDK && timed.length() > MILLION);
        Map<Jvm, Timings> results = comparison.run(cases, 5, 20);
        List<Case> once = new ArrayList<>(cases(KEY_TYPES, List.of(10 * MILLION), JDK));
        once.addAll(slow);
        if (!comparison.quick()) {
            once.addAll(cases(PAPER_TYPES, List.of(HUGE), SORT, STD_SORT, RADIX));
            once.addAll(cases(List.of("int", "double"), List.of(HUGE), VQSORT, JDK, FLOOR));
        }
        Chart chart = new Chart("Large arrays", true);
        Table table = new Table(
                "keys",
                "length",
                "JDK",
                SORT.title,
                "bytes a call",
                JDK.title,
                RADIX.title,
                STD_SORT.title,
                VQSORT.title,
                FLOOR.title,
                "our time over VQSort's");
        Jmh single = new Jmh(comparison.jmh().scratch(), comparison.jmh().natives(), 1);
        for (Map.Entry<Jvm, Timings> result : results.entrySet()) {
            // C++ and the radix sort do not depend on the JDK.
            boolean newest = result.getKey().equals(comparison.newest());
            List<Case> wanted = once.stream()
                    .filter(c -> newest || c.contender() == SORT || c.contender() == JDK)
                    .toList();
            result.getValue().addAll(single.run(result.getKey(), wanted, 1, 20, true));
            List<Case> all = Stream.concat(cases.stream(), once.stream())
                    .filter(c -> PAPER_TYPES.contains(c.type()))
                    .toList();
            chart.add(result.getKey(), result.getValue(), all);
        }
        List<Case> ours = cases(
                List.of("int", "float", "long", "double", "int:int"),
                Stream.concat(lengths.stream(), Stream.of(HUGE)).toList(),
                SORT);
        for (Case timed : ours) {
            results.forEach((jvm, timings) -> {
                if (timings.nanosPerKey(timed) > 0) {
                    table.row(
                            timed.type(),
                            Table.count(timed.length()),
                            jvm.feature(),
                            timings.nanosPerKey(timed),
                            Math.round(timings.bytesPerCall(timed)),
                            Stream.of(JDK, RADIX, STD_SORT, VQSORT, FLOOR)
                                    .map(peer -> timings.nanosPerKey(timed.by(peer)))
                                    .toList(),
                            1 / timings.speedUp(timed, VQSORT));
                }
            });
        }
        comparison.manual().table("large", table);
        comparison.manual().chart("large", chart);
    }
}
