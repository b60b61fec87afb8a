package com.acme;

import java.util.Arrays;

public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        int[] keys = {1, 3, 2};
        double[] values = {0.1, 0.3, 0.2};
        IntDoubleBitonic.sort(keys, values, 0, keys.length);
        System.out.println(Arrays.toString(values));

        // Five rows, with one sample of each signal in each. The middle row ends up with the medians.
        int width = FloatFive.LANES;
        float[] rows = new float[FloatFive.SIZE * width];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = i * 7 % 11;
        }
        FloatFive.sortColumns(rows, 0, width);
        System.out.println(Arrays.toString(Arrays.copyOfRange(rows, 2 * width, 3 * width)));

        int[] runs = {2, 9, 1, 5};
        IntTwoRuns.merge(runs, 0);
        System.out.println(Arrays.toString(runs));
    }
}
