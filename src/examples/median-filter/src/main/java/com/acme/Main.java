package com.acme;

import com.acme.sort.FloatMedian25;
import com.acme.sort.FloatMedian9;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Takes salt-and-pepper noise out of a picture of rings. */
public final class Main {
    private static final int WIDTH = 125;
    private static final int HEIGHT = 100;

    /** A border gives every pixel a whole window. */
    private static final int BORDER = 2;

    private static final int STRIDE = WIDTH + 2 * BORDER;

    private Main() {}

    public static void main(String[] arguments) {
        float[] image = draw();
        for (int side : new int[] {3, 5}) {
            int[] window = IntStream.range(0, side * side)
                    .map(i -> (i / side - side / 2) * STRIDE + i % side - side / 2)
                    .toArray();
            float[] filtered = filter(image, window);
            for (int i = 0; i < filtered.length; i++) {
                int centre = centre(i % WIDTH, i / WIDTH);
                double[] sorted = IntStream.of(window)
                        .mapToDouble(at -> image[centre + at])
                        .toArray();
                Arrays.sort(sorted);
                if (filtered[i] != sorted[sorted.length / 2]) {
                    throw new IllegalStateException("pixel " + i + " is wrong");
                }
            }
            System.out.println(side + "x" + side + ": " + filtered.length + " pixels agree with sorting each window");
        }
    }

    private static float[] filter(float[] image, int[] window) {
        float[] filtered = new float[WIDTH * HEIGHT];
        for (int y = 0; y < HEIGHT; y++) {
            if (window.length == FloatMedian9.SIZE) {
                FloatMedian9.selectColumns(image, centre(0, y), window, filtered, y * WIDTH, WIDTH);
            } else {
                FloatMedian25.selectColumns(image, centre(0, y), window, filtered, y * WIDTH, WIDTH);
            }
        }
        return filtered;
    }

    private static float[] draw() {
        Random random = new Random(1);
        float[] image = new float[STRIDE * (HEIGHT + 2 * BORDER)];
        for (int i = 0; i < image.length; i++) {
            int row = i / STRIDE;
            double ring = 0.5 + 0.4 * Math.cos(Math.hypot(i % STRIDE - 60, row - 50) / 4);
            image[i] = random.nextInt(10) == 0 ? (float) random.nextInt(2) : (float) ring;
        }
        return image;
    }

    private static int centre(int x, int y) {
        return (y + BORDER) * STRIDE + x + BORDER;
    }
}
