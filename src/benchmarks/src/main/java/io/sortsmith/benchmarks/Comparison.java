package io.sortsmith.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What every experiment needs. The JVMs are in order of age, the newest last. */
record Comparison(List<Jvm> jvms, Jmh jmh, Manual manual, boolean quick) {
    static final List<String> KEY_TYPES = List.of("int", "float", "long", "double");
    static final List<String> PAPER_TYPES = List.of("int", "double", "int:int");
    static final int MILLION = 1_000_000;

    /** Times the cases on each JVM. */
    Map<Jvm, Timings> run(List<Case> cases, int rounds, int millis) throws Exception {
        Map<Jvm, Timings> results = new LinkedHashMap<>();
        for (Jvm jvm : jvms) {
            results.put(jvm, jmh.run(jvm, cases, quick ? Math.min(2, rounds) : rounds, millis, true));
        }
        return results;
    }

    Jvm newest() {
        return jvms.get(jvms.size() - 1);
    }

    List<String> titles() {
        return jvms.stream().map(Jvm::title).toList();
    }

    /** Every combination, with the contenders next to each other. */
    static List<Case> cases(List<String> types, List<Integer> lengths, Contender... contenders) {
        return types.stream()
                .flatMap(type -> lengths.stream()
                        .flatMap(length -> Arrays.stream(contenders).map(c -> new Case(c, type, length))))
                .toList();
    }

    /** The keys in 16 vectors. */
    static int sixteenVectors(String type, int bits) {
        return 16 * bits / (type.startsWith("long") || type.startsWith("double") ? Long.SIZE : Integer.SIZE);
    }
}
