package io.sortsmith.benchmarks.inputs;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** An input of Bentley and McIlroy, "Engineering a Sort Function" (1993). */
public record Family(Kind kind, int m, Change change) {

    public enum Kind {
        SAWTOOTH,
        RAND,
        STAGGER,
        PLATEAU,
        SHUFFLE
    }

    public enum Change {
        NONE,
        REVERSED,
        FRONT_REVERSED,
        BACK_REVERSED,
        SORTED,
        DITHERED
    }

    public long[] keys(int length) {
        int half = length / 2;
        int[] x = keys(length, new SplittableRandom(1));
        return IntStream.range(0, length)
                .mapToLong(i -> switch (change) {
                    case NONE, SORTED -> x[i];
                    case REVERSED -> x[length - 1 - i];
                    case FRONT_REVERSED -> x[i < half ? half - 1 - i : i];
                    case BACK_REVERSED -> x[i < half ? i : length - 1 - (i - half)];
                    case DITHERED -> x[i] + i % 5;
                })
                .toArray();
    }

    @Override
    public String toString() {
        return kind + "/" + m + "/" + change;
    }

    private int[] keys(int length, SplittableRandom random) {
        int[] x = new int[length];
        int[] next = {0, 1};
        for (int i = 0; i < length; i++) {
            x[i] = switch (kind) {
                case SAWTOOTH -> i % m;
                case RAND -> random.nextInt(m);
                case STAGGER -> (int) (((long) i * m + i) % length);
                case PLATEAU -> Math.min(i, m);
                case SHUFFLE -> next[random.nextInt(m) != 0 ? 0 : 1] += 2;
            };
        }
        if (change == Change.SORTED) {
            Arrays.sort(x);
        }
        return x;
    }
}
