package io.sortsmith.internal.dispatch;

import io.sortsmith.internal.backend.Keys;
import io.sortsmith.internal.backend.VectorSetup;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** What this JVM can do: whether it runs vector code well, at which width, and whether its own sort is native. */
final class Platform {
    static final Jdk JDK = Jdk.current();

    private static final String MODULE = "jdk.incubator.vector";

    /** What is known without loading a class of the Vector API. */
    static final @Nullable String QUICK_OBSTACLE = quickObstacle();

    private Platform() {}

    /** Why vector code must not be used, or null. Loads the Vector API if nothing simpler speaks against it. */
    static @Nullable String obstacle() {
        return QUICK_OBSTACLE != null ? QUICK_OBSTACLE : Examined.OBSTACLE;
    }

    /** Why one type must not use it although others may, or null. */
    static @Nullable String typeObstacle(Keys<?, ?> type) {
        return bits() == 128 && Math.max(type.keyBits, type.valueBits) == Long.SIZE && !JDK.shufflesTwoLanes()
                ? "this JVM cannot shuffle two 64-bit lanes"
                : null;
    }

    /** The vector width in use, where there is no obstacle. On ARM it is the one that all its processors have. */
    static int bits() {
        int most = Settings.VECTOR && Settings.BITS != 0 ? Settings.BITS : Examined.PREFERRED_BITS;
        return Math.max(128, Math.min(most, Settings.BITS != 0 ? Settings.BITS : JDK.isArm() ? 128 : 512));
    }

    static VectorSetup setup() {
        return new VectorSetup(bits(), JDK.rearrangement(bits()), JDK.needsShortStages());
    }

    /** Whether {@code Arrays.sort} runs native vector code on keys of a type. */
    static boolean sortsNatively(Keys<?, ?> type) {
        if (!JDK.mayHaveNativeSort() || type.hasValues || type.keyBits < Integer.SIZE || lacksC2()) {
            return false;
        }
        try (InputStream in = new java.io.FileInputStream("/proc/cpuinfo")) {
            return JDK.sortsNatively(
                    type.keyBits, new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1), HotSpot::option);
        } catch (IOException | SecurityException unknown) {
            return false;
        }
    }

    /** Why no thread should warm the kernels up unasked, or null. */
    static @Nullable String backgroundObstacle() {
        if (Settings.MANUAL_WARM_UP) {
            return "-Dsortsmith.warmup=manual is set; call VectorSort.warmUp";
        }
        return Runtime.getRuntime().availableProcessors() > 1
                ? null
                : "with one processor, compiling the kernels would slow your program down;"
                        + " call VectorSort.warmUp when it has time to spare";
    }

    private static boolean lacksC2() {
        String mode = Settings.property("java.vm.info");
        return mode.contains("interpreted mode") || mode.contains("emulated-client");
    }

    private static @Nullable String quickObstacle() {
        if (Settings.SCALAR) {
            return "-Dsortsmith.mode=scalar is set; remove it to use the kernels";
        }
        if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
            return "the module " + MODULE
                    + " is missing; vector kernels are quicker on short arrays, and from JDK 19 often"
                    + " on long ones: start the JVM with --add-modules " + MODULE;
        }
        try {
            // The Vector API reads this as it loads. If that failed, it would be lost to the whole application.
            System.getProperty(MODULE + ".VECTOR_ACCESS_OOB_CHECK");
        } catch (SecurityException e) {
            return Jdk.FORBIDDEN;
        }
        if (Settings.VECTOR) {
            return null;
        }
        String mode = Settings.property("java.vm.info");
        if (mode.contains("interpreted mode")) {
            return "the JVM only interprets; remove -Xint";
        }
        if (mode.contains("emulated-client")) {
            return "the C2 compiler is switched off; remove -XX:"
                    + (HotSpot.option("CompilationMode").equals("quick-only")
                            ? "CompilationMode"
                            : HotSpot.option("NeverActAsServerClassMachine").equals("true")
                                    ? "+NeverActAsServerClassMachine"
                                    : "TieredStopAtLevel");
        }
        String name = Settings.property("java.vm.name");
        return name.isEmpty() || name.contains("Server VM")
                ? null
                : "the JIT of " + name + " is not C2; use a HotSpot server JVM";
    }

    /** What takes tens of milliseconds to find out. */
    private static final class Examined {
        static final int PREFERRED_BITS;
        static final @Nullable String OBSTACLE;

        static {
            int bits = 0;
            String obstacle;
            try {
                // A module that required the incubator, even statically, would make javac warn in every module that
                // uses it.
                Platform.class
                        .getModule()
                        .addReads(ModuleLayer.boot().findModule(MODULE).orElseThrow());
                Class<?> shape = Class.forName(MODULE + ".VectorShape");
                bits = (Integer) shape.getMethod("vectorBitSize")
                        .invoke(shape.getMethod("preferredShape").invoke(null));
                obstacle = Settings.VECTOR ? null : JDK.obstacle(bits, Settings.BITS, HotSpot::option);
            } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
                obstacle = JDK.explain(e);
            }
            PREFERRED_BITS = bits;
            OBSTACLE = obstacle;
        }
    }
}
