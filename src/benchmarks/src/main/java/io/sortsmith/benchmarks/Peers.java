package io.sortsmith.benchmarks;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The plain Java that one would write without this library. {@link Contender} finds these methods by name. */
final class Peers {
    private Peers() {}

    /** Partitions around zero, as {@code std::partition} does. */
    static void partition(int[] a, int from, int to) {
        for (int left = from, right = to - 1; left < right; ) {
            if (a[left] <= 0) {
                left++;
            } else if (a[right] > 0) {
                right--;
            } else {
                swap(a, left++, right--);
            }
        }
    }

    static void partition(double[] a, int from, int to) {
        for (int left = from, right = to - 1; left < right; ) {
            if (a[left] <= 0) {
                left++;
            } else if (a[right] > 0) {
                right--;
            } else {
                double moved = a[left];
                a[left++] = a[right];
                a[right--] = moved;
            }
        }
    }

    static void partition(int[] keys, int[] values, int from, int to) {
        for (int left = from, right = to - 1; left < right; ) {
            if (keys[left] <= 0) {
                left++;
            } else if (keys[right] > 0) {
                right--;
            } else {
                swap(keys, left, right);
                swap(values, left++, right--);
            }
        }
    }

    /** The indexes of the largest keys, in a binary min-heap and in no order. */
    static int[] largest(float[] keys, int from, int to) {
        int[] heap = new int[Contender.TOP_COUNT];
        float[] held = new float[heap.length];
        Arrays.fill(held, Float.NEGATIVE_INFINITY);
        for (int i = from; i < to; i++) {
            if (keys[i] > held[0]) {
                int parent = 0;
                for (int child = 1; child < heap.length; child = 2 * parent + 1) {
                    child += child + 1 < heap.length && held[child + 1] < held[child] ? 1 : 0;
                    if (held[child] >= keys[i]) {
                        break;
                    }
                    held[parent] = held[child];
                    heap[parent] = heap[child];
                    parent = child;
                }
                held[parent] = keys[i];
                heap[parent] = i;
            }
        }
        return heap;
    }

    static int[] identity(Object keys, int from, int to) {
        return IntStream.range(0, Array.getLength(keys)).toArray();
    }

    /** Moves every key once for each level of a perfectly balanced quicksort, in the same order, down to 1 KB. */
    static void copyLevels(Object keys, int from, int to) {
        int leaf = keys instanceof long[] || keys instanceof double[] ? 128 : 256;
        if (to - from > leaf) {
            System.arraycopy(keys, from + leaf / 16, keys, from, to - from - leaf / 16);
            copyLevels(keys, from, (from + to) >>> 1);
            copyLevels(keys, (from + to) >>> 1, to);
        }
    }

    private static void swap(int[] a, int i, int j) {
        int moved = a[i];
        a[i] = a[j];
        a[j] = moved;
    }
}
