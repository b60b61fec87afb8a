package io.sortsmith.engine.dispatch;

import io.sortsmith.engine.SortsmithSource;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The gate of a class for one kernel or network. The class reads {@link #bits} to choose its code.
 *
 * @param <K> the type of the key array
 * @param <V> the type of a second array
 */
@SortsmithSource.Generated
public abstract class SortsmithKernelGate<K, V> extends SortsmithGate implements SortsmithCode {
    /** A race takes about so many keys, in so many calls at least, since the clock is too coarse for one. */
    private static final int RACED_KEYS = 4096;

    private static final int FEWEST_RACED_CALLS = 4;

    private final SortsmithTerms terms;
    private final Class<K> keyArray;
    private final Class<V> valueArray;
    private final int length;
    private final int laneBits;
    private final int[] widths;

    /**
     * Describes a class.
     *
     * @param length the length of the arrays that {@link #run} and {@link #exercise} get
     * @param laneBits the width of the lanes that the vector code shuffles, or 0 if it moves none
     * @param widths those for which the class has code, widest first
     */
    protected SortsmithKernelGate(
            SortsmithTerms terms, Class<K> keyArray, Class<V> valueArray, int length, int laneBits, int... widths) {
        this.terms = terms;
        this.keyArray = keyArray;
        this.valueArray = valueArray;
        this.length = length;
        this.laneBits = laneBits;
        this.widths = widths;
    }

    /** Does the class's job with vectors of a width, or with scalar code for 0. Both leave the arrays alike. */
    protected abstract void run(int width, K keys, V values);

    /** Calls each method of the vector code once. The offset is 0, or -1 for calls that return at once. */
    protected void exercise(int width, K keys, V values, int offset) {
        if (offset == 0) {
            run(width, keys, values);
        }
    }

    /** Whether {@link #run} has other code for the width 0. */
    protected boolean hasScalarCode() {
        return true;
    }

    @Override
    protected final SortsmithWarming newWarmUp() {
        return new SortsmithWarmUp(this, terms);
    }

    @Override
    public final int[] widths() {
        return widths.clone();
    }

    @Override
    public final int shuffledLanes(int width) {
        return laneBits == 0 ? 0 : width / laneBits;
    }

    @Override
    public final SortsmithTrial load(int width, int widest) {
        return new Trial(width);
    }

    /** Equal keys get equal values, so that the order of ties does not show. A float holds each number exactly. */
    private <A> A randomArray(Class<A> type, int seed) {
        A array = type.cast(Array.newInstance(type.getComponentType(), length));
        int state = seed * 0x9E3779B9;
        for (int i = 0; i < length; i++) {
            state = state * 1664525 + 1013904223;
            int number = state >> Byte.SIZE;
            if (array instanceof byte[]) {
                Array.setByte(array, i, (byte) number);
            } else if (array instanceof short[]) {
                Array.setShort(array, i, (short) number);
            } else if (array instanceof char[]) {
                Array.setChar(array, i, (char) number);
            } else {
                Array.setInt(array, i, number);
            }
        }
        return array;
    }

    private final class Trial extends SortsmithTrial {
        private final int width;
        private final K keys = randomArray(keyArray, 0);
        private final V values = randomArray(valueArray, 0);
        private int seed;

        Trial(int width) {
            this.width = width;
        }

        /** Empty calls load the classes. */
        @Override
        protected boolean introduce(int piece) {
            exercise(width, keys, values, -1);
            return false;
        }

        @Override
        protected void sample() {
            exercise(width, keys, values, 0);
        }

        @Override
        protected void round() {
            for (int i = 0; i < CALLS_PER_ROUND; i++) {
                exercise(width, keys, values, i == 0 ? 0 : -1);
            }
        }

        @Override
        protected boolean agreesWithScalarCode() {
            seed++;
            return Arrays.deepEquals(resultOf(width), resultOf(0));
        }

        private Object[] resultOf(int runWidth) {
            K runKeys = randomArray(keyArray, seed);
            V runValues = randomArray(valueArray, seed);
            run(runWidth, runKeys, runValues);
            return new Object[] {runKeys, runValues};
        }

        @Override
        protected long time(boolean vector) {
            if (!hasScalarCode()) {
                return 0;
            }
            List<K> inputs = new ArrayList<>();
            while (inputs.size() < Math.max(FEWEST_RACED_CALLS, RACED_KEYS / length)) {
                inputs.add(randomArray(keyArray, ++seed));
            }
            long start = System.nanoTime();
            for (int i = 0; i < inputs.size(); i++) {
                run(vector ? width : 0, inputs.get(i), values);
            }
            return System.nanoTime() - start;
        }
    }
}
