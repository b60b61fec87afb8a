package io.sortsmith.benchmarks;

import static io.sortsmith.benchmarks.Contender.JDK;
import static io.sortsmith.benchmarks.Contender.SORT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Our time over the peer's, where vector code must not be used. */
final class UnsuitableJvms {
    private static final String NO_MODULE = "no --add-modules";
    private static final List<String> FLAGS = List.of(
            NO_MODULE,
            "-Xint",
            "-XX:TieredStopAtLevel=1",
            "-XX:UseAVX=0",
            "-XX:UseAVX=1",
            "-XX:MaxVectorSize=8",
            "-XX:MaxVectorSize=16",
            "-XX:ActiveProcessorCount=1");

    private UnsuitableJvms() {}

    static void measure(Comparison comparison) throws Exception {
        Table table = new Table("JVM", comparison.titles());
        Jmh jmh = new Jmh(comparison.jmh().scratch(), Set.of(), 1);
        for (String flag : comparison.quick() ? List.of(NO_MODULE) : FLAGS) {
            Case ours = new Case(SORT, "int", 500);
            List<Double> ratios = new ArrayList<>();
            for (Jvm jvm : comparison.jvms()) {
                Jvm unsuitable = flag.equals(NO_MODULE) ? jvm.withoutModule() : jvm.with(flag);
                ratios.add(1
                        / jmh.run(unsuitable, List.of(ours, ours.by(JDK)), 12, 15, false)
                                .speedUp(ours, JDK));
            }
            table.row(flag, ratios);
        }
        Case pairs = new Case(SORT, "int:int", Comparison.MILLION);
        List<Double> ratios = new ArrayList<>();
        for (Jvm jvm : comparison.jvms()) {
            Timings timings = jmh.run(jvm.withoutModule(), List.of(pairs, pairs.by(Contender.QUICKSORT)), 6, 15, false);
            ratios.add(1 / timings.speedUp(pairs, Contender.QUICKSORT));
        }
        table.row(NO_MODULE + ": sortByKey of 1M int:int, over fastutil quickSort", ratios);
        comparison.manual().table("unsuitable", table);
    }
}
