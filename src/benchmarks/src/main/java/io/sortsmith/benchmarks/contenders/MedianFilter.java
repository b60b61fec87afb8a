package io.sortsmith.benchmarks.contenders;

import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.medians.FloatMedian9;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Takes the median of each 3 by 3 window of an image of floats, whose rows follow without a gap. */
public final class MedianFilter {
    private static final int WIDTH = 512;
    private static final int SIDE = 3;

    private final float[] image = (float[]) Numbers.random("float", WIDTH * WIDTH / 4);
    private final float[] out = new float[image.length];
    private final int[] window = IntStream.range(0, SIDE * SIDE)
            .map(i -> i / SIDE * WIDTH + i % SIDE)
            .toArray();
    private final int pixels = image.length - SIDE * WIDTH;

    public Duel duel() {
        FloatMedian9.warmUp();
        return new Duel(pixels, Job.of(this::byNetwork), Job.of(this::bySorting));
    }

    private void byNetwork() {
        FloatMedian9.selectColumns(image, 0, window, out, 0, pixels);
    }

    private void bySorting() {
        float[] sorted = new float[window.length];
        for (int at = 0; at < pixels; at++) {
            for (int i = 0; i < sorted.length; i++) {
                sorted[i] = image[at + window[i]];
            }
            Arrays.sort(sorted);
            out[at] = sorted[sorted.length / 2];
        }
    }
}
