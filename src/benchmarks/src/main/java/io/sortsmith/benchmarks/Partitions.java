package io.sortsmith.benchmarks;

import static io.sortsmith.benchmarks.Comparison.MILLION;
import static io.sortsmith.benchmarks.Comparison.PAPER_TYPES;
import static io.sortsmith.benchmarks.Contender.PARTITION;
import static io.sortsmith.benchmarks.Contender.SCALAR_PARTITION;
import static io.sortsmith.benchmarks.Contender.STD_PARTITION;

import java.util.List;

/** The paper's second experiment: one partition around the median. */
final class Partitions {
    private Partitions() {}

    static void measure(Comparison comparison) throws Exception {
        List<Integer> lengths = List.of(100, 1000, 10_000, 100_000, MILLION, 10 * MILLION);
        List<Case> cases = Comparison.cases(PAPER_TYPES, lengths, PARTITION, SCALAR_PARTITION, STD_PARTITION);
        Table table = new Table(
                "keys",
                "JDK",
                "ns a key at 1M",
                "over scalar Java at 1M",
                lengths.stream().map(Table::count).toList());
        Chart chart = new Chart("Partition", true);
        comparison.run(cases, 2, 10).forEach((jvm, timings) -> {
            chart.add(jvm, timings, cases);
            for (String type : PAPER_TYPES) {
                Case large = new Case(PARTITION, type, MILLION);
                table.row(
                        type,
                        jvm.feature(),
                        timings.nanosPerKey(large),
                        timings.speedUp(large, SCALAR_PARTITION),
                        lengths.stream()
                                .map(length -> timings.speedUp(new Case(PARTITION, type, length), STD_PARTITION))
                                .toList());
            }
        });
        comparison.manual().table("partition", table);
        comparison.manual().chart("partition", chart);
    }
}
