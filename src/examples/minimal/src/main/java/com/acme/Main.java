package com.acme;

import com.acme.sort.DoubleBitonic;
import com.acme.sort.IntBitonic;
import com.acme.sort.IntBitonic16v;
import java.util.Arrays;
import java.util.Random;

public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        int[] a = new int[IntBitonic16v.SIZE];
        Arrays.setAll(a, i -> a.length - i);
        IntBitonic16v.sort(a, 0);
        System.out.println(a[0] + " to " + a[a.length - 1]);

        double[] few = {0.0, Double.NaN, -0.0};
        DoubleBitonic.sort(few, 0, few.length);
        System.out.println(Arrays.toString(few));

        // This is optional: calls also get to the vector code by themselves, after a while.
        IntBitonic.warmUp();
        int right = 0;
        for (int length = 0; length < 1000; length++) {
            int[] keys = new Random(length).ints(length + 2).toArray();
            int[] expected = keys.clone();
            Arrays.sort(expected, 1, length + 1);
            IntBitonic.sort(keys, 1, length + 1);
            right += Arrays.equals(keys, expected) ? 1 : 0;
        }
        System.out.println(right + " lengths are right, on vectors of " + IntBitonic.vectorBits() + " bits");
    }
}
