package io.sortsmith;

import org.jspecify.annotations.Nullable;

/** Whether this JVM can run vector code well, and at which width. Each obstacle is named with its remedy. */
final class Platform {
    private static final String MODULE = "jdk.incubator.vector";
    private static final String NO_C2 = "the C2 compiler is switched off; remove -XX:TieredStopAtLevel";

    /** Narrower vectors have no variable shuffle for 64-bit lanes on x86, and are unmeasured elsewhere. */
    private static final int NARROWEST_BY_DEFAULT = 256;

    private static final boolean HAS_MODULE =
            ModuleLayer.boot().findModule(MODULE).isPresent();

    /** What is known without loading a class of the Vector API. */
    static final @Nullable String QUICK_OBSTACLE = quickObstacle();

    private Platform() {}

    /** Why vector code must not be used, or null. Loads the Vector API if nothing simpler speaks against it. */
    static @Nullable String obstacle() {
        return QUICK_OBSTACLE != null ? QUICK_OBSTACLE : Examined.OBSTACLE;
    }

    /** The vector width in use, where there is no obstacle. */
    static int bits() {
        int most = Settings.VECTOR && Settings.BITS != 0 ? Settings.BITS : Examined.PREFERRED_BITS;
        return Math.max(128, Math.min(most, Settings.BITS != 0 ? Settings.BITS : 512));
    }

    /** Whether {@code Arrays.sort} has native vector code for keys of a width. Vector mode wants kernels regardless. */
    static boolean jdkSortIsVectorized(int keyBits) {
        return !Settings.VECTOR
                && Runtime.version().feature() >= 22
                && property("os.name").equals("Linux")
                && property("os.arch").equals("amd64")
                && (keyBits == Integer.SIZE || Examined.PREFERRED_BITS == 512);
    }

    /** Why no thread should warm the kernels up unasked, or null. */
    static @Nullable String backgroundObstacle() {
        return Runtime.getRuntime().availableProcessors() > 1
                ? null
                : "with one processor, compiling the kernels would slow your program down;"
                        + " call VectorSort.warmUp when it has time to spare";
    }

    static String linkFailure(Throwable failure) {
        return "the Vector API of JDK " + Runtime.version().feature() + " does not link with this release (" + failure
                + "); upgrade Sortsmith or use an earlier JDK";
    }

    private static @Nullable String quickObstacle() {
        if (Settings.SCALAR) {
            return "-Dsortsmith.mode=scalar is set; remove it to use the kernels";
        }
        if (!HAS_MODULE) {
            String missing = "the module " + MODULE + " is missing; start the JVM with --add-modules " + MODULE;
            if (!Settings.VECTOR) {
                Settings.warn("Sortsmith uses scalar code: " + missing);
            }
            return missing;
        }
        if (Settings.VECTOR) {
            return null;
        }
        String mode = property("java.vm.info");
        if (mode.contains("interpreted mode")) {
            return "the JVM only interprets; remove -Xint";
        }
        if (mode.contains("emulated-client")) {
            return NO_C2;
        }
        String name = property("java.vm.name");
        return name.isEmpty() || name.contains("Server VM")
                ? null
                : "the JIT of " + name + " is not C2; use a HotSpot server JVM";
    }

    private static String property(String name) {
        try {
            return System.getProperty(name, "");
        } catch (SecurityException e) {
            return "";
        }
    }

    /** What takes tens of milliseconds to find out. */
    private static final class Examined {
        static final int PREFERRED_BITS;
        static final @Nullable String OBSTACLE;

        static {
            int bits = 0;
            String obstacle;
            try {
                Class<?> shape = Class.forName(MODULE + ".VectorShape");
                bits = (Integer) shape.getMethod("vectorBitSize")
                        .invoke(shape.getMethod("preferredShape").invoke(null));
                obstacle = Settings.VECTOR ? null : examine(bits);
            } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
                obstacle = linkFailure(e);
            }
            PREFERRED_BITS = bits;
            OBSTACLE = obstacle;
        }

        private static @Nullable String examine(int bits) {
            if (Management.option("UseJVMCICompiler").equals("true")) {
                return "the JIT is not C2; start the JVM with -XX:-UseJVMCICompiler";
            }
            if (Management.option("TieredCompilation").equals("true")
                    && Management.option("TieredStopAtLevel").matches("[0-3]")) {
                return NO_C2;
            }
            if (bits < (Settings.BITS == 128 ? 128 : NARROWEST_BY_DEFAULT)) {
                return "this JVM's vectors have only " + bits + " bits; remove -XX:UseAVX and -XX:MaxVectorSize,"
                        + " or use a processor with AVX2"
                        + (bits == 128 ? ", or try -Dsortsmith.bits=128" : "");
            }
            return null;
        }
    }
}
