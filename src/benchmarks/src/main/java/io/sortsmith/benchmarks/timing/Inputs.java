package io.sortsmith.benchmarks.timing;

import io.sortsmith.generator.internal.config.ElementType;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** A batch of random inputs for a network, which is too long for a branch predictor to learn, and the check of its results. */
final class Inputs {
    private static final int KEYS = 1 << 15;

    final int count;
    final Object keys;

    /** Each is its key's number again, so that a value which has left its key shows. Without values, nothing reads them. */
    final Object values;

    private final Task task;
    private final int[] numbers;

    Inputs(Task task) {
        this.task = task;
        count = KEYS / task.size();
        // Every type holds these numbers exactly, and a float no more.
        int span = 1 << Math.min(task.key().bits(), 24);
        int least = task.key() == ElementType.CHAR ? 0 : -span / 2;
        numbers = new SplittableRandom(1)
                .ints(count * (long) task.size(), least, least + span)
                .toArray();
        for (int from = 0; task.firstRun() > 0 && from < numbers.length; from += task.size()) {
            Arrays.sort(numbers, from, from + task.firstRun());
            Arrays.sort(numbers, from + task.firstRun(), from + task.size());
        }
        keys = array(task.key());
        values = array(valueType());
    }

    /** Whether code that works on all inputs of the keys and the values leaves the wanted outputs as a sort would. */
    boolean isRight(BiConsumer<Object, Object> code) {
        Object result = array(task.key());
        Object resultValues = array(valueType());
        code.accept(result, resultValues);
        return IntStream.range(0, count).map(i -> i * task.size()).allMatch(from -> {
            int[] sorted =
                    Arrays.stream(numbers, from, from + task.size()).sorted().toArray();
            double[] expected =
                    task.ranks().stream().mapToDouble(rank -> sorted[rank]).toArray();
            return Arrays.equals(outputs(result, from), expected)
                    && (task.value() == null || Arrays.equals(outputs(resultValues, from), expected));
        });
    }

    private double[] outputs(Object array, int from) {
        double[] outputs = task.ranks().stream()
                .mapToDouble(rank -> Array.getDouble(array, from + rank))
                .toArray();
        return task.unordered() ? Arrays.stream(outputs).sorted().toArray() : outputs;
    }

    private ElementType valueType() {
        ElementType value = task.value();
        return value != null ? value : task.key();
    }

    private Object array(ElementType type) {
        Object array = switch (type) {
            case BYTE -> new byte[numbers.length];
            case SHORT -> new short[numbers.length];
            case CHAR -> new char[numbers.length];
            case INT -> new int[numbers.length];
            case LONG -> new long[numbers.length];
            case FLOAT -> new float[numbers.length];
            case DOUBLE -> new double[numbers.length];
        };
        for (int i = 0; i < numbers.length; i++) {
            switch (type) {
                case BYTE -> Array.setByte(array, i, (byte) numbers[i]);
                case SHORT -> Array.setShort(array, i, (short) numbers[i]);
                case CHAR -> Array.setChar(array, i, (char) numbers[i]);
                default -> Array.setInt(array, i, numbers[i]);
            }
        }
        return array;
    }
}
