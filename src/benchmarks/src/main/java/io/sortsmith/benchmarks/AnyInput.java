package io.sortsmith.benchmarks;

import static io.sortsmith.benchmarks.Comparison.KEY_TYPES;
import static io.sortsmith.benchmarks.Contender.JDK;
import static io.sortsmith.benchmarks.Contender.SORT;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Our time over that of Arrays.sort, on inputs that are not random. */
final class AnyInput {
    private AnyInput() {}

    static void measure(Comparison comparison) throws Exception {
        List<Integer> lengths = comparison.quick() ? List.of(100_000) : List.of(1000, 100_000, Comparison.MILLION);
        List<Shape> shapes = Arrays.stream(Shape.values())
                .filter(shape -> shape != Shape.UNIFORM && shape != Shape.DISTINCT_1000)
                .toList();
        List<Case> cases = shapes.stream()
                .flatMap(shape -> lengths.stream().flatMap(length -> ours(shape, length)))
                .flatMap(timed -> Stream.of(timed, timed.by(JDK)))
                .toList();
        Map<Jvm, Timings> results = comparison.run(cases, 3, 8);
        Table table = new Table(
                "input",
                comparison.titles().stream()
                        .flatMap(jdk -> lengths.stream().map(length -> jdk + ", " + Table.count(length)))
                        .toList());
        for (Shape shape : shapes) {
            table.row(
                    shape.title(),
                    results.values().stream()
                            .flatMap(timings -> lengths.stream().map(length -> worst(timings, shape, length)))
                            .toList());
        }
        comparison.manual().table("shapes", table);
    }

    private static Stream<Case> ours(Shape shape, int length) {
        return (shape == Shape.MOSTLY_NAN ? List.of("float", "double") : KEY_TYPES)
                .stream().map(type -> new Case(SORT, type, shape, length));
    }

    private static String worst(Timings timings, Shape shape, int length) {
        Case worst = ours(shape, length)
                .min(Comparator.comparingDouble(timed -> timings.speedUp(timed, JDK)))
                .orElseThrow();
        return Table.number(1 / timings.speedUp(worst, JDK)) + " " + worst.type();
    }
}
