package io.sortsmith.kernels.internal.backend;

import io.sortsmith.kernels.internal.elements.Bits;
import io.sortsmith.kernels.internal.elements.Keys;
import io.sortsmith.kernels.internal.elements.None;
import io.sortsmith.kernels.internal.policy.Handover;
import io.sortsmith.kernels.internal.policy.Route;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** The scalar back end for ints, with the steps that sample or move keys open to a test. */
public class Watched extends Keys<int[], None> {
    private final Backend<int[], None> real = IntBackends.scalar();
    private final Keys<int[], None> type = real.type;

    /** The keys that each kind of step has passed over. */
    public long swapped;

    public long partitioned;
    public long counted;
    public long dealt;
    public long merged;
    public long mergedRegularly;
    public long probed;
    public long tallied;
    public long countedByValue;

    /** The keys that the leaves of the route with windows have sorted. */
    public final AtomicLong networked = new AtomicLong();

    public Watched() {
        super("int", Integer.SIZE, 0, false, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public Route<int[], None> route(int twoWayUpTo, boolean nativeJdk) {
        return route(twoWayUpTo, 0, nativeJdk, null, 3);
    }

    /** As with vector code, whose networks merge. What stands in for them checks that it gets two runs. */
    public Route<int[], None> routeWithMergeKernel() {
        MergeKernel<int[]> kernel = (keys, from, middle, to) -> {
            if (IntStream.range(from + 1, to).anyMatch(i -> i != middle && keys[i - 1] > keys[i])) {
                throw new AssertionError("no two runs");
            }
            merged += to - from;
            Arrays.sort(keys, from, to);
        };
        return route(40, 0, false, kernel, 6);
    }

    /** As with vector code that prefers pivots, and finishes ranges of more than 4,096 keys by windows. */
    public Route<int[], None> routeWithWindows() {
        Backend<int[], None> backend = backend(new JdkLeaves(networked), null);
        return new Route<>(
                backend, 512, 7, 7, Integer.MAX_VALUE, 0, 4096, false, true, Integer.MAX_VALUE, 3, new Handover(false));
    }

    /** As with vector code whose partition is slow. */
    public Route<int[], None> routeThatHalves(int halvedUpTo) {
        return route(40, halvedUpTo, false, null, 3);
    }

    private Route<int[], None> route(
            int twoWayUpTo, int halvedUpTo, boolean nativeJdk, MergeKernel<int[]> kernel, int mergeLevels) {
        return new Route<>(
                backend(real.leaves, kernel),
                real.leaves.longest,
                7,
                7,
                twoWayUpTo,
                halvedUpTo,
                Integer.MAX_VALUE,
                !nativeJdk,
                false,
                0,
                mergeLevels,
                new Handover(nativeJdk));
    }

    private Backend<int[], None> backend(Leaves<int[], None> leaves, MergeKernel<int[]> kernel) {
        return new Backend<>(
                this,
                real.scans,
                watch(real.partition),
                leaves,
                watch(real.deal),
                watch(real.merge),
                watch(real.tally),
                kernel,
                null,
                0);
    }

    /** Passes for a vector back end, but its leaves sort nothing. */
    public static Backend<int[], None> withBrokenLeaves(Backend<int[], None> real) {
        Leaves<int[], None> broken = new Leaves<>(Integer.MAX_VALUE, Integer.MAX_VALUE) {
            @Override
            public void sortInPlace(int[] keys, None values, int from, int to) {}

            @Override
            public void sort(int[] keys, None values, int from, int to, Staging<?, ?> staging) {}
        };
        return new Backend<>(
                real.type, real.scans, real.partition, broken, real.deal, real.merge, real.tally, null, null, 16);
    }

    /** Called before a key is read singly, as a sample is. */
    protected void look(int[] keys, int index) {}

    @SuppressWarnings("unchecked")
    private <T> T watch(T loops) {
        return (T) java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(), loops.getClass().getInterfaces(), (proxy, method, arguments) -> {
                    Object result = method.invoke(loops, arguments);
                    switch (method.getName()) {
                        case "partition" -> partitioned += (int) arguments[3] - (int) arguments[2];
                        case "count" -> counted += (int) arguments[1];
                        case "countInTwo" -> counted += (int) arguments[2] - (int) arguments[1];
                        case "tally" -> tallied += (int) arguments[2] - (int) arguments[1];
                        case "countEveryKey" -> countedByValue += (int) arguments[2] - (int) arguments[1];
                        case "deal" -> dealt += Math.min((int) result + 1, (int) arguments[3]) - (int) arguments[2];
                        case "mergeEnds" -> {
                            merged += 2L * (int) arguments[8];
                            mergedRegularly += (boolean) arguments[9] ? 2L * (int) arguments[8] : 0;
                        }
                        default -> {}
                    }
                    return result;
                });
    }

    @Override
    public long key(int[] keys, int index) {
        look(keys, index);
        return keys[index];
    }

    @Override
    public long medianKey(int[] keys, int i, int j, int k) {
        return Bits.median(key(keys, i), key(keys, j), key(keys, k));
    }

    @Override
    public void setKey(int[] keys, int index, long key) {
        type.setKey(keys, index, key);
    }

    @Override
    public int compareFive(int[] keys, int from, int stride) {
        probed += 5;
        return type.compareFive(keys, from, stride);
    }

    @Override
    public void readKeys(int[] keys, int from, long[] into, int count) {
        type.readKeys(keys, from, into, count);
    }

    @Override
    public int upperBound(int[] keys, int from, int to, long key) {
        return type.upperBound(keys, from, to, key);
    }

    @Override
    public void swap(int[] keys, None values, int i, int j) {
        swapped++;
        type.swap(keys, values, i, j);
    }

    @Override
    public void copy(int[] keys, None values, int from, int[] toKeys, None toValues, int at, int count) {
        type.copy(keys, values, from, toKeys, toValues, at, count);
    }

    @Override
    public int dropRepeats(int[] keys, None values, int from, int to) {
        return type.dropRepeats(keys, values, from, to);
    }

    @Override
    public int[] newKeys(int length) {
        return new int[length];
    }

    @Override
    public None newValues(int length) {
        return None.VALUES;
    }
}
