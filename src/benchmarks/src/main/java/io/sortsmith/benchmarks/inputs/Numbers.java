package io.sortsmith.benchmarks.inputs;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Makes arrays of a type that is named as in Java source. */
public final class Numbers {
    private Numbers() {}

    /** Integers are uniform over their type, and floating-point numbers from -1 to 1. */
    public static Object random(String type, int length) {
        SplittableRandom random = new SplittableRandom(length);
        return type.matches("float|double")
                ? as(type, random.doubles(length, -1, 1).toArray())
                : as(type, random.longs(length).toArray());
    }

    public static Object as(String type, long[] keys) {
        return switch (type) {
            case "int" -> LongStream.of(keys).mapToInt(key -> (int) key).toArray();
            case "long" -> keys;
            default -> as(type, LongStream.of(keys).asDoubleStream().toArray());
        };
    }

    public static Object as(String type, double[] keys) {
        if (!type.equals("float")) {
            return type.equals("double")
                    ? keys
                    : as(
                            type,
                            DoubleStream.of(keys).mapToLong(key -> (long) key).toArray());
        }
        float[] floats = new float[keys.length];
        IntStream.range(0, keys.length).forEach(i -> floats[i] = (float) keys[i]);
        return floats;
    }

    /** The starts of ranges of mixed lengths that follow each other, and the end of the last. */
    public static int[] offsets(int shortest, int longest, int total) {
        SplittableRandom random = new SplittableRandom(shortest);
        return IntStream.iterate(0, offset -> offset <= total, offset -> offset + random.nextInt(shortest, longest + 1))
                .toArray();
    }
}
