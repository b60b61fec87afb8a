package io.sortsmith.benchmarks;

import static io.sortsmith.benchmarks.Comparison.KEY_TYPES;
import static io.sortsmith.benchmarks.Comparison.PAPER_TYPES;
import static io.sortsmith.benchmarks.Comparison.cases;
import static io.sortsmith.benchmarks.Contender.JDK;
import static io.sortsmith.benchmarks.Contender.SORT;
import static io.sortsmith.benchmarks.Contender.STD_SORT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's first experiment: each short length. */
final class SmallArrays {
    private static final int LONGEST = 512;

    private SmallArrays() {}

    static void measure(Comparison comparison) throws Exception {
        List<Integer> lengths = IntStream.rangeClosed(1, LONGEST)
                .filter(n -> !comparison.quick() || n < 4 || n % 16 == 0)
                .boxed()
                .toList();
        List<Case> cases = new ArrayList<>();
        for (String type : List.of("int", "float", "long", "double", "int:int")) {
            for (Case timed : cases(List.of(type), lengths, SORT, JDK, STD_SORT)) {
                if (timed.contender() == STD_SORT
                        ? inPaper(timed)
                        : KEY_TYPES.contains(type) || (timed.contender() == SORT && inPaper(timed))) {
                    cases.add(timed);
                }
            }
        }
        Table table = new Table(
                "keys",
                "JDK",
                "1 to 15: ns lost a call",
                "16 to 44: median, worst",
                "45 to 512: median, worst",
                "lengths below 3",
                "over std::sort, 16 to 16 vectors");
        Chart chart = new Chart("Small arrays", false);
        comparison.run(cases, 2, 2).forEach((jvm, timings) -> {
            chart.add(
                    jvm,
                    timings,
                    cases.stream()
                            .filter(timed -> inPaper(timed) && timed.length() > 1)
                            .toList());
            for (String type : List.of("int", "float", "long", "double", "int:int")) {
                List<Case> ours = cases(List.of(type), lengths, SORT);
                List<Double> lost = within(ours, 1, 15)
                        .map(c -> (timings.nanosPerKey(c) - timings.nanosPerKey(c.by(JDK))) * c.length())
                        .toList();
                table.row(
                        type,
                        jvm.feature(),
                        Timings.median(lost),
                        spread(timings, ours, 16, 44),
                        spread(timings, ours, 45, LONGEST),
                        KEY_TYPES.contains(type)
                                ? within(ours, 16, LONGEST)
                                        .filter(c -> timings.speedUp(c, JDK) < 3)
                                        .count()
                                : "-",
                        Timings.median(within(ours, 16, LONGEST)
                                .filter(SmallArrays::inPaper)
                                .map(c -> timings.speedUp(c, STD_SORT))
                                .toList()));
            }
        });
        comparison.manual().table("small", table);
        comparison.manual().chart("small", chart);
    }

    /** The paper goes up to 16 vectors of 512 bits. */
    private static boolean inPaper(Case timed) {
        return PAPER_TYPES.contains(timed.type()) && timed.length() <= Comparison.sixteenVectors(timed.type(), 512);
    }

    private static Stream<Case> within(List<Case> cases, int shortest, int longest) {
        return cases.stream().filter(timed -> timed.length() >= shortest && timed.length() <= longest);
    }

    private static String spread(Timings timings, List<Case> ours, int shortest, int longest) {
        List<Double> ratios = within(ours, shortest, longest)
                .map(timed -> timings.speedUp(timed, JDK))
                .toList();
        return ratios.get(0).isNaN()
                ? "-"
                : Table.number(Timings.median(ratios)) + ", " + Table.number(Collections.min(ratios));
    }
}
