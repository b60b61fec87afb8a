package com.acme;

import io.sortsmith.VectorSort;
import java.util.Arrays;

public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        VectorSort.warmUp(int[].class);
        // A program's first 30,000 keys go to the JDK's sort.
        int[] a = new int[100_000];
        Arrays.setAll(a, i -> i * 7 % a.length);
        VectorSort.sort(a);
        System.out.println(Arrays.toString(Arrays.copyOf(a, 4)) + " from the " + VectorSort.status());
    }
}
