package io.sortsmith.benchmarks.contenders;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.BytesRefComparator;
import org.apache.lucene.util.IntroSelector;
import org.apache.lucene.util.StringSorter;

/** Other libraries, and plain Java. */
public final class Peers {
    public static final int TOP_COUNT = 100;

    private Peers() {}

    /** The indexes of the largest keys, in a binary min-heap and in no order. */
    public static int[] largest(float[] keys) {
        int[] heap = new int[TOP_COUNT];
        float[] held = new float[heap.length];
        Arrays.fill(held, Float.NEGATIVE_INFINITY);
        for (int i = 0; i < keys.length; i++) {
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

    /** The first rows of an order, in a heap with the last of them on top. */
    public static PriorityQueue<Integer> first(int count, int rows, IntBinaryOperator order) {
        PriorityQueue<Integer> heap = new PriorityQueue<>((row, other) -> order.applyAsInt(other, row));
        IntStream.range(0, count).forEach(heap::add);
        for (int row = count, last = heap.element(); row < rows; row++) {
            if (order.applyAsInt(row, last) < 0) {
                heap.remove();
                heap.add(row);
                last = heap.element();
            }
        }
        return heap;
    }

    /** Like argsort, it starts from a new array of indexes. */
    public static int[] radixIndirect(long[] keys) {
        int[] indexes = IntStream.range(0, keys.length).toArray();
        LongArrays.radixSortIndirect(indexes, keys, true);
        return indexes;
    }

    /** Lucene sorts the UTF-8 bytes of strings, which it is given beforehand. */
    public static Job luceneStrings(String[] strings) {
        BytesRef[] encoded = Stream.of(strings).map(BytesRef::new).toArray(BytesRef[]::new);
        return Job.onCopy(
                encoded,
                texts -> new StringSorter(BytesRefComparator.NATURAL) {
                    @Override
                    protected void get(BytesRefBuilder builder, BytesRef result, int i) {
                        result.bytes = texts[i].bytes;
                        result.offset = texts[i].offset;
                        result.length = texts[i].length;
                    }

                    @Override
                    protected void swap(int i, int j) {
                        BytesRef moved = texts[i];
                        texts[i] = texts[j];
                        texts[j] = moved;
                    }
                }.sort(0, texts.length));
    }

    public static void luceneMedian(long[] keys) {
        new IntroSelector() {
            private long pivot;

            @Override
            protected void setPivot(int i) {
                pivot = keys[i];
            }

            @Override
            protected int comparePivot(int j) {
                return Long.compare(pivot, keys[j]);
            }

            @Override
            protected void swap(int i, int j) {
                long moved = keys[i];
                keys[i] = keys[j];
                keys[j] = moved;
            }
        }.select(0, keys.length, keys.length / 2);
    }
}
