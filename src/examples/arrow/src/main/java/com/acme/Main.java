package com.acme;

import io.sortsmith.RowOrder;
import io.sortsmith.VectorSort;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import org.apache.arrow.algorithm.sort.DefaultVectorComparators;
import org.apache.arrow.algorithm.sort.IndexSorter;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.IntVector;

public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        sortInPlace();
        orderWithNulls();
    }

    private static void sortInPlace() {
        long[] values = new Random(1).longs(200_000).toArray();
        try (RootAllocator allocator = new RootAllocator();
                BigIntVector vector = new BigIntVector("values", allocator)) {
            vector.allocateNew(values.length);
            for (int i = 0; i < values.length; i++) {
                vector.set(i, values[i]);
            }
            vector.setValueCount(values.length);

            // The validity bits would not move with the values, so this is for vectors without nulls.
            VectorSort.sort(vector.getDataBuffer()
                    .nioBuffer(0, vector.getValueCount() * Long.BYTES)
                    .order(ByteOrder.nativeOrder())
                    .asLongBuffer());

            Arrays.sort(values);
            for (int i = 0; i < values.length; i++) {
                if (vector.get(i) != values[i]) {
                    throw new IllegalStateException("value " + i + " is wrong");
                }
            }
            System.out.println(vector.getValueCount() + " values sorted in place");
        }
    }

    private static void orderWithNulls() {
        int rows = 50_000;
        Random random = new Random(2);
        try (RootAllocator allocator = new RootAllocator();
                BigIntVector vector = new BigIntVector("values", allocator);
                IntVector theirs = new IntVector("indexes", allocator)) {
            for (int i = 0; i < rows; i++) {
                if (random.nextInt(10) > 0) {
                    vector.setSafe(i, random.nextLong());
                }
            }
            vector.setValueCount(rows);

            long[] values = new long[rows];
            vector.getDataBuffer()
                    .nioBuffer(0, rows * Long.BYTES)
                    .order(ByteOrder.nativeOrder())
                    .asLongBuffer()
                    .get(values);
            int[] ours = RowOrder.by(values).nullsFirst(vector::isNull).indexes();

            theirs.allocateNew(rows);
            theirs.setValueCount(rows);
            new IndexSorter<BigIntVector>()
                    .sort(vector, theirs, DefaultVectorComparators.createDefaultComparator(vector));
            // Arrow's sort is not stable, so the values are compared, and not the indexes.
            for (int i = 0; i < rows; i++) {
                if (!Objects.equals(vector.getObject(ours[i]), vector.getObject(theirs.get(i)))) {
                    throw new IllegalStateException("row " + i + " differs");
                }
            }
            System.out.println(rows + " nullable values in the order of IndexSorter");
        }
    }
}
