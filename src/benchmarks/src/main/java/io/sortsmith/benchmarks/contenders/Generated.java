package io.sortsmith.benchmarks.contenders;

import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.inputs.Ranges;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Collections;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/**
 * Reaches the generated classes in the runtime's jar by name, because an earlier build may have other methods.
 *
 * @param type such as {@code Int} or {@code LongLong}
 */
public record Generated(String type, int bits) {
    /** The elements in 16 vectors. */
    public int size() {
        return 16 * bits / (type.equals("Int") ? Integer.SIZE : Long.SIZE);
    }

    /** The warm class for exactly 16 vectors, for an array of a length. */
    public Sorts.Sort<Object> kernel(int length) {
        return sortOf(warm("Bitonic16v"), 1, length);
    }

    /** The warm class for any length. Where an earlier build has a limit, its internal class serves beyond it. */
    public Sorts.Sort<Object> anyLength(Ranges ranges) {
        Class<?> facade = warm("Bitonic");
        boolean limited = Stream.of(facade.getMethods())
                .noneMatch(method -> method.getName().equals("isWarm"));
        if (!limited || ranges.longest() <= size()) {
            return sortOf(facade, 2, ranges.total());
        }
        int width = (Integer) call(facade, "vectorBits");
        return sortOf(
                load("internal." + type + "Bitonic" + (width == 0 ? "Scalar" : "Ranges" + width)), 2, ranges.total());
    }

    private Class<?> warm(String suffix) {
        Class<?> facade = load("v" + bits + "." + type + suffix);
        if (!(Boolean) call(facade, "warmUp") && VectorSort.status().vectorBits() >= 256) {
            throw new IllegalStateException(facade + " is not accelerated, although this JVM has vectors");
        }
        return facade;
    }

    /** Binds the method {@code sort} that has so many indexes, as the compiler would bind a lambda. */
    @SuppressWarnings("unchecked")
    private Sorts.Sort<Object> sortOf(Class<?> owner, int indexes, int length) {
        boolean pairs = type.equals("LongLong");
        Class<?> array = type.equals("Int") ? int[].class : type.equals("Double") ? double[].class : long[].class;
        MethodType typed = MethodType.methodType(void.class, Collections.nCopies(pairs ? 2 : 1, array))
                .appendParameterTypes(Collections.nCopies(indexes, int.class));
        Class<?> shape = pairs
                ? (indexes == 1 ? PairsAt.class : Pairs.class)
                : indexes == 1 ? ObjIntConsumer.class : Sorts.Sort.class;
        Object bound;
        try {
            MethodHandles.Lookup lookup = MethodHandles.lookup();
            bound = LambdaMetafactory.metafactory(
                            lookup,
                            shape == ObjIntConsumer.class ? "accept" : "sort",
                            MethodType.methodType(shape),
                            typed.erase(),
                            lookup.findStatic(owner, "sort", typed),
                            typed)
                    .getTarget()
                    .invoke();
        } catch (Throwable e) {
            throw new LinkageError("cannot call " + owner, e);
        }
        long[] values = new long[pairs ? length : 0];
        if (bound instanceof Pairs sort) {
            return (keys, from, to) -> sort.sort(keys, values, from, to);
        }
        if (bound instanceof PairsAt sort) {
            return (keys, from, to) -> sort.sort(keys, values, from);
        }
        return indexes == 2
                ? (Sorts.Sort<Object>) bound
                : (keys, from, to) -> ((ObjIntConsumer<Object>) bound).accept(keys, from);
    }

    private interface Pairs {
        void sort(Object keys, Object values, int from, int to);
    }

    private interface PairsAt {
        void sort(Object keys, Object values, int offset);
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName("io.sortsmith.kernels." + name);
        } catch (ClassNotFoundException e) {
            throw new LinkageError("this build has no " + name, e);
        }
    }

    private static Object call(Class<?> owner, String method) {
        try {
            return owner.getMethod(method).invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this build has no " + method, e);
        }
    }
}
