/** Finds out what this JVM runs well. It names the Vector API only by reflection, so it loads without the module. */
${modifiers}final class SortsmithJvm {
    private static final String MODULE = "jdk.incubator.vector";

    /** A warm-up ends when the JIT has improved nothing for this long. */
    private static final long PATIENCE_NANOS = 3_000_000_000L;

    private static final int RUNS_PER_LOOK = 20;

    /** Whether the module is there and the C2 compiler is on. No other compiler makes vector code fast. */
    private static final boolean SUITABLE = isSuitable();

    private SortsmithJvm() {}

    /**
     * Chooses among the widths for which a class has code.
     *
     * @param laneBits the width of a lane
     * @param shuffles whether the code moves lanes
     * @param widths in bits, widest first
     * @return the first that C2 compiles to vector instructions here, or 0
     */
    public static int widest(int laneBits, boolean shuffles, int... widths) {
        int most = SUITABLE ? hardwareBits(laneBits) : 0;
        for (int width : widths) {
            if (width <= most && (!shuffles || canShuffle(laneBits, width))) {
                loadOtherSpecies();
                return width;
            }
        }
        return 0;
    }

    /**
     * Repeats some vector code until it is compiled, which shows in that it no longer allocates its vectors.
     *
     * @param exercise code that allocates nothing else
     */
    public static void repeatUntilCompiled(Runnable exercise) {
        long least = Long.MAX_VALUE;
        long improved = System.nanoTime();
        Allocation allocation = new Allocation();
        while (least > 0 && System.nanoTime() - improved < PATIENCE_NANOS && !Thread.currentThread().isInterrupted()) {
            long bytes = allocation.of(exercise);
            if (bytes < least) {
                least = bytes;
                improved = System.nanoTime();
            }
        }
    }

    private static boolean isSuitable() {
        try {
            // The Vector API reads this as it loads. If that were forbidden, it would be lost to the whole program.
            System.getProperty(MODULE + ".VECTOR_ACCESS_OOB_CHECK");
            java.util.Optional<Module> module = ModuleLayer.boot().findModule(MODULE);
            String mode = System.getProperty("java.vm.info", "");
            return module.isPresent()
                    && SortsmithJvm.class.getModule().addReads(module.get()).canRead(module.get())
                    && System.getProperty("java.vm.name", "").contains("Server VM")
                    && !mode.contains("interpreted mode")
                    && !mode.contains("emulated-client")
                    && !option("UseJVMCICompiler").equals("true")
                    && !(option("TieredCompilation").equals("true") && option("TieredStopAtLevel").matches("[0-3]"))
                    && !option("UseAVX").equals("0")
                    && (isArm() || System.getProperty("os.arch", "").matches("amd64|x86_64"))
                    // JDK 17 compiles no shuffle, blend or comparison for SVE.
                    && !(Runtime.version().feature() == 17 && option("UseSVE").matches("[1-9]"));
        } catch (SecurityException e) {
            return false;
        }
    }

    private static int hardwareBits(int laneBits) {
        String lane = laneBits == 8 ? "Byte" : laneBits == 16 ? "Short" : laneBits == 32 ? "Int" : "Long";
        try {
            Object species = Class.forName(MODULE + "." + lane + "Vector").getField("SPECIES_MAX").get(null);
            return (Integer) Class.forName(MODULE + ".VectorSpecies").getMethod("vectorBitSize").invoke(species);
        } catch (ReflectiveOperationException | LinkageError | SecurityException e) {
            return 0;
        }
    }

    /**
     * While only one class of vector, mask or shuffle is loaded, C2 builds on that, and throws its code away when a
     * second one appears. With these loaded first, a class that is warm stays warm when another type is used.
     */
    private static void loadOtherSpecies() {
        try {
            Class<?> type = Class.forName(MODULE + ".VectorSpecies");
            for (String vector : new String[] {".DoubleVector", ".FloatVector"}) {
                Object species = Class.forName(MODULE + vector).getField("SPECIES_64").get(null);
                type.getMethod("zero").invoke(species);
                type.getMethod("maskAll", boolean.class).invoke(species, true);
                type.getMethod("shuffleFromArray", int[].class, int.class).invoke(species, new int[2], 0);
            }
        } catch (ReflectiveOperationException | LinkageError harmless) {
            // Without them, the code may only have to be compiled a second time.
        }
    }

    /** C2 shuffles two lanes only on ARM, from JDK 25. On x86, 64 bytes need the extension VBMI. */
    private static boolean canShuffle(int laneBits, int width) {
        if (width / laneBits == 2) {
            return isArm() && Runtime.version().feature() >= 25;
        }
        if (width / laneBits < 64 || isArm()) {
            return true;
        }
        try (java.util.stream.Stream<String> lines = java.nio.file.Files.lines(java.nio.file.Path.of("/proc/cpuinfo"))) {
            return lines.anyMatch(line -> line.contains("avx512vbmi"));
        } catch (java.io.IOException | RuntimeException unknown) {
            return false;
        }
    }

    private static boolean isArm() {
        return System.getProperty("os.arch", "").equals("aarch64");
    }

    /** Returns the value of a HotSpot option, or an empty text if it has none or will not tell. */
    private static String option(String name) {
        try {
            Class<?> type = Class.forName("com.sun.management.HotSpotDiagnosticMXBean");
            Object option = type.getMethod("getVMOption", String.class).invoke(bean(type), name);
            return (String) option.getClass().getMethod("getValue").invoke(option);
        } catch (ReflectiveOperationException | LinkageError | RuntimeException unknown) {
            return "";
        }
    }

    /** Reflection spares a named module from requiring jdk.management. */
    private static Object bean(Class<?> type) throws ReflectiveOperationException {
        return Class.forName("java.lang.management.ManagementFactory")
                .getMethod("getPlatformMXBean", Class.class)
                .invoke(null, type);
    }

    /** Counts what this thread allocates. */
    private static final class Allocation {
        /** The reflective call itself allocates less than this, and one vector in each run allocates more. */
        private static final int NOISE = 16 * RUNS_PER_LOOK;

        private java.util.concurrent.Callable<Object> counter = () -> -1L;

        Allocation() {
            try {
                Class<?> type = Class.forName("com.sun.management.ThreadMXBean");
                java.lang.reflect.Method method = type.getMethod("getCurrentThreadAllocatedBytes");
                Object threads = bean(type);
                counter = () -> method.invoke(threads);
            } catch (ReflectiveOperationException | LinkageError | RuntimeException unknown) {
                // The warm-up then runs for as long as its patience lasts.
            }
        }

        /** Returns what some runs allocate, in units of the noise, or 1 if the JVM does not count. */
        long of(Runnable exercise) {
            long before = bytes();
            for (int i = 0; i < RUNS_PER_LOOK; i++) {
                exercise.run();
            }
            return before < 0 ? 1 : (bytes() - before) / NOISE;
        }

        private long bytes() {
            try {
                return (Long) counter.call();
            } catch (Exception unknown) {
                return -1;
            }
        }
    }
}
