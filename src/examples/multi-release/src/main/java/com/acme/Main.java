package com.acme;

import com.acme.sort.DoubleBitonic;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;

/** Checks the generated sort against the JDK's, and says which code has served. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // This is optional: calls also get to the vector code by themselves, after a while.
        DoubleBitonic.warmUp();
        long right = IntStream.of(0, 7, 20, 100, 1050, 4096, 5000, 200_000)
                .filter(Main::agreesWithTheJdk)
                .count();
        System.out.println(
                right + " lengths are right, on " + (DoubleBitonic.isWarm() ? "vector" : "scalar") + " code");
    }

    private static boolean agreesWithTheJdk(int length) {
        double[] keys = new Random(length)
                .ints(length, -length, length + 1)
                .mapToDouble(i -> i % 100 == 1 ? Double.NaN : i / 7.0)
                .toArray();
        int[] order = new int[length];
        DoubleBitonic.argsort(keys, 0, length, order);
        int[] expectedOrder = IntStream.range(0, length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> keys[i]))
                .mapToInt(i -> i)
                .toArray();
        double[] expected = Arrays.stream(keys).sorted().toArray();
        DoubleBitonic.sort(keys);
        return Arrays.equals(order, expectedOrder) && Arrays.equals(keys, expected);
    }
}
