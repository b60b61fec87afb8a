package com.acme;

import com.acme.sort.DoubleBitonic;
import java.util.Arrays;

/** Calls each operation of a generated class. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        double[] latencies = {9.5, 4.0, 7.25, 4.0, 1.5};
        int[] order = new int[latencies.length];
        DoubleBitonic.argsort(latencies, 0, latencies.length, order);
        System.out.println("order: " + Arrays.toString(order));

        int quick = DoubleBitonic.partition(latencies, 0, latencies.length, 5.0);
        DoubleBitonic.select(latencies, 0, latencies.length, 2);
        System.out.println("quick: " + quick + ", median: " + latencies[2]);

        DoubleBitonic.sort(latencies);
        System.out.println("sorted: " + Arrays.toString(latencies) + ", accelerated: " + DoubleBitonic.isAccelerated());
    }
}
