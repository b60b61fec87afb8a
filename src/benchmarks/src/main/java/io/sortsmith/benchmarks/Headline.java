package io.sortsmith.benchmarks;

import static io.sortsmith.benchmarks.Comparison.KEY_TYPES;
import static io.sortsmith.benchmarks.Comparison.MILLION;
import static io.sortsmith.benchmarks.Contender.JDK;
import static io.sortsmith.benchmarks.Contender.KERNEL;
import static io.sortsmith.benchmarks.Contender.SORT;

import io.sortsmith.VectorSort;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Times faster than Arrays.sort, at one kernel's length and at a million keys; with AVX-512 and without. */
final class Headline {
    private Headline() {}

    static void measure(Comparison comparison) throws Exception {
        Table table = new Table(
                "JVM", "keys", "16 vectors, kernel", "16 vectors, sort", "1K", "1M", "bytes, kernel", "bytes, 1M");
        int bits = VectorSort.status().vectorBits();
        for (Jvm jvm : comparison.jvms()) {
            measure(comparison, jvm, jvm.title(), bits, table);
        }
        if (bits == 512) {
            measure(
                    comparison,
                    comparison.newest().with("-XX:UseAVX=2"),
                    comparison.newest().title() + ", -XX:UseAVX=2",
                    256,
                    table);
        }
        comparison.manual().table("headline", table);
    }

    private static void measure(Comparison comparison, Jvm jvm, String title, int bits, Table table) throws Exception {
        List<Case> cases = new ArrayList<>();
        for (String type : KEY_TYPES) {
            cases.addAll(
                    Comparison.cases(List.of(type), List.of(Comparison.sixteenVectors(type, bits)), KERNEL, SORT, JDK));
            cases.addAll(Comparison.cases(List.of(type), List.of(1000, MILLION), SORT, JDK));
        }
        Timings timings = comparison.jmh().run(jvm, cases, comparison.quick() ? 2 : 6, 25, true);
        for (String type : KEY_TYPES) {
            Case kernel = new Case(KERNEL, type, Comparison.sixteenVectors(type, bits));
            Case large = new Case(SORT, type, MILLION);
            table.row(
                    title,
                    type,
                    Stream.of(kernel, kernel.by(SORT), new Case(SORT, type, 1000), large)
                            .map(timed -> timings.speedUp(timed, JDK))
                            .toList(),
                    Math.round(timings.bytesPerCall(kernel)),
                    Math.round(timings.bytesPerCall(large)));
        }
    }
}
