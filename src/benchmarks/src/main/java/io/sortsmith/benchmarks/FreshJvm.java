package io.sortsmith.benchmarks;

import io.sortsmith.VectorSort;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The program that each fresh JVM runs, in auto mode. It prints its figures on one line. */
public final class FreshJvm {
    private static final long PATIENCE_NANOS = 60_000_000_000L;

    /** What still allocates this long after the switch always will. */
    private static final long GRACE_NANOS = 3_000_000_000L;

    private FreshJvm() {}

    public static void main(String[] arguments) throws Throwable {
        if (arguments[0].equals("first")) {
            System.out.println(first(arguments[1].equals("Arrays"), Integer.parseInt(arguments[2])));
        } else if (arguments[0].equals("steady")) {
            System.out.println(untilFullSpeed(List.of(new Case(Contender.SORT, arguments[1], 100_000))));
        } else {
            OtherSpecies.use();
            List<Case> cases = Comparison.cases(Comparison.KEY_TYPES, List.of(20, 100, 700, 100_000), Contender.SORT);
            double millis = untilFullSpeed(cases);
            List<Case> large =
                    cases.stream().filter(timed -> timed.length() > 1000).toList();
            System.out.println(millis + " " + bestNanos(large, Contender.JDK) / bestNanos(large, Contender.SORT));
        }
    }

    private static double first(boolean jdk, int length) {
        int[] keys = new int[length];
        Random random = new Random(1);
        for (int i = 0; i < length; i++) {
            keys[i] = random.nextInt();
        }
        long start = System.nanoTime();
        if (jdk) {
            Arrays.sort(keys);
        } else {
            VectorSort.sort(keys);
        }
        return (double) (System.nanoTime() - start) / 1e6;
    }

    /** Milliseconds until vector code serves all types and a pass over the cases allocates nothing; or -1. */
    private static double untilFullSpeed(List<Case> cases) throws Throwable {
        List<Workload> workloads = cases.stream().map(Workload::new).toList();
        List<MethodHandle> handles = new ArrayList<>();
        for (Case timed : cases) {
            handles.add(timed.contender().handle(timed));
        }
        List<String> types = cases.stream().map(Case::type).toList();
        long start = System.nanoTime();
        long end = start + PATIENCE_NANOS;
        while (System.nanoTime() - end < 0) {
            boolean switched = VectorSort.status().vectorTypes().containsAll(types);
            if (switched) {
                end = start + Math.min(end - start, System.nanoTime() - start + GRACE_NANOS);
            }
            long before = Allocation.bytes();
            for (int i = 0; i < cases.size(); i++) {
                workloads.get(i).refresh();
                workloads.get(i).run(cases.get(i), handles.get(i));
            }
            if (switched && Allocation.bytes() == before) {
                return (double) (System.nanoTime() - start) / 1e6;
            }
        }
        return -1;
    }

    private static double bestNanos(List<Case> cases, Contender contender) throws Throwable {
        double total = 0;
        for (Case timed : cases) {
            Workload workload = new Workload(timed);
            MethodHandle handle = contender.handle(timed);
            long best = Long.MAX_VALUE;
            for (int i = 0; i < 5; i++) {
                workload.refresh();
                long start = System.nanoTime();
                workload.run(timed, handle);
                best = Math.min(best, System.nanoTime() - start);
            }
            total += (double) best;
        }
        return total;
    }
}
