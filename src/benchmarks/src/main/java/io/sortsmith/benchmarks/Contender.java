package io.sortsmith.benchmarks;

import io.sortsmith.VectorSort;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A way to process a range of keys, with their values if the case has any. */
enum Contender {
    SORT("Sortsmith"),
    KERNEL("kernel"),
    PARTITION("Sortsmith"),
    DESCENDING("sortDescending"),
    UNSIGNED("sortUnsigned"),
    PARALLEL("parallelSort"),
    SELECT("select, the median"),
    ARGSORT("argsort"),
    TOP("indexesOfLargest, 100"),
    JDK("Arrays.sort"),
    JDK_PARALLEL("Arrays.parallelSort"),
    RADIX("fastutil radixSort"),
    QUICKSORT("fastutil quickSort"),
    RADIX_INDIRECT("fastutil radixSortIndirect"),
    HEAP("binary heap"),
    SCALAR_PARTITION("scalar Java"),
    FLOOR("arraycopy floor"),
    STD_SORT("std::sort"),
    STD_PARTITION("std::partition"),
    VQSORT("VQSort");

    static final int TOP_COUNT = 100;

    final String title;

    Contender(String title) {
        this.title = title;
    }

    boolean isNative() {
        return this == STD_SORT || this == STD_PARTITION || this == VQSORT;
    }

    /** A handle of type (Object keys, Object values, int from, int to) void. */
    MethodHandle handle(Case timed) throws ReflectiveOperationException {
        List<Class<?>> arrays = timed.arrays();
        boolean pairs = arrays.size() == 2;
        Class<?> key = arrays.get(0).componentType();
        MethodHandle handle = switch (this) {
            case SORT -> find(VectorSort.class, pairs ? "sortByKey" : "sort", arrays);
            case KERNEL -> kernel(key);
            case PARTITION -> withLast(find(VectorSort.class, pairs ? "partitionByKey" : "partition", arrays, key), 0);
            case DESCENDING -> find(VectorSort.class, "sortDescending", arrays);
            case UNSIGNED -> find(VectorSort.class, "sortUnsigned", arrays);
            case PARALLEL -> find(VectorSort.class, "parallelSort", arrays);
            case SELECT -> withLast(find(VectorSort.class, "select", arrays, int.class), timed.length() / 2);
            case ARGSORT -> find(VectorSort.class, "argsort", arrays);
            case TOP -> withLast(find(VectorSort.class, "indexesOfLargest", arrays, int.class), TOP_COUNT);
            case JDK -> find(Arrays.class, "sort", arrays);
            case JDK_PARALLEL -> find(Arrays.class, "parallelSort", arrays);
            case RADIX -> find(fastutil(key), "radixSort", arrays);
            case QUICKSORT -> find(fastutil(key), "quickSort", arrays);
            case RADIX_INDIRECT -> radixIndirect(arrays.get(0));
            case HEAP -> find(Peers.class, "largest", arrays);
            case SCALAR_PARTITION -> find(Peers.class, "partition", arrays);
            case FLOOR -> find(Peers.class, "copyLevels", List.of(Object.class));
            case STD_SORT, STD_PARTITION, VQSORT -> throw new IllegalStateException(title + " runs in another process");
        };
        return (pairs ? handle : MethodHandles.dropArguments(handle, 1, Object.class))
                .asType(MethodType.methodType(void.class, Object.class, Object.class, int.class, int.class));
    }

    private static MethodHandle find(Class<?> owner, String name, List<Class<?>> arrays, Class<?>... more)
            throws ReflectiveOperationException {
        List<Class<?>> parameters = new ArrayList<>(arrays);
        parameters.addAll(List.of(int.class, int.class));
        parameters.addAll(List.of(more));
        return MethodHandles.lookup().unreflect(owner.getDeclaredMethod(name, parameters.toArray(Class<?>[]::new)));
    }

    private static MethodHandle withLast(MethodHandle handle, int argument) {
        return MethodHandles.insertArguments(handle, handle.type().parameterCount() - 1, argument);
    }

    private static MethodHandle kernel(Class<?> key) throws ReflectiveOperationException {
        String name =
                Character.toUpperCase(key.getName().charAt(0)) + key.getName().substring(1);
        Class<?> kernel =
                Class.forName("io.sortsmith.kernels.v" + VectorSort.status().vectorBits() + "." + name + "Bitonic16v");
        MethodHandle sort = MethodHandles.lookup().unreflect(kernel.getMethod("sort", key.arrayType(), int.class));
        return MethodHandles.dropArguments(sort, 2, int.class);
    }

    /** Like argsort, it starts from a new array of indexes. */
    private static MethodHandle radixIndirect(Class<?> keys) throws ReflectiveOperationException {
        MethodHandle sort =
                find(fastutil(keys.componentType()), "radixSortIndirect", List.of(int[].class, keys), boolean.class);
        return MethodHandles.foldArguments(
                MethodHandles.insertArguments(sort, 4, true),
                find(Peers.class, "identity", List.of(Object.class))
                        .asType(MethodType.methodType(int[].class, keys, int.class, int.class)));
    }

    private static Class<?> fastutil(Class<?> key) {
        return key == int.class
                ? IntArrays.class
                : key == long.class ? LongArrays.class : key == float.class ? FloatArrays.class : DoubleArrays.class;
    }
}
