package io.sortsmith.benchmarks;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;

/** The inputs of one case, and working copies that are made fresh for each call. */
final class Workload {
    private final Case timed;
    private final List<Object> originals = new ArrayList<>();
    private final List<Object> copies = new ArrayList<>();

    Workload(Case timed) {
        this.timed = timed;
        // Uniform inputs of any length can share one array.
        boolean shared = timed.shape() == Shape.UNIFORM && timed.length() < 1000;
        for (Class<?> array : timed.arrays()) {
            Object original = Array.newInstance(array.componentType(), shared ? 1 << 16 : timed.batch());
            Shape shape = originals.isEmpty() ? timed.shape() : Shape.UNIFORM;
            shape.fill(original, shared ? 1 << 16 : timed.length(), originals.size());
            originals.add(original);
            copies.add(Array.newInstance(array.componentType(), Array.getLength(original)));
        }
    }

    boolean serves(Case other) {
        return timed.type().equals(other.type())
                && timed.shape() == other.shape()
                && (timed.length() == other.length()
                        || (timed.shape() == Shape.UNIFORM && Math.max(timed.length(), other.length()) < 1000));
    }

    List<Object> originals() {
        return originals;
    }

    Object keys() {
        return copies.get(0);
    }

    void refresh() {
        for (int i = 0; i < originals.size(); i++) {
            System.arraycopy(originals.get(i), 0, copies.get(i), 0, Array.getLength(copies.get(i)));
        }
    }

    void run(Case current, MethodHandle contender) throws Throwable {
        Object keys = copies.get(0);
        Object values = copies.get(copies.size() - 1);
        int length = current.length();
        for (int from = 0, end = current.batch(); from < end; from += length) {
            contender.invokeExact(keys, values, from, from + length);
        }
    }
}
