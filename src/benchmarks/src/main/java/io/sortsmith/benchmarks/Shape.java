package io.sortsmith.benchmarks;

import java.lang.reflect.Array;
import java.util.Locale;
import java.util.SplittableRandom;

/** A kind of input, as whole numbers that every key type holds exactly; but for the uniform kind. */
enum Shape {
    UNIFORM,
    SORTED,
    REVERSED,
    ALL_EQUAL,
    TWO_VALUES,
    DISTINCT_100,
    DISTINCT_1000,
    HALF_ZEROS,
    ORGAN_PIPE,
    SAWTOOTH,
    FEW_RUNS,
    ONE_PERCENT_SWAPS,
    RANDOM_TAIL,
    ZIPF,
    MOSTLY_NAN;

    private static final int TEETH = 32;
    private static final int RUNS = 5;

    /** Fills an array of a primitive type with inputs of the given length, each with other random numbers. */
    void fill(Object array, int length, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        KeyWriter setter = new KeyWriter(array);
        long[] pool = random.longs(1000).toArray();
        for (int from = 0; from + length <= Array.getLength(array); from += length) {
            for (int i = 0; i < length; i++) {
                fillOne(setter, from + i, i, length, random, pool);
            }
            for (int swaps = this == ONE_PERCENT_SWAPS ? length / 100 : 0; swaps > 0; swaps--) {
                int i = random.nextInt(length);
                int j = random.nextInt(length);
                Object moved = Array.get(array, from + i);
                Array.set(array, from + i, Array.get(array, from + j));
                Array.set(array, from + j, moved);
            }
        }
    }

    String title() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private void fillOne(KeyWriter to, int at, int i, int length, SplittableRandom random, long[] pool) {
        switch (this) {
            case UNIFORM -> to.spread(at, random.nextLong());
            case SORTED, ONE_PERCENT_SWAPS -> to.exact(at, i);
            case REVERSED -> to.exact(at, length - i);
            case ALL_EQUAL -> to.exact(at, 7);
            case TWO_VALUES -> to.spread(at, pool[random.nextInt(2)]);
            case DISTINCT_100 -> to.spread(at, pool[random.nextInt(100)]);
            case DISTINCT_1000 -> to.spread(at, pool[random.nextInt(1000)]);
            case HALF_ZEROS -> to.spread(at, random.nextBoolean() ? 0 : random.nextLong());
            case ORGAN_PIPE -> to.exact(at, Math.min(i, length - i));
            case SAWTOOTH -> to.exact(at, i % (length / TEETH + 1));
            case FEW_RUNS -> to.exact(at, i % (length / RUNS + 1) * 8 + random.nextInt(8));
            case RANDOM_TAIL -> to.exact(at, i < length - length / 100 ? i : random.nextInt(length));
            case ZIPF -> to.exact(at, (int) Math.pow(length, random.nextDouble()));
            case MOSTLY_NAN -> {
                if (random.nextInt(10) == 0) {
                    to.spread(at, random.nextLong());
                } else {
                    to.nan(at);
                }
            }
        }
    }
}
