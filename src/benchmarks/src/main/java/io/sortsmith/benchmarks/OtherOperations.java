package io.sortsmith.benchmarks;

import static io.sortsmith.benchmarks.Comparison.MILLION;
import static io.sortsmith.benchmarks.Contender.ARGSORT;
import static io.sortsmith.benchmarks.Contender.SELECT;
import static io.sortsmith.benchmarks.Contender.SORT;
import static io.sortsmith.benchmarks.Contender.TOP;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Everything but the plain sort, each beside the peer that one would use otherwise. */
final class OtherOperations {
    private static final List<Shape> SHAPES = List.of(Shape.SORTED, Shape.DISTINCT_1000, Shape.HALF_ZEROS);

    private record Duel(Case ours, Case peer) {
        Duel(Contender ours, String type, Contender peer, String peerType, int length) {
            this(new Case(ours, type, length), new Case(peer, peerType, length));
        }
    }

    private OtherOperations() {}

    static void measure(Comparison comparison) throws Exception {
        List<Duel> duels = duels(comparison.quick());
        List<Case> shaped =
                new ArrayList<>(Comparison.cases(List.of("int", "double"), List.of(MILLION), ARGSORT, SELECT, TOP));
        shaped.add(0, new Case(SORT, "int:int", MILLION));
        List<Case> cases = new ArrayList<>();
        duels.forEach(duel -> cases.addAll(List.of(duel.ours(), duel.peer())));
        cases.addAll(shaped);
        SHAPES.forEach(
                shape -> shaped.forEach(timed -> cases.add(new Case(timed.contender(), timed.type(), shape, MILLION))));
        Map<Jvm, Timings> results = comparison.run(cases, 4, 15);

        Table table = new Table("operation", "length", "peer", comparison.titles(), "bytes a key");
        for (Duel duel : duels) {
            table.row(
                    title(duel.ours()),
                    Table.count(duel.ours().length()),
                    title(duel.peer()),
                    results.values().stream()
                            .map(timings -> timings.speedUp(duel.ours(), duel.peer()))
                            .toList(),
                    results.values().stream()
                                    .mapToDouble(timings -> timings.bytesPerCall(duel.ours()))
                                    .max()
                                    .orElseThrow()
                            / duel.ours().length());
        }
        comparison.manual().table("operations", table);

        Table shapes = new Table(
                "operation",
                "JDK",
                Shape.UNIFORM.title(),
                SHAPES.stream().map(Shape::title).toList());
        for (Case timed : shaped) {
            results.forEach((jvm, timings) -> shapes.row(
                    title(timed),
                    jvm.feature(),
                    timings.nanosPerKey(timed),
                    SHAPES.stream()
                            .map(shape ->
                                    timings.nanosPerKey(new Case(timed.contender(), timed.type(), shape, MILLION)))
                            .toList()));
        }
        comparison.manual().table("operation-shapes", shapes);
    }

    private static List<Duel> duels(boolean quick) {
        List<Duel> duels = new ArrayList<>();
        duels.add(new Duel(SORT, "int:int", Contender.RADIX, "int:int", MILLION));
        duels.add(new Duel(SORT, "int:int", SORT, "int", MILLION));
        for (String type : quick
                ? List.<String>of()
                : List.of("long:long", "double:long", "int:double", "long:int", "float:int")) {
            duels.add(new Duel(SORT, type, Contender.RADIX, "long:long", MILLION));
        }
        for (String type : Comparison.KEY_TYPES) {
            duels.add(new Duel(ARGSORT, type, Contender.RADIX_INDIRECT, type, MILLION));
        }
        duels.add(new Duel(TOP, "float", Contender.HEAP, "float", MILLION));
        for (String type : List.of("int", "long")) {
            for (Contender ours : List.of(SELECT, Contender.DESCENDING, Contender.UNSIGNED)) {
                duels.add(new Duel(ours, type, SORT, type, MILLION));
            }
        }
        duels.add(new Duel(Contender.PARALLEL, "int", SORT, "int", 10 * MILLION));
        duels.add(new Duel(Contender.PARALLEL, "int", Contender.JDK_PARALLEL, "int", 10 * MILLION));
        for (int length : List.of(1000, 100_000)) {
            duels.add(new Duel(SORT, "short", Contender.JDK, "short", length));
        }
        for (int length : List.of(48, 700)) {
            duels.add(new Duel(SORT, "byte", Contender.JDK, "byte", length));
        }
        return duels;
    }

    private static String title(Case timed) {
        return (timed.contender() != SORT
                        ? timed.contender().title
                        : timed.type().contains(":") ? "sortByKey" : "sort") + " " + timed.type();
    }
}
