package com.acme;

import com.acme.sort.DoubleBitonic;
import java.util.Arrays;

/** Sorts a few doubles with plain Java 8. */
public final class Scalar {
    private Scalar() {}

    /**
     * Prints the sorted doubles.
     *
     * @param arguments ignored
     */
    public static void main(String[] arguments) {
        double[] a = {2.5, -1, 0.5};
        DoubleBitonic.sort(a);
        System.out.println(Arrays.toString(a) + " in Java 8");
    }
}
