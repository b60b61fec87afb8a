package com.acme;

import com.acme.sort.IntBitonic;
import java.util.Arrays;

/** Sorts a few ints with generated kernels. */
public final class Main {
    private Main() {}

    /**
     * Prints the sorted ints, and whether vector code served.
     *
     * @param arguments ignored
     */
    public static void main(String[] arguments) {
        int[] a = {5, -1, 3};
        IntBitonic.sort(a, 0, a.length);
        System.out.println(Arrays.toString(a) + ", accelerated: " + IntBitonic.isAccelerated());
    }
}
