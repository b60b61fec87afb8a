package com.acme;

import com.acme.sort.DoubleBitonic;
import com.acme.sort.IntBitonic16v;
import java.util.Arrays;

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
    }
}
