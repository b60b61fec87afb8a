package com.acme;

import com.acme.sort.IntBitonic;
import java.util.Arrays;

public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        boolean accelerated = IntBitonic.warmUp();
        int[] a = new int[1000];
        Arrays.setAll(a, i -> i * 7 % a.length);
        IntBitonic.sort(a);
        System.out.println(Arrays.toString(Arrays.copyOf(a, 4)) + ", accelerated: " + accelerated);
    }
}
