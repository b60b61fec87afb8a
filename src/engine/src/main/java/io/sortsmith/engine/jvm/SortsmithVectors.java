package io.sortsmith.engine.jvm;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.SortsmithSource.Nullable;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Loads the Vector API, and finds the methods that only some JDKs have. */
@SortsmithSource.Generated
public final class SortsmithVectors {
    /** The parts in which {@link #load(int)} does its work. */
    public static final int PARTS = 4;

    private static final String PACKAGE = SortsmithModule.NAME + ".";

    private SortsmithVectors() {}

    /** Loads all parts, and returns the width of the JVM's vectors. */
    public static int load() throws ReflectiveOperationException {
        for (int part = 0; part < PARTS; part++) {
            load(part);
        }
        return bits();
    }

    /**
     * Loads one part of the Vector API, which takes up to some tens of milliseconds.
     *
     * <p>While only one class of vector, mask or shuffle is loaded, C2 builds on that, and throws its code away when a
     * second one appears. So two others are loaded first, and code that is warm stays warm when another type is used.
     */
    public static void load(int part) throws ReflectiveOperationException {
        if (part == 0) {
            Class.forName(PACKAGE + "VectorOperators");
            return;
        }
        Class<?> vector = Class.forName(PACKAGE + (part < 3 ? "DoubleVector" : "FloatVector"));
        if (part > 1) {
            Class<?> type = Class.forName(PACKAGE + "VectorSpecies");
            Object species = vector.getField("SPECIES_64").get(null);
            type.getMethod("zero").invoke(species);
            type.getMethod("maskAll", boolean.class).invoke(species, true);
            type.getMethod("shuffleFromArray", int[].class, int.class).invoke(species, new int[2], 0);
        }
    }

    /** Returns the width of the JVM's vectors. */
    public static int bits() throws ReflectiveOperationException {
        Class<?> shape = Class.forName(PACKAGE + "VectorShape");
        return (Integer) shape.getMethod("vectorBitSize")
                .invoke(shape.getMethod("preferredShape").invoke(null));
    }

    /**
     * Returns a handle to the two-source {@code selectFrom} of a vector class, which JDK 17 cannot name. The JIT inlines
     * the handle. Returns null unless the JDK has that method and the processor an instruction for it.
     */
    public static @Nullable MethodHandle twoSourcePermute(Class<?> vector) {
        try {
            Class<?> any = Class.forName(PACKAGE + "Vector");
            return !new SortsmithJvm().isX86() || bits() < 512
                    ? null
                    : MethodHandles.publicLookup()
                            .findVirtual(vector, "selectFrom", MethodType.methodType(vector, any, any))
                            .asType(MethodType.methodType(vector, vector, vector, vector));
        } catch (ReflectiveOperationException beforeJdk24) {
            return null;
        }
    }

    /** Returns what to throw for a failure in a method handle that has no checked exception. */
    @SuppressWarnings({"all", "PatternMatchingInstanceof"})
    public static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error) {
            throw (Error) failure;
        }
        return failure instanceof RuntimeException ? (RuntimeException) failure : new IllegalStateException(failure);
    }
}
