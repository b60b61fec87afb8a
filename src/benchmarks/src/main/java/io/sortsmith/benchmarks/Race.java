package io.sortsmith.benchmarks;

import io.sortsmith.VectorSort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import picocli.CommandLine.Command;

@Command(name = "race", description = "Race VectorSort.sort against Arrays.sort on a million ints, in this JVM.")
final class Race implements Runnable {
    private static final int ROUNDS = 60;

    @Override
    public void run() {
        VectorSort.warmUp(int[].class);
        int[] input = new SplittableRandom(1).ints(Comparison.MILLION).toArray();
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            int[] a = input.clone();
            int[] b = input.clone();
            long start = System.nanoTime();
            VectorSort.sort(a);
            long middle = System.nanoTime();
            Arrays.sort(b);
            long end = System.nanoTime();
            if (!Arrays.equals(a, b)) {
                throw new IllegalStateException("the two results differ");
            }
            // The first half only warms both up.
            if (round >= ROUNDS / 2) {
                ours.add((double) (middle - start) / 1e6);
                theirs.add((double) (end - middle) / 1e6);
            }
        }
        System.out.println("1,000,000 random ints on JDK " + Runtime.version().feature());
        System.out.println("  Arrays.sort      " + Table.number(Timings.median(theirs)) + " ms");
        System.out.println("  VectorSort.sort  " + Table.number(Timings.median(ours)) + " ms: "
                + Table.number(Timings.median(theirs) / Timings.median(ours)) + " times faster");
        System.out.println("  " + VectorSort.status());
    }
}
